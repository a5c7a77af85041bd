package tbdy.input.sta4cad;

import static tbdy.input.sta4cad.St4Reader.KN_PER_TONNE;
import static tbdy.input.sta4cad.Tree.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tbdy.building.Point;
import tbdy.common.BadInputException;
import tbdy.common.Node;
import tbdy.common.Numbers;
import tbdy.common.Text;
import tbdy.input.sta4cad.St4File.Row;

/** The columns, beams, wall panels and slabs of an .ST4 file, named as on Sta4CAD's drawings. */
final class St4Members {
  private static final int ROUND = 2;

  final Map<String, Node> columnTypes = new TreeMap<>();
  final Map<String, Node> beamTypes = new TreeMap<>();
  final Map<String, Node> wallTypes = new TreeMap<>();
  final List<Node> columns = new ArrayList<>();
  final List<Node> beams = new ArrayList<>();
  final List<Node> walls = new ArrayList<>();
  final List<Node> slabs = new ArrayList<>();
  final List<Node> footings = new ArrayList<>();

  private final St4File file;
  private final St4Axes axes;
  private final List<String> storeys;
  private final List<String> symbols;
  private final double density;
  private final St4Notes notes;
  private final Map<String, Integer> uses = new HashMap<>();

  /** A member's number is its storey times a step, plus its number in the storey. */
  private record Label(String id, String storey, int number) {}

  St4Members(
      St4File file, List<String> storeys, List<String> symbols, double density, St4Notes notes) {
    this.file = file;
    this.storeys = storeys;
    this.symbols = symbols;
    this.density = density;
    this.notes = notes;
    axes = new St4Axes(file);
    List<List<Row>> polygons = file.entries("Polygon columns", 2);
    if (!polygons.isEmpty()) {
      throw new BadInputException(
          polygons.get(0).get(0).place(),
          Text.of(
              "Modelde %s poligon kolon var; bunlar okunamıyor ve onlarsız hesap yanlış olur."
                  + " Binayı bir bina dosyasıyla tanımlayın (tbdy init).",
              "The model has %s polygon columns, which cannot be read, and an analysis without them"
                  + " would be wrong. Describe the building in a building file (tbdy init).",
              polygons.size()));
    }
    file.entries("Columns Data", 3).forEach(this::column);
    file.entries("Beams Data", 3).forEach(entry -> beam(entry.get(0)));
    file.entries("Floors Data", 2).forEach(entry -> slab(entry.get(0)));
    // Each footing is a name and two rows of numbers, and the closing one has no name.
    List<Row> strips = file.block("Continuous foundations", 0);
    for (int i = 1; i < strips.size() && !strips.get(i).blank(); i += 3) {
      footing(strips.get(i));
    }
  }

  private Label label(String letter, Row row, int stepField) {
    int step = Math.max(1, file.header(5).whole(stepField));
    int storey = row.whole(1) / step - 1;
    if (storey < 0 || storey >= storeys.size()) {
      throw St4File.damaged(
          row.place(),
          Text.of(
              "%s numaralı eleman hiçbir katta değil", "member %s is in no storey", row.whole(1)));
    }
    int number = row.whole(1) % step;
    String id = String.format(Locale.ROOT, "%s%s%02d", letter, symbols.get(storey), number);
    // A beam that runs past a crossing axis is stored in pieces under one number.
    int use = uses.merge(id + "/" + storey, 1, Integer::sum);
    return new Label(use == 1 ? id : id + "/" + use, storeys.get(storey), number);
  }

