package tbdy.facts;

/** The reach of a beam. */
public record BeamSpan(String id, String storey, double freeLength, double cantileverLength)
    implements Subject {}
