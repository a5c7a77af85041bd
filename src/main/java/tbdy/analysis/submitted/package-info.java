/** Internal. Analyses a design program's own model as it stands, with no building file between. */
@NullMarked
package tbdy.analysis.submitted;

import org.jspecify.annotations.NullMarked;
