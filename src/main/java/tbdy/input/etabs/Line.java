package tbdy.input.etabs;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tbdy.building.DesignerModel.Spot;

/**
 * A beam, column or brace in one storey.
 *
 * @param entry what is assigned to it
 * @param made null for a line with no section, or with one of unknown size
 */
record Line(Entry entry, Spot from, Spot to, @Nullable Made made, Load load) {
  private static final Spot UP = new Spot(0, 0, 1);

  /** Its section. */
  record Made(Entry section, Shape shape, Material material) {}

  String id() {
    return entry.word(0);
  }

  double length() {
    return to.plus(from, -1).length();
  }

  Spot axis1() {
    return to.plus(from, -1).unit();
  }

  boolean isVertical() {
    return axis1().plan().length() < 1e-3;
  }

  /** Along X in a vertical member and upwards in any other, then turned by its angle. */
  Spot axis2() {
    Spot unturned = isVertical() ? new Spot(1, 0, 0) : axis1().cross(UP).cross(axis1()).unit();
    double angle = Math.toRadians(entry.number(0, "ANG"));
    return new Spot(0, 0, 0)
        .plus(unturned, Math.cos(angle))
        .plus(axis1().cross(unturned), Math.sin(angle));
  }

  /** The section's modifier times the member's own. */
  double modifier(String name) {
    return Math.max(
        0,
        (made == null ? 1 : made.section().number(1, name + "MOD"))
            * entry.number(
                1,
                "PROPMOD" + name,
                "PROPMOD" + name.replaceAll("I(\\d)", "I$1$1").replace("J", "T")));
  }

  /** From the joint at end "I" or "J" to the centroid: its cardinal point and its joint offsets. */
  Spot offset(String end, double unit) {
    int cardinal = (int) entry.number(10, "CARDINALPT") - 1;
    Spot given =
        new Spot(
            entry.number(0, "OFFSETX" + end) * unit,
            entry.number(0, "OFFSETY" + end) * unit,
            entry.number(0, "OFFSETZ" + end) * unit);
    return made == null || cardinal < 0 || cardinal > 8
        ? given
        : given
            .plus(axis2(), (1 - Math.floorDiv(cardinal, 3)) * made.shape().depth() / 2)
            .plus(axis1().cross(axis2()), (cardinal % 3 - 1) * made.shape().width() / 2);
  }

  /** The local freedoms, 0 to 5, that end "I" or "J" is released in. */
  Set<Integer> released(String end) {
    List<String> words =
        List.of(entry.term("RELEASE").replace("PINNED", "TI M2I M2J M3I M3J").split(" "));
    List<String> forces = List.of("P", "V2", "V3", "T", "M2", "M3");
    return IntStream.range(0, 6)
        .filter(i -> words.contains(forces.get(i) + end))
        .boxed()
        .collect(Collectors.toSet());
  }
}
