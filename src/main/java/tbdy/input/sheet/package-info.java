/** Internal. Buildings and bar schedules as Excel workbooks and CSV files. */
@NullMarked
package tbdy.input.sheet;

import org.jspecify.annotations.NullMarked;
