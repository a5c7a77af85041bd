/** Internal. The formulas of rules: parsed once, then both computed and printed. */
@NullMarked
package tbdy.engine.formula;

import org.jspecify.annotations.NullMarked;
