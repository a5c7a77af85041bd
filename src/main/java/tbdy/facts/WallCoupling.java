package tbdy.facts;

/**
 * Walls that beams join in their plane, named by the first, under the loads {@code Fp}.
 *
 * @param moments the sum of the walls' own base moments
 * @param couple the sum, over the beams, of each one's shear times the distance between its walls'
 *     centroids
 */
public record WallCoupling(String id, String direction, String walls, double moments, double couple)
    implements Subject {}
