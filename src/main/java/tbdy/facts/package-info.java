/**
 * The vocabulary of the rules: everything that a DRL file can read, write or call. Units are kN, m,
 * t and s unless a component names its own. Text that the building file leaves out is "".
 */
@NullMarked
package tbdy.facts;

import org.jspecify.annotations.NullMarked;
