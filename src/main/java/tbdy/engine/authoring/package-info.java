/** Internal. Tools for the people who write rules. */
@NullMarked
package tbdy.engine.authoring;

import org.jspecify.annotations.NullMarked;
