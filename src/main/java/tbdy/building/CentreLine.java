package tbdy.building;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/** Finds the path of a wall in the outline of its section. */
public final class CentreLine {
  /** What is left of an arm's thickness once it is drawn in to its centre line, in m. */
  private static final double HAIR = 0.001;

  private CentreLine() {}

  /** Empty unless the shape is arms of one thickness. A branch is drawn there and back. */
  public static List<Point> of(Polygon shape, double thickness) {
    List<Polygon> cores = Shapes.polygons(Shapes.grow(shape, HAIR - thickness / 2));
    if (cores.size() != 1
        || cores.get(0).isEmpty()
        || cores.get(0).getArea() > 3 * HAIR * cores.get(0).getLength()) {
      return List.of();
    }
    List<Point> ring = new ArrayList<>();
    for (Point corner : Shapes.points(cores.get(0).getExteriorRing())) {
      // The two sides of an arm share their corners.
      Point same =
          ring.stream()
              .filter(known -> known.distance(corner) < 10 * HAIR)
              .findFirst()
              .orElse(corner);
      if (ring.isEmpty() || !same.equals(ring.get(ring.size() - 1))) {
        ring.add(same);
      }
    }
    int n = ring.size() - 1;
    IntPredicate free = i -> ring.get((i + n - 1) % n).equals(ring.get((i + 1) % n));
    int start = n < 2 ? -1 : IntStream.range(0, n).filter(free).findFirst().orElse(-1);
    List<Point> path = new ArrayList<>();
    Set<Point> unvisited = new HashSet<>(ring);
    for (int k = start; start >= 0 && !unvisited.isEmpty(); k++) {
      Point point = ring.get(k % n);
      unvisited.remove(point);
      path.add(
          free.test(k % n)
              ? point.plus(point.minus(ring.get((k + 1) % n)).unit().times(thickness / 2 - HAIR))
              : point);
    }
    return path.stream()
        .map(p -> new Point(Math.rint(p.x() * 200) / 200, Math.rint(p.y() * 200) / 200))
        .toList();
  }
}
