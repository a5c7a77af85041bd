package tbdy.facts;

/**
 * The combined modes in one direction, with the masses unshifted.
 *
 * @param massShare the sum of the effective masses of the modes combined, over the whole mass
 * @param largestLeftOut the greatest such share of any mode that was not combined
 */
public record ModalResponse(
    String direction, double baseShear, int modes, double massShare, double largestLeftOut)
    implements Subject {}
