/** Internal. The command line. */
@NullMarked
package tbdy.cli;

import org.jspecify.annotations.NullMarked;
