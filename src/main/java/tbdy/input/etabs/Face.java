package tbdy.input.etabs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tbdy.building.DesignerModel;
import tbdy.building.DesignerModel.Spot;

/**
 * A piece of floor or wall, or an opening, in one storey.
 *
 * @param entry what is assigned to it
 * @param made null for an opening, or an area with no section
 */
record Face(Entry entry, List<Spot> corners, @Nullable Made made, Load load) {

  /**
   * Its section, in m.
   *
   * @param solid the thickness that would weigh as much, with any ribs
   */
  record Made(Entry section, Material material, double thickness, double solid, boolean membrane) {}

  String id() {
    return entry.word(0);
  }

  boolean isOpening() {
    return entry.yes("OPENING");
  }

  /** Division into n by m applies only to three or four corners. */
  boolean isUnmeshable() {
    return entry.term("OBJMESHTYPE").equals("MESHN1XN2") && corners.size() > 4;
  }

  /** Square to it, and as long as its area. */
  Spot normal() {
    return DesignerModel.normal(corners);
  }

  double area() {
    return normal().length();
  }

  boolean isWall() {
    return Math.abs(normal().unit().z()) < 0.05;
  }

  Spot middle() {
    return corners.stream()
        .reduce(new Spot(0, 0, 0), (sum, corner) -> sum.plus(corner, 1.0 / corners.size()));
  }

  /** Whether another lies in its plane. */
  boolean holds(Face other) {
    Spot n = normal().unit();
    return other.corners.stream()
        .map(c -> c.plus(corners.get(0), -1))
        .allMatch(d -> Math.abs(d.dot(n)) < 0.02);
  }

  /** The section's modifier times the area's own. */
  double modifier(String name) {
    return Math.max(
        0,
        (made == null ? 1 : made.section().number(1, name + "MOD"))
            * entry.number(1, "PROPMOD" + name));
  }
}
