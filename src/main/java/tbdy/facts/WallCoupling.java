package tbdy.facts;

/** Walls that beams join in their plane, named by the first, under the loads {@code Fp}. */
public record WallCoupling(String id, String direction, String walls, double moments, double couple)
    implements Subject {}
