/** Internal. The facts of reinforced concrete members: their bars, strengths and design forces. */
@NullMarked
package tbdy.audit.concrete;

import org.jspecify.annotations.NullMarked;
