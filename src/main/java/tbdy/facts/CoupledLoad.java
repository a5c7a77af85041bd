package tbdy.facts;

/** As {@link AxialLoad}, for a wall together with those that beams join to it in their plane. */
public record CoupledLoad(
    String id, String storey, double area, double dead, double live, double quake)
    implements Subject {}
