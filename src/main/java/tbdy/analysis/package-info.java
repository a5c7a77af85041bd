/** Internal. From a building to finite elements, and from their results back to its members. */
@NullMarked
package tbdy.analysis;

import org.jspecify.annotations.NullMarked;
