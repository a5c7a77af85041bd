package tbdy.input.file;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tbdy.building.BarSet;
import tbdy.building.BeamType;
import tbdy.building.ColumnType;
import tbdy.building.Notation;
import tbdy.building.WallType;
import tbdy.common.Node;
import tbdy.common.Numbers;
import tbdy.common.Place;

/** Reads bars, meshes and hoops as engineers write them. */
public final class Shorthand {
  private static final Pattern SIGN = Pattern.compile("(?iu)ph[iİı]|f[iİı]|[ØøΦφϕ∅⌀fqФф]");

  private static final Pattern SPACED =
      Pattern.compile(
          "(?:([1-9])[x×*]?)?Ø([1-9][0-9]?)((?:/[0-9]{1,3}(?:[.,][0-9])?){1,2})(mm|cm)?");

  /** No bars are closer than this in mm, and none further apart in cm. */
  private static final double BORDER = 50;

  /**
   * Bars at one spacing or two, in mm.
   *
   * @param sets how many hoops lie at each place; 0 where it does not say
   */
  record Spaced(int sets, int diameter, double closer, double wider) {}

  private Shorthand() {}

  /** With one sign for a bar, and no spaces. */
  static String bars(String text) {
    return SIGN.matcher(text)
        .replaceAll("Ø")
        .replaceAll("\\s", "")
        .toLowerCase(Locale.ROOT)
        .replace('ø', 'Ø')
        .replaceAll("(?<=[0-9])[x×*](?=Ø)", "");
  }

  /**
   * Spacings under 50 are cm, and those over it mm.
   *
   * @param doubtful whether exactly 50 may be either; in YAML it has always meant mm
   */
  static Optional<Spaced> spaced(String text, boolean doubtful) throws Mistake {
    Matcher parts = SPACED.matcher(bars(text).replace('@', '/'));
    if (!parts.matches()) {
      return Optional.empty();
    }
    var spacings =
        Arrays.stream(parts.group(3).substring(1).split("/"))
            .mapToDouble(s -> Double.parseDouble(s.replace(',', '.')))
            .summaryStatistics();
    String unit = requireNonNullElse(parts.group(4), "");
    if (unit.isEmpty()
        && ((doubtful && spacings.getMin() == BORDER && spacings.getMax() == BORDER)
            || (spacings.getMin() < BORDER && spacings.getMax() > BORDER))) {
      throw new Mistake(
          "'%s' içindeki aralık mm de olabilir cm de. Sonuna mm ya da cm yazın.",
          "the spacing in '%s' may be mm or cm. Write mm or cm after it.", text);
    }
    double scale = unit.equals("cm") || (unit.isEmpty() && spacings.getMin() < BORDER) ? 10 : 1;
    return Optional.of(
        new Spaced(
            parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            scale * spacings.getMin(),
            scale * spacings.getMax()));
  }

  /** A mesh as a sheet shows it, so that it reads back the same. */
  public static String unmistakable(String mesh) {
    return mesh.endsWith("/50") ? mesh + " mm" : mesh;
  }

  /** The keys that one piece of shorthand stands for, under a key that takes several. */
  static Optional<Node.Fields> expand(Node.Scalar typed, Class<?> type) throws Mistake {
    Place place = typed.place();
    String bars = bars(typed.text());
    if (type == BeamType.Face.class) {
      return Optional.of(Tree.fields(place, "start", typed, "span", typed, "end", typed));
    } else if (type == ColumnType.Bars.class && bars.matches(Notation.BARS.pattern)) {
      BarSet set = BarSet.parse(bars);
      Map<Double, Long> sizes =
          set.diameters().stream()
              .collect(Collectors.groupingBy(d -> d, TreeMap::new, Collectors.counting()));
      long count = requireNonNull(sizes.remove(set.thickest()));
      return Optional.of(
          Tree.fields(
              place,
              "diameter",
              set.thickest(),
              "count",
              count,
              "others",
              sizes.entrySet().stream()
                  .map(e -> e.getValue() + "Ø" + Numbers.show(e.getKey()))
                  .collect(Collectors.joining("+"))));
    } else if (type == WallType.Hoops.class) {
      return spaced(typed.text(), true)
          .map(h -> Tree.fields(place, "diameter", h.diameter(), "spacing", h.wider()));
    } else if (type == BeamType.Stirrups.class || type == ColumnType.Hoops.class) {
      return spaced(typed.text(), true)
          .map(
              h ->
                  Merger.merge(
                      Tree.fields(
                          place,
                          "diameter",
                          h.diameter(),
                          "endSpacing",
                          h.closer(),
                          "midSpacing",
                          h.wider()),
                      h.sets() > 0 && type == BeamType.Stirrups.class
                          ? Tree.fields(place, "legs", 2 * h.sets())
                          : Tree.fields(place)));
    }
    return Optional.empty();
  }
}
