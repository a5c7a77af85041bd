package tbdy.facts;

import tbdy.common.Text;

/**
 * A column or wall under the combination that uses most of its strength.
 *
 * @param momentX the design moment that bends it along its local x
 * @param strength the greatest moment of that direction that goes with this compression
 */
public record Bending(
    String id,
    String storey,
    Text section,
    String combination,
    double compression,
    double momentX,
    double momentY,
    Input strength)
    implements Subject {}
