package tbdy.input.etabs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import tbdy.building.DesignerModel.Spot;
import tbdy.building.Point;
import tbdy.building.Segment;
import tbdy.building.Shapes;
import tbdy.common.Place;
import tbdy.input.file.Tree;

/** Turns the wall panels into each storey's walls, and the spandrels between them into beams. */
final class E2kWalls {
  /** A piece that fills this share of its storey's height is a wall. */
  private static final double FULL = 0.85;

  /** Points this near, in m, are one. */
  private static final double SAME = 0.02;

  private static final double SHORTEST = 0.06;

  /** A stretch of one storey with the same section and pier all along; a spandrel has a depth. */
  private record Run(int level, Segment line, Face panel, double depth) {
    List<?> kind() {
      return List.of(
          level,
          panel.entry().text("SECTION"),
          panel.entry().text(depth > 0 ? "SPANDREL" : "PIER"),
          Math.round(100 * depth));
    }

    String label() {
      String given = panel.entry().text(depth > 0 ? "SPANDREL" : "PIER");
      return given.isEmpty() || given.equalsIgnoreCase("None") ? "" : given;
    }
  }

  /** The spandrels, which stand for any beam that is drawn along them. */
  final List<Draft.Piece> spandrels = new ArrayList<>();

  private final E2kObjects objects;
  private final Draft draft;
  private final List<Run> runs = new ArrayList<>();

