package tbdy.facts;

/** How the floor moves under a non-structural component, with the reduced loads. */
public record FloorMotion(
    String id, String storey, String direction, double displacement, double acceleration)
    implements Subject {}
