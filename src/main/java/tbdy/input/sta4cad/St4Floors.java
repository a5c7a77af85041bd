package tbdy.input.sta4cad;

import static tbdy.input.sta4cad.St4Reader.KN_PER_TONNE;
import static tbdy.input.sta4cad.Tree.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tbdy.building.Point;
import tbdy.building.Quantity;
import tbdy.building.Segment;
import tbdy.common.Node;
import tbdy.common.Numbers;
import tbdy.input.sta4cad.St4File.Row;
import tbdy.input.sta4cad.St4Labels.Label;

/** The beams, ribs, slabs and strip footings of an .ST4 file. */
final class St4Floors {
  private static final String RIB = "N";
  private static final int COUNTED = 10_000;

  /** A wall this much lower than its storey, in m, may still reach a beam. */
  private static final double DEEPEST_BEAM = 1.0;

  final Map<String, Node> beamTypes = new TreeMap<>();
  final List<Node> beams = new ArrayList<>();
  final List<Node> slabs = new ArrayList<>();
  final List<Node> infills = new ArrayList<>();
  final List<Node> footings = new ArrayList<>();

  private final St4Axes axes;
  private final St4Labels labels;
  private final St4Notes notes;
  private final @Nullable GprBars bars;
  private final double density;
  private final List<Line> lines = new ArrayList<>();

  /** Takes the wall panels, which the file lists among its beams. */
  private final St4Uprights uprights;

  /** A beam or a rib, with its load beyond its own weight, in t/m. */
  private record Line(Row row, Label label, Segment axis, double load) {
    GprBars.Beam beam() {
      return new GprBars.Beam(
          label.id(), label.storey(), axis, St4Axes.runsDown(row, 5), row.number(2), row.number(3));
    }

    double offLevel() {
      return Math.abs(row.number(12)) + Math.abs(row.number(13));
    }

    /** The length over which another lies along it, in plan. */
    double shared(Line other) {
      double[] ends =
          DoubleStream.of(axis.station(other.axis.from()), axis.station(other.axis.to()))
              .map(s -> Math.max(0, Math.min(axis.length(), s)))
              .sorted()
              .toArray();
      boolean along =
          label.storey().equals(other.label.storey())
              && Math.abs(axis.direction().cross(other.axis.direction())) < 0.05
              && other.axis.distance(axis.at((ends[0] + ends[1]) / 2)) < row.number(2) / 200;
      return along && ends[1] - ends[0] > 0.5 ? ends[1] - ends[0] : 0;
    }
  }

  St4Floors(
      St4File file,
      St4Labels labels,
      St4Uprights uprights,
      double density,
      St4Notes notes,
      @Nullable GprBars bars) {
    this.bars = bars;
    this.labels = labels;
    this.uprights = uprights;
    this.density = density;
    this.notes = notes;
    axes = new St4Axes(file);
    file.entries("Beams Data", 3).forEach(entry -> beam(entry.get(0)));
    file.entries("Slabs Data", 1).forEach(entry -> rib(entry.get(0)));
    addBeams();
    // Numbers under the first storey's belong to the slab on the ground.
    file.entries("Floors Data", 2).stream()
        .map(entry -> entry.get(0))
        .filter(row -> !notes.count(St4Notes.FOUNDATIONS, row.whole(1) < file.header(5).whole(3)))
        .forEach(this::slab);
    // Each footing is a name and two rows of numbers, and the closing one has no name.
    List<Row> strips = file.block("Continuous foundations", 0);
    for (int i = 1; i < strips.size() && !strips.get(i).blank(); i += 3) {
      footing(strips.get(i));
    }
  }

  /**
   * A rib is a beam within a slab. Its load, in hundredths of a tonne a metre, leaves out its own
   * weight.
   */
  private void rib(Row row) {
    Point offset =
        axes.normal(row, 5).times(St4Axes.centreOffset(row.number(8), row.number(2) / 100));
    notes.count(St4Notes.OFF_LEVEL, row.filled(12, 13));
    lines.add(
        new Line(
            row,
            labels.of(RIB, row, 4),
            new Segment(
                axes.crossing(row, 5, 6).plus(offset), axes.crossing(row, 5, 7).plus(offset)),
            row.number(4) / 100));
  }