  E2kWalls(E2kObjects objects, Draft draft, List<Face> panels) {
    this.objects = objects;
    this.draft = draft;
    List<List<Face>> planes = new ArrayList<>();
    for (Face panel : panels) {
      planes.stream()
          .filter(plane -> plane.get(0).holds(panel))
          .findFirst()
          .ifPresentOrElse(
              plane -> plane.add(panel), () -> planes.add(new ArrayList<>(List.of(panel))));
      draft.stray(panel.middle(), panel.load().times(panel.area()));
    }
    planes.forEach(this::cut);
    runs.removeIf(
        run -> {
          boolean tiny = run.line().length() < SHORTEST;
          objects.notes.count(E2kNotes.PART_WALLS, tiny);
          return tiny;
        });
    runs.stream().filter(run -> run.depth() > 0).forEach(this::spandrel);
    runs.stream()
        .filter(run -> run.depth() == 0)
        .collect(Collectors.groupingBy(Run::kind, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(this::walls);
  }

  /** Looks at one plane in elevation, strip by strip and storey by storey. */
  private void cut(List<Face> plane) {
    Point origin = plane.get(0).corners().get(0).plan();
    Point along = plane.get(0).normal().plan().left().unit();
    Segment axis =
        new Segment(origin, origin.plus(along.times(along.x() + 0.001 * along.y() < 0 ? -1 : 1)));
    Function<Face, Geometry> elevation =
        face ->
            GeometryFixer.fix(
                Shapes.polygon(
                    face.corners().stream()
                        .map(c -> new Point(axis.station(c.plan()), c.z()))
                        .toList()));
    Geometry holes =
        Shapes.union(objects.openingsIn(plane.get(0)).stream().map(elevation).toList());
    Map<Face, Geometry> solids = new LinkedHashMap<>();
    plane.forEach(face -> solids.put(face, Shapes.difference(elevation.apply(face), holes)));
    List<Double> stations = new ArrayList<>();
    solids.values().stream()
        .flatMap(solid -> Shapes.points(solid).stream())
        .mapToDouble(Point::x)
        .sorted()
        .forEachOrdered(
            s -> {
              if (stations.isEmpty() || s - stations.get(stations.size() - 1) > SAME) {
                stations.add(s);
              }
            });
    for (int level = 1; level < draft.floors.heights.size(); level++) {
      for (int i = 1; i < stations.size(); i++) {
        strip(
            level,
            new Segment(axis.at(stations.get(i - 1)), axis.at(stations.get(i))),
            (stations.get(i - 1) + stations.get(i)) / 2,
            solids);
      }
    }
  }

  private void strip(int level, Segment line, double station, Map<Face, Geometry> solids) {
    double top = draft.floors.heights.get(level);
    double height = draft.floors.height(level);
    Geometry plumb =
        Shapes.of(new Segment(new Point(station, top - height), new Point(station, top)));
    Map<Face, Geometry> met = new LinkedHashMap<>();
    solids.forEach(
        (face, solid) -> {
          if (solid.getEnvelopeInternal().intersects(plumb.getEnvelopeInternal())) {
            met.put(face, Shapes.intersection(solid, plumb));
          }
        });
    met.values().removeIf(part -> part.getLength() < SAME);
    if (met.isEmpty()) {
      return;
    }
    Face panel =
        Collections.max(met.entrySet(), Comparator.comparingDouble(e -> e.getValue().getLength()))
            .getKey();
    double filled = met.values().stream().mapToDouble(Geometry::getLength).sum();
    double depth = 0;
    if (filled < FULL * height) {
      depth =
          Shapes.polygons(Shapes.grow(Shapes.union(met.values()), SAME)).stream()
              .map(Geometry::getEnvelopeInternal)
              .filter(box -> box.getMaxY() > top)
              .mapToDouble(box -> Math.rint(100 * (box.getHeight() - 2 * SAME)) / 100)
              .filter(d -> d >= 0.1)
              .findFirst()
              .orElse(0);
      Face.Made made = requireNonNull(panel.made());
      objects.notes.count(
          E2kNotes.PART_WALLS, filled - depth > SAME || !panel.entry().has("SPANDREL"));
      draft.stray(
          new Spot(line.middle().x(), line.middle().y(), top - height),
          Load.dead(
              Math.max(0, filled - depth)
                  * line.length()
                  * made.solid()
                  * made.material().weight()));
      if (depth == 0) {
        return;
      }
    }
    Run run = new Run(level, line, panel, depth);
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null
        && last.kind().equals(run.kind())
        && last.line().to().equals(line.from())
        && last.line().direction().dot(line.direction()) > 0.999) {
      runs.set(
          runs.size() - 1,
          new Run(level, new Segment(last.line().from(), line.to()), last.panel(), depth));
    } else {
      runs.add(run);
    }
  }

  private void spandrel(Run run) {
    Face.Made made = requireNonNull(run.panel().made());
    Place place = run.panel().entry().place;
    String type = made.section().word(0) + " h" + Math.round(1000 * run.depth());
    draft
        .types(Draft.Kind.BEAMS)
        .putIfAbsent(
            type,
            Tree.fields(
                place,
                "size",
                List.of(Math.max(100, 1000 * made.thickness()), 1000 * run.depth()),
                "concrete",
                made.material().grade()));
    spandrels.add(
        draft.add(
            Draft.Kind.BEAMS,
            run.level(),
            run.panel().id(),
            Shapes.of(run.line()),
            place,
            "from",
            run.line().from(),
            "to",
            run.line().to(),
            "type",
            type));
  }

  /** The legs of one pier that meet end to end, or in a T, are one wall. */
  private void walls(List<Run> same) {
    Run first = same.get(0);
    Face.Made made = requireNonNull(first.panel().made());
    String type = made.section().word(0);
    draft
        .types(Draft.Kind.WALLS)
        .putIfAbsent(
            type,
            Tree.fields(
                made.section().place,
                "thickness",
                1000 * made.thickness(),
                "concrete",
                made.material().grade()));
    List<Run> left = new ArrayList<>(same);
    // A walk that starts from a free end does not have to come back.
    left.sort(
        Comparator.comparingLong(
            run ->
                same.stream()
                    .filter(
                        other ->
                            other.line().distance(run.line().from()) < SAME
                                || run.line().distance(other.line().from()) < SAME
                                || run.line().distance(other.line().to()) < SAME
                                || other.line().distance(run.line().to()) < SAME)
                    .count()));
    while (!left.isEmpty()) {
      Run run = left.remove(0);
      List<Point> path = new ArrayList<>(List.of(run.line().from()));
      walk(run.line(), path, first.label().isEmpty() ? new ArrayList<>() : left);
      while (path.size() > 2
          && path.subList(0, path.size() - 1).contains(path.get(path.size() - 1))
          && !closes(path)) {
        path.remove(path.size() - 1);
      }
      draft.add(
          Draft.Kind.WALLS,
          run.level(),
          run.label().isEmpty() ? run.panel().id() : run.label(),
          Shapes.union(List.of(Shapes.line(path))),
          run.panel().entry().place,
          "path",
          path,
          "type",
          type);
    }
  }

  /** Whether its last leg is drawn for the first time, as the one that closes a box is. */
  private static boolean closes(List<Point> path) {
    Point middle = new Segment(path.get(path.size() - 2), path.get(path.size() - 1)).middle();
    return Shapes.line(path.subList(0, path.size() - 1)).distance(Shapes.of(middle)) > SAME / 4;
  }

  /** From the start of a leg, where the path stands, over it and all that it meets, and back. */
  private static void walk(Segment leg, List<Point> path, List<Run> left) {
    List<Point> stops =
        Stream.concat(
                Stream.of(leg.from(), leg.to()),
                left.stream().flatMap(run -> Stream.of(run.line().from(), run.line().to())))
            .filter(p -> leg.distance(p) < SAME)
            .map(p -> leg.atFraction(leg.nearestFraction(p)))
            .sorted(Comparator.comparingDouble(leg::station))
            .toList();
    for (Point stop : stops) {
      step(path, stop);
      Point here = path.get(path.size() - 1);
      for (Run next : List.copyOf(left)) {
        if (next.line().distance(here) < SAME && left.remove(next)) {
          Stream.of(next.line().from(), next.line().to())
              .filter(end -> end.distance(here) > SHORTEST)
              .forEach(end -> walk(new Segment(here, end), path, left));
        }
      }
    }
    step(path, leg.from());
  }

  private static void step(List<Point> path, Point to) {
    if (path.get(path.size() - 1).distance(to) > SHORTEST - 0.005) {
      path.add(path.stream().filter(known -> known.distance(to) < SAME).findFirst().orElse(to));
    }
  }
}
