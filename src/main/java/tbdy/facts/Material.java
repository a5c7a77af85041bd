package tbdy.facts;

/** The materials of a type that some member uses. */
public record Material(String id, String kind, double fck, String grade, Input cover)
    implements Subject {}
