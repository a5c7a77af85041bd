/** Internal. Two-language text, number formats, files and input errors, for every other package. */
@NullMarked
package tbdy.common;

import org.jspecify.annotations.NullMarked;
