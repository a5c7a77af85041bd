package tbdy.facts;

/** The combined modes in one direction, with the masses unshifted. */
public record ModalResponse(
    String direction, double baseShear, int modes, double massShare, double largestLeftOut)
    implements Subject {}
