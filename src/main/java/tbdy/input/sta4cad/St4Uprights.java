package tbdy.input.sta4cad;

import static tbdy.input.sta4cad.St4Reader.KN_PER_TONNE;
import static tbdy.input.sta4cad.Tree.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import tbdy.building.CentreLine;
import tbdy.building.Point;
import tbdy.building.Segment;
import tbdy.building.Shapes;
import tbdy.common.Node;
import tbdy.common.Numbers;
import tbdy.common.Text;
import tbdy.input.sta4cad.St4File.Row;
import tbdy.input.sta4cad.St4Labels.Label;

/** The columns, polygon columns and wall panels of an .ST4 file. */
final class St4Uprights {
  private static final int ROUND = 2;

  /** An arm this many times as long as thick may be a wall's; the rules then decide. */
  private static final int LONG_ARM = 5;

  final Map<String, Node> columnTypes = new TreeMap<>();
  final Map<String, Node> wallTypes = new TreeMap<>();
  final List<Node> columns = new ArrayList<>();
  final List<Node> walls = new ArrayList<>();

  private final St4File file;
  private final St4Axes axes;
  private final St4Labels labels;
  private final St4Notes notes;
  private final @Nullable GprBars bars;
  private final List<String> storeys;

  /** Of each storey's floor. */
  private final List<Double> levels;

  /** The sections of each storey's columns, at whose faces its wall panels stop. */
  private final Map<String, List<Geometry>> sections = new HashMap<>();

  St4Uprights(
      St4File file,
      St4Labels labels,
      List<String> storeys,
      List<Double> levels,
      St4Notes notes,
      @Nullable GprBars bars) {
    this.bars = bars;
    this.file = file;
    this.labels = labels;
    this.storeys = storeys;
    this.levels = levels;
    this.notes = notes;
    axes = new St4Axes(file);
    file.entries("Polygon columns", 2).forEach(this::polygon);
    file.entries("Columns Data", 3).forEach(this::column);
  }

  private void column(List<Row> entry) {
    Row row = entry.get(0);
    Label label = labels.of("S", row, 5);
    Row position = position(label);
    List<String> standing = standing(label, entry.get(1).number(8));
    Point centre = axes.crossing(position, 2, 3);
    double x = row.number(2) / 100;
    double y = row.number(3) / 100;
    String type;
    if (position.whole(1) == ROUND) {
      type = "D" + Numbers.show(row.number(2));
      columnTypes.putIfAbsent(type, fields(row.place(), "diameter", 1000 * x));
      centre = centre.plus(new Point(position.number(4), position.number(5)).times(0.001));
    } else {
      type = "S" + Numbers.show(row.number(2)) + "x" + Numbers.show(row.number(3));
      Optional<Node> reinforced =
          bars == null ? Optional.empty() : bars.column(label.id(), row.number(2), row.number(3));
      type = reinforced.isPresent() ? label.id() : type;
      columnTypes.putIfAbsent(
          type, reinforced.orElse(fields(row.place(), "size", List.of(1000 * x, 1000 * y))));
      Point localX = Point.towards(-Math.toRadians(position.number(7)));
      centre =
          centre
              .plus(localX.times(St4Axes.centreOffset(position.number(4), x)))
              .plus(localX.left().times(St4Axes.centreOffset(position.number(5), y)));
      section(
          standing,
          Shapes.strip(
              new Segment(centre.minus(localX.times(x / 2)), centre.plus(localX.times(x / 2))),
              -y / 2,
              y / 2));
    }
    notes.count(St4Notes.OFF_LEVEL, position.number(6) != 0);
    notes.count(St4Notes.UNKNOWN_FIELDS, row.filled(4, 15) || !entry.get(2).blank());
    columns.add(
        fields(
            row.place(),
            "id",
            label.id(),
            "at",
            centre,
            "type",
            type,
            "angle",
            position.number(7) == 0 ? "" : position.number(7),
            "storeys",
            standing));
  }

