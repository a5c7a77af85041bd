/** Internal. Linear finite elements in kN, m and t, with z up; knows no buildings. */
@NullMarked
package tbdy.fem;

import org.jspecify.annotations.NullMarked;
