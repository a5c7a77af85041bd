package tbdy.facts;

/** What can yield at one end of a column. */
public record Hinge(
    boolean atBeams, Input own, Input columns, Input beams, Input mostBeams, double share) {}
