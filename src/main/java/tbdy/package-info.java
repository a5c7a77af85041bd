/** {@link tbdy.Checker} is the one entry point for other programs. */
@NullMarked
package tbdy;

import org.jspecify.annotations.NullMarked;