  private Row position(Label label) {
    return file.block("Column axis data", Math.max(1, label.number()))
        .get(Math.max(0, label.number() - 1));
  }

  /** The storeys of a column, which may start more than one floor under its own. */
  private List<String> standing(Label label, double bottom) {
    int top = storeys.indexOf(label.storey());
    int first = top;
    while (first > 0
        && bottom > 0
        && bottom < ((first > 1 ? levels.get(first - 2) : 0) + levels.get(first - 1)) / 2 - 0.5) {
      first--;
    }
    return storeys.subList(first, top + 1);
  }

  private void section(List<String> standing, Geometry shape) {
    standing.forEach(storey -> sections.computeIfAbsent(storey, s -> new ArrayList<>()).add(shape));
  }

  /**
   * Its corners are in cm from the crossing of its axes. Long arms of one thickness make it a wall.
   */
  private void polygon(List<Row> entry) {
    Row row = entry.get(0);
    Label label = labels.of("S", row, 5);
    Point origin = axes.crossing(position(label), 2, 3);
    List<Point> corners =
        file.entries("Polygon section", 1).stream()
            .map(rows -> rows.get(0))
            .filter(corner -> corner.whole(3) == row.whole(2))
            .map(
                corner ->
                    new Point(Math.rint(10 * corner.number(1)), Math.rint(10 * corner.number(2))))
            .toList();
    Polygon shape =
        corners.size() < 3
            ? null
            : Shapes.polygon(corners.stream().map(p -> origin.plus(p.times(0.001))).toList());
    if (shape == null || !shape.isValid()) {
      throw St4File.damaged(
          row.place(),
          Text.of(
              "%s numaralı poligon kesit yok ya da kendini kesiyor",
              "polygon section %s is missing, or crosses itself", row.whole(2)));
    }
    List<String> standing = standing(label, entry.get(1).number(4));
    section(standing, shape);
    notes.count(St4Notes.UNKNOWN_FIELDS, row.filled(3, 5));
    double thickness = Shapes.leastWidth(shape);
    boolean isLong =
        IntStream.range(0, corners.size())
            .anyMatch(
                i ->
                    corners.get(i).distance(corners.get((i + 1) % corners.size()))
                        >= LONG_ARM * 1000 * thickness);
    List<Point> path = isLong ? CentreLine.of(shape, thickness) : List.of();
    if (path.isEmpty()) {
      notes.count(St4Notes.POLYGON_WALLS, isLong);
      String type = "S-poligon-" + row.whole(2);
      columnTypes.putIfAbsent(type, fields(row.place(), "outline", corners));
      columns.add(
          fields(row.place(), "id", label.id(), "at", origin, "type", type, "storeys", standing));
    } else {
      wall(row, label.id(), standing, path, thickness, 0);
    }
  }

  private void wall(
      Row row, String id, List<String> standing, List<Point> path, double thickness, double load) {
    String type = "P" + Numbers.show(100 * thickness);
    wallTypes.putIfAbsent(type, fields(row.place(), "thickness", 1000 * thickness));
    walls.add(
        fields(
            row.place(),
            "id",
            id,
            "path",
            path,
            "type",
            type,
            "dead",
            load < 0.02 ? "" : load * KN_PER_TONNE,
            "storeys",
            standing));
  }

  /** A panel is drawn from axis to axis, and built between the columns there. */
  void panel(Row row, Label label, Segment drawn, double thickness, double load) {
    Geometry clear =
        Shapes.difference(
            Shapes.of(drawn), Shapes.union(sections.getOrDefault(label.storey(), List.of())));
    Geometry longest =
        IntStream.range(0, clear.getNumGeometries())
            .mapToObj(clear::getGeometryN)
            .max(Comparator.comparingDouble(Geometry::getLength))
            .orElse(clear);
    notes.count(
        St4Notes.PANELS,
        longest.getLength() < 0.9 * clear.getLength() || longest.getLength() < thickness);
    if (longest.getLength() >= thickness) {
      wall(row, label.id(), List.of(label.storey()), Shapes.points(longest), thickness, load);
    }
  }
}