  /**
   * A floor has one level, so a beam above or under another leaves that one its weight, and goes.
   */
  private void addBeams() {
    List<Line> leaving =
        lines.stream()
            .filter(
                line ->
                    line.offLevel() > 0
                        && lines.stream()
                            .anyMatch(
                                other ->
                                    other.offLevel() < line.offLevel() && other.shared(line) > 0))
            .toList();
    List<GprBars.Beam> all =
        lines.stream().filter(line -> !leaving.contains(line)).map(Line::beam).toList();
    for (Line line : lines) {
      if (!notes.count(St4Notes.STACKED, leaving.contains(line))) {
        add(
            line,
            line.load()
                + leaving.stream()
                    .mapToDouble(
                        other ->
                            line.shared(other)
                                / line.axis().length()
                                * (other.load()
                                    + density
                                        * other.row().number(2)
                                        * other.row().number(3)
                                        / 1e4))
                    .sum(),
            all);
      }
    }
  }

  private void add(Line line, double load, List<GprBars.Beam> all) {
    Row row = line.row();
    Label label = line.label();
    Optional<Node> reinforced = bars == null ? Optional.empty() : bars.beam(line.beam(), all);
    String type =
        reinforced.isPresent()
            ? label.id()
            : "K" + Numbers.show(row.number(2)) + "x" + Numbers.show(row.number(3));
    beamTypes.putIfAbsent(
        type,
        reinforced.orElse(
            fields(row.place(), "size", List.of(10 * row.number(2), 10 * row.number(3)))));
    beams.add(
        fields(
            row.place(),
            "id",
            label.id(),
            "from",
            line.axis().from(),
            "to",
            line.axis().to(),
            "type",
            type,
            "dead",
            load < 0.01 ? 0 : load * KN_PER_TONNE,
            "rib",
            label.id().startsWith(RIB) ? "true" : "",
            "storeys",
            label.storey()));
  }

  private void beam(Row row) {
    boolean panel = row.whole(15) == 1;
    Label label = labels.of(panel ? "P" : "K", row, 4);
    double width = row.number(2) / 100;
    double depth = row.number(3) / 100;
    Point offset = axes.normal(row, 5).times(St4Axes.centreOffset(row.number(8), width));
    Point from = axes.crossing(row, 5, 6).plus(offset);
    Point to = axes.crossing(row, 5, 7).plus(offset);

    if (row.number(17) > 0) {
      infill(row, label, new Segment(from, to));
    }
    notes.count(St4Notes.OFF_LEVEL, row.filled(12, 13));
    notes.count(
        St4Notes.UNKNOWN_FIELDS, row.filled(9, 11) || row.filled(14, 14) || row.filled(19, 28));
    // The load is in hundredths of a tonne a metre, self-weight included, and rounded.
    double load = row.number(4) / 100 - density * width * depth;
    if (panel) {
      uprights.panel(row, label, new Segment(from, to), width, load);
    } else {
      lines.add(new Line(row, label, new Segment(from, to), load));
    }
  }

  /**
   * The wall on a beam stands in the storey above. Field 17 is its thickness in cm, and field 18
   * its height in cm, plus 10,000 where the designer counts it as infill.
   */
  private void infill(Row row, Label label, Segment line) {
    Optional<Map.Entry<String, Double>> above =
        uprights
            .storeyAbove(label.storey())
            .filter(
                storey ->
                    row.number(18) > COUNTED
                        && (row.number(18) - COUNTED) / 100 > storey.getValue() - DEEPEST_BEAM
                        && 10 * row.number(17) >= Quantity.THICKNESS.least);
    notes.count(above.isPresent() ? St4Notes.INFILL : St4Notes.LOW_WALLS, true);
    above.ifPresent(
        storey ->
            infills.add(
                fields(
                    row.place(),
                    "id",
                    label.id(),
                    "from",
                    line.from(),
                    "to",
                    line.to(),
                    "thickness",
                    10 * row.number(17),
                    "storeys",
                    storey.getKey())));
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
    Label label = labels.of("D", row, 3);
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
    notes.count(St4Notes.OFF_LEVEL, row.filled(6, 6) || row.filled(16, 16));
    notes.count(
        St4Notes.UNKNOWN_FIELDS,
        row.filled(5, 5) || row.filled(7, 8) || row.filled(13, 15) || row.filled(17, 27));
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
}
