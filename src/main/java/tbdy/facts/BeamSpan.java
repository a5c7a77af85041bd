package tbdy.facts;

/**
 * The reach of a beam.
 *
 * @param freeLength of its line between columns or walls
 * @param cantileverLength 0 unless it is part of a cantilever
 */
public record BeamSpan(String id, String storey, double freeLength, double cantileverLength)
    implements Subject {}
