package tbdy.input.etabs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tbdy.building.DesignerModel.Spot;
import tbdy.common.BadInputException;
import tbdy.common.Text;

/**
 * The levels of the building: its base, the storeys that have a floor, and any other height with a
 * floor of some size, as where a designer has placed floors by the offsets of their points.
 */
final class Floors {
  /** Levels are at least this far apart, in m. */
  private static final double CLOSEST = 1.0;

  /** A member this near to a level, in m, is on it. */
  private static final double ON_LEVEL = 0.05;

  /** A floor at no storey's level needs this share of the largest floor's size. */
  private static final double LEAST_SHARE = 0.25;

  /** From the base up. */
  final List<Double> heights;

  /** Of the storey under each level; the base has none. */
  final List<String> names = new ArrayList<>(List.of(""));

  Floors(E2kObjects objects, Predicate<Line> counts) {
    List<Line> lines = objects.lines.stream().filter(counts).toList();
    List<Face> faces = objects.faces.stream().filter(face -> face.made() != null).toList();
    var standing =
        Stream.concat(
                lines.stream()
                    .filter(line -> Math.abs(line.axis1().z()) > 0.5)
                    .flatMap(line -> Stream.of(line.from(), line.to())),
                faces.stream().filter(Face::isWall).flatMap(face -> face.corners().stream()))
            .mapToDouble(Spot::z)
            .summaryStatistics();
    if (standing.getCount() == 0) {
      throw new BadInputException(
          objects.file.source.line(0),
          Text.of(
              "Modelde betonarme kolon ya da perde yok. Yalnız betonarme binalar kontrol edilir;"
                  + " periyotlar için: analyse --as-submitted",
              "The model has no concrete column or wall. Only concrete buildings are checked; for"
                  + " its periods, use analyse --as-submitted."));
    }
    // A metre of beam counts as a square metre of slab.
    Map<Double, Double> sizes = new TreeMap<>();
    lines.stream()
        .filter(line -> Math.abs(line.axis1().z()) < 0.01)
        .forEach(line -> sizes.merge(rounded(line.to().z()), line.length(), Double::sum));
    faces.stream()
        .filter(face -> face.normal().unit().plan().length() < 0.01)
        .forEach(face -> sizes.merge(rounded(face.middle().z()), face.area(), Double::sum));
    ToDoubleFunction<Double> near =
        z ->
            sizes.entrySet().stream()
                .filter(e -> Math.abs(e.getKey() - z) < CLOSEST / 2)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    double largest = sizes.values().stream().mapToDouble(size -> size).max().orElse(0);
    NavigableSet<Double> chosen = new TreeSet<>(List.of(rounded(standing.getMin())));
    Stream.of(
            objects.elevations.values().stream()
                .map(Floors::rounded)
                .filter(z -> near.applyAsDouble(z) > 0)
                .sorted(Comparator.comparingDouble(near).reversed()),
            sizes.keySet().stream()
                .filter(z -> near.applyAsDouble(z) >= LEAST_SHARE * largest)
                .sorted(Comparator.comparingDouble(z -> -sizes.getOrDefault(z, 0.0))),
            Stream.of(rounded(standing.getMax())))
        .flatMap(Function.identity())
        .filter(z -> z > standing.getMin() && z < standing.getMax() + CLOSEST / 2)
        .forEachOrdered(
            z -> {
              if (chosen.subSet(z - CLOSEST, false, z + CLOSEST, false).isEmpty()) {
                chosen.add(z);
              }
            });
    heights = List.copyOf(chosen);
    for (double z : chosen.tailSet(chosen.first(), false)) {
      names.add(
          objects.elevations.entrySet().stream()
              .filter(e -> rounded(e.getValue()) == z)
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse(String.format(Locale.ROOT, "%+.2f", z)));
    }
  }

  private static double rounded(double z) {
    return Math.rint(z * 1000) / 1000 + 0.0;
  }

  /** The index of the level nearest to a height. */
  int at(double z) {
    return IntStream.range(0, heights.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(heights.get(i) - z)))
        .orElseThrow();
  }

  /** Whether any of some points lies away from the level nearest to it. */
  boolean misses(List<Spot> points) {
    return points.stream().anyMatch(p -> Math.abs(heights.get(at(p.z())) - p.z()) > ON_LEVEL);
  }

  double height(int storey) {
    return heights.get(storey) - heights.get(storey - 1);
  }
}
