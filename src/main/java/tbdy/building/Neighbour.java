package tbdy.building;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An adjacent building or block, across a seismic joint. */
public record Neighbour(
    @Key("Name of the neighbour") String name,
    @Key(
            value = "The direction in which the gap closes",
            oneOf = {"x", "y"})
        String direction,
    @Key(value = "Clear width of the joint", is = Quantity.GAP) double gap,
    @Key(value = "Its height above our foundation", is = Quantity.LENGTH) double height,
    @Key("Whether all its floors are level with ours") boolean sameFloorLevels,
    @Key(
            value =
                "Its displacement under reduced loads at each of our storeys; absent for an old"
                    + " building that cannot be analysed",
            is = Quantity.GAP)
        Map<String, Double> displacements,
    @Key("A bridge or the like that joins the two") @Nullable Link link) {

  /** A member that spans the joint on a sliding bearing. */
  public record Link(
      @Key(value = "Our storey at whose floor it bears", names = "storeys") String storey,
      @Key(value = "How far the bearing can slide each way, in both directions", is = Quantity.GAP)
          double travel,
      @Key(value = "The neighbour's displacement there along X", is = Quantity.GAP) double x,
      @Key(value = "The neighbour's displacement there along Y", is = Quantity.GAP) double y) {}
}
