package tbdy.facts;

/** How the walls were modelled. */
public record WallModel(boolean shells, double meshSize) implements Subject {}