  private void column(List<Row> entry) {
    Row row = entry.get(0);
    Label label = label("S", row, 5);
    Row position =
        file.block("Column axis data", Math.max(1, label.number()))
            .get(Math.max(0, label.number() - 1));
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
      columnTypes.putIfAbsent(type, fields(row.place(), "size", List.of(1000 * x, 1000 * y)));
      Point localX = Point.towards(-Math.toRadians(position.number(7)));
      centre =
          centre
              .plus(localX.times(St4Axes.centreOffset(position.number(4), x)))
              .plus(localX.left().times(St4Axes.centreOffset(position.number(5), y)));
    }
    notes.count(St4Notes.OFF_LEVEL, position.number(6) != 0);
    notes.count(St4Notes.UNKNOWN_FIELDS, filled(row, 4, 15) || !entry.get(2).blank());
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
            label.storey()));
  }

  private void beam(Row row) {
    boolean panel = row.whole(15) == 1;
    Label label = label(panel ? "P" : "K", row, 4);
    double width = row.number(2) / 100;
    double depth = row.number(3) / 100;
    Point offset = axes.normal(row, 5).times(St4Axes.centreOffset(row.number(8), width));
    Point from = axes.crossing(row, 5, 6).plus(offset);
    Point to = axes.crossing(row, 5, 7).plus(offset);
    notes.count(St4Notes.PANELS, panel);
    notes.count(St4Notes.INFILL, row.number(17) > 0);
    notes.count(St4Notes.OFF_LEVEL, filled(row, 12, 13));
    notes.count(
        St4Notes.UNKNOWN_FIELDS, filled(row, 9, 11) || filled(row, 14, 14) || filled(row, 19, 28));
    if (panel) {
      String type = "P" + Numbers.show(row.number(2));
      wallTypes.putIfAbsent(type, fields(row.place(), "thickness", 1000 * width));
      walls.add(
          fields(
              row.place(),
              "id",
              label.id(),
              "path",
              List.of(from, to),
              "type",
              type,
              "storeys",
              label.storey()));
      return;
    }
    String type = "K" + Numbers.show(row.number(2)) + "x" + Numbers.show(row.number(3));
    beamTypes.putIfAbsent(type, fields(row.place(), "size", List.of(1000 * width, 1000 * depth)));
    // The load is in hundredths of a tonne a metre, self-weight included, and rounded.
    double beyond = row.number(4) / 100 - density * width * depth;
    beams.add(
        fields(
            row.place(),
            "id",
            label.id(),
            "from",
            from,
            "to",
            to,
            "type",
            type,
            "dead",
            beyond < 0.01 ? 0 : beyond * KN_PER_TONNE,
            "storeys",
            label.storey()));
  }

  private void footing(Row row) {
    Point offset =
        axes.normal(row, 5).times(St4Axes.centreOffset(row.number(10), row.number(3) / 100));
    String type = "T" + Numbers.show(row.number(3)) + "x" + Numbers.show(row.number(2));
    beamTypes.putIfAbsent(
        type, fields(row.place(), "size", List.of(10 * row.number(3), 10 * row.number(2))));
    footings.add(
        fields(
            row.place(),
            "id",
            "T" + (footings.size() + 1),
            "from",
            axes.crossing(row, 5, 6).plus(offset),
            "to",
            axes.crossing(row, 5, 7).plus(offset),
            "type",
            type));
  }

  private void slab(Row row) {
    Label label = label("D", row, 3);
    double thickness = row.number(2) / 100;
    List<Point> corners =
        List.of(
            axes.crossing(row, 9, 11),
            axes.crossing(row, 10, 11),
            axes.crossing(row, 10, 12),
            axes.crossing(row, 9, 12));
    // A triangular slab has two corners at one point.
    List<Point> outline =
        IntStream.range(0, 4)
            .filter(i -> corners.get(i).distance(corners.get((i + 1) % 4)) > 0.02)
            .mapToObj(corners::get)
            .toList();
    notes.count(St4Notes.OFF_LEVEL, filled(row, 6, 6) || filled(row, 16, 16));
    notes.count(
        St4Notes.UNKNOWN_FIELDS,
        filled(row, 5, 5) || filled(row, 7, 8) || filled(row, 13, 15) || filled(row, 17, 27));
    slabs.add(
        fields(
            row.place(),
            "id",
            label.id(),
            "outline",
            outline,
            "thickness",
            1000 * thickness,
            "dead",
            Math.max(0, row.number(3) - density * thickness) * KN_PER_TONNE,
            "live",
            row.number(4) * KN_PER_TONNE,
            "storeys",
            label.storey()));
  }

  private static boolean filled(Row row, int firstField, int lastField) {
    return IntStream.rangeClosed(firstField, lastField).anyMatch(field -> row.number(field) != 0);
  }
}
