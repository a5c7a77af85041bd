package tbdy.facts;

/** The part of a floor that projects most, with the whole plan's sides along the same axes. */
public record Projection(String storey, double sideX, double sideY, double planX, double planY)
    implements Subject {}
