package tbdy.input.etabs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tbdy.building.Point;
import tbdy.building.Quantity;
import tbdy.building.Segment;
import tbdy.building.Shapes;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.input.file.Merger;
import tbdy.input.file.Omissions;
import tbdy.input.file.Tree;

/** Turns the lines into columns and beams. */
final class E2kFrames {
  /** A member this steep is a column, and one this flat a beam: sines of their slopes. */
  private static final double STEEP = 0.85;

  private static final double FLAT = 0.7;

  private final E2kObjects objects;
  private final Draft draft;
  private final Omissions notes;
  private final double unit;

  E2kFrames(E2kObjects objects, Draft draft) {
    this.objects = objects;
    this.draft = draft;
    notes = objects.notes;
    unit = objects.file.length;
  }

  /** Whether a building file can describe it. */
  static boolean fits(Line line) {
    Line.Made made = line.made();
    if (made == null
        || !made.material().isConcrete()
        || made.shape().kind() == Shape.Kind.OTHER
        || line.length() < 0.06) {
      return false;
    }
    double least = 1000 * Math.min(made.shape().web(), made.shape().depth()) + 0.01;
    double slope = Math.abs(line.axis1().z());
    return slope > STEEP
        ? least >= Quantity.COLUMN_SIDE.least
        : slope < FLAT
            && least >= Quantity.BEAM_SIDE.least
            && made.shape().kind() != Shape.Kind.CIRCLE;
  }

  void add(Line line, List<Draft.Piece> spandrels) {
    Line.Made made = line.made();
    if (made == null || !fits(line)) {
      notes.count(
          made == null ? E2kNotes.NO_SECTION : E2kNotes.NOT_CONCRETE,
          made != null || !line.load().isNone());
      shed(line);
    } else if (Math.abs(line.axis1().z()) > STEEP) {
      column(line, made);
    } else {
      beam(line, made, spandrels);
    }
  }

  /** Leaves only its weight and its loads, half at each end. */
  private void shed(Line line) {
    Line.Made made = line.made();
    Load load =
        line.load()
            .plus(
                Load.dead(
                    made == null
                        ? 0
                        : made.shape().area()
                            * made.material().weight()
                            * line.modifier("W")
                            * line.length()));
    Stream.of(line.from(), line.to()).forEach(end -> draft.stray(end, load.times(0.5)));
  }

  private Point centroid(Line line, String end) {
    return (end.equals("I") ? line.from() : line.to()).plus(line.offset(end, unit), 1).plan();
  }

  private String pinned(Line line, String atI, String atJ) {
    List<Set<Integer>> ends = List.of(line.released("I"), line.released("J"));
    ends.forEach(
        freed ->
            notes.count(
                E2kNotes.RELEASES,
                freed.contains(4) != freed.contains(5) || freed.stream().anyMatch(f -> f < 3)));
    return ends.get(0).contains(5)
        ? (ends.get(1).contains(5) ? "both" : atI)
        : ends.get(1).contains(5) ? atJ : "";
  }

  private void column(Line line, Line.Made made) {
    boolean rises = line.to().z() > line.from().z();
    int bottom = draft.floors.at(Math.min(line.from().z(), line.to().z()));
    int top = draft.floors.at(Math.max(line.from().z(), line.to().z()));
    notes.count(E2kNotes.OFF_LEVEL, draft.floors.misses(List.of(line.from(), line.to())));
    if (bottom == top) {
      shed(line);
      return;
    }
    String type = made.section().word(0);
    draft.types(Draft.Kind.COLUMNS).computeIfAbsent(type, name -> columnType(made));
    Segment plan =
        new Segment(centroid(line, rises ? "I" : "J"), centroid(line, rises ? "J" : "I"));
    String pins = pinned(line, rises ? "bottom" : "top", rises ? "top" : "bottom");
    double angle = Math.toDegrees(Math.atan2(line.axis2().y(), line.axis2().x()));
    DoubleFunction<Point> at = level -> plan.atFraction((level - bottom) / (top - bottom));
    for (int level = bottom + 1; level <= top; level++) {
      boolean foot = level == bottom + 1 && (pins.equals("bottom") || pins.equals("both"));
      boolean head = level == top && (pins.equals("top") || pins.equals("both"));
      // An entry leans on from storey to storey, so each inclined piece has a name of its own.
      boolean leans = plan.length() > 0.05;
      Draft.Piece piece =
          draft.add(
              Draft.Kind.COLUMNS,
              level,
              line.id() + (leans ? "-" + level : ""),
              Shapes.of(at.apply(level)),
              line.entry().place,
              "at",
              at.apply(level - 1),
              "type",
              type,
              "angle",
              Math.abs(angle) < 1e-3 ? "" : angle,
              "pinned",
              foot && head ? "both" : foot ? "bottom" : head ? "top" : "",
              "lean",
              leans ? at.apply(level).minus(at.apply(level - 1)) : "",
              "support",
              level == bottom + 1 && bottom > 0 && objects.isHeld(rises ? line.from() : line.to())
                  ? Map.of()
                  : "");
      piece.load = line.load().times(1.0 / (top - bottom));
    }
  }

  private Node columnType(Line.Made made) {
    Shape shape = made.shape();
    Node.Fields sizes =
        switch (shape.kind()) {
          case CIRCLE -> Tree.fields(made.section().place, "diameter", millimetres(shape.depth()));
          case FLANGED ->
              Tree.fields(
                  made.section().place,
                  "outline",
                  shape.outline().stream()
                      .map(p -> List.of(millimetres(p.x()), millimetres(p.y())))
                      .toList());
          default ->
              Tree.fields(
                  made.section().place,
                  "size",
                  List.of(millimetres(shape.depth()), millimetres(shape.width())));
        };
    Node.Fields type = Merger.merge(sizes, grades(made));
    return steel(made)
        .filter(
            steel ->
                steel.has("PATTERN")
                    && !notes.count(
                        E2kNotes.BARS_TO_DESIGN, !steel.term("DESIGNCHECK").equals("CHECK"))
                    && shape.kind() != Shape.Kind.FLANGED)
        .map(steel -> Merger.merge(type, bars(steel)))
        .orElse(type);
  }

  private static double millimetres(double metres) {
    return Math.rint(1e4 * metres) / 10;
  }

  private Optional<Entry> steel(Line.Made made) {
    return objects.file.find("CONCRETESECTION", made.section().word(0));
  }

  /** Version 9 keeps the steel's strength with the concrete's. */
  private Node.Fields grades(Line.Made made) {
    double yield =
        steel(made)
                .flatMap(steel -> objects.file.find("MATERIAL", steel.text("LONGBARMATERIAL")))
                .orElse(made.material().entry())
                .number(0, "FY")
            * objects.file.per(2)
            / 1000;
    String named = steel(made).map(steel -> steel.term("LONGBARMATERIAL")).orElse("");
    return Tree.fields(
        made.section().place,
        "concrete",
        made.material().grade(),
        "rebar",
        named.matches("[BS][2-7]\\d\\d[ABC]?")
            ? named
            : yield >= 200 && yield < 780 ? "S" + Material.nominal(yield) : "");
  }

  /**
   * R-5-3 has five bars on a face along the depth and three along the width; C-8 has eight in a
   * ring.
   */
  private Node.Fields bars(Entry steel) {
    Place place = steel.place;
    List<String> pattern = List.of(steel.term("PATTERN").split("-", -1));
    ToDoubleFunction<String> diameter =
        key -> Math.rint(1000 * unit * Math.sqrt(4 * Math.abs(steel.number(0, key)) / Math.PI));
    double bar =
        steel.has("REBAR")
            ? Math.rint(
                1000
                    * unit
                    * objects
                        .file
                        .definition("REBARDEFINITION", steel.text("REBAR"), steel)
                        .positive("DIA"))
            : Math.min(
                diameter.applyAsDouble("LONGBARAREA"),
                diameter.applyAsDouble(
                    steel.has("CORNERBARAREA") ? "CORNERBARAREA" : "LONGBARAREA"));
    Node.Fields bars =
        pattern.size() == 3
            ? Tree.fields(
                place, "diameter", bar, "alongX", pattern.get(1), "alongY", pattern.get(2))
            : Tree.fields(place, "diameter", bar, "count", pattern.get(pattern.size() - 1));
    // Version 9 gives no hoops, and measures its cover to the centres of the bars.
    return !steel.has("CONFINEBARAREA")
        ? Tree.fields(place, "bars", bars)
        : Tree.fields(
            place,
            "bars",
            bars,
            "cover",
            millimetres(steel.number(0, "COVER") * unit),
            "hoops",
            Tree.fields(
                place,
                "diameter",
                diameter.applyAsDouble("CONFINEBARAREA"),
                "legsX",
                steel.text("NUMCONFINEBARS2"),
                "legsY",
                steel.text("NUMCONFINEBARS3"),
                "endSpacing",
                millimetres(steel.number(0, "CONFINEBARSPACING") * unit),
                "spiral",
                pattern.size() == 3 ? "" : steel.term("TRANSREINF").startsWith("SPIRAL")));
  }

  private void beam(Line line, Line.Made made, List<Draft.Piece> spandrels) {
    int level = draft.floors.at((line.from().z() + line.to().z()) / 2);
    if (notes.count(E2kNotes.FOUNDATIONS, level == 0)) {
      return;
    }
    Segment plan = new Segment(centroid(line, "I"), centroid(line, "J"));
    Optional<Draft.Piece> host =
        draft.at(level).stream()
            .filter(piece -> piece.kind == Draft.Kind.WALLS || spandrels.contains(piece))
            .filter(
                piece ->
                    Stream.of(0.0, 0.25, 0.5, 0.75, 1.0)
                        .allMatch(
                            f -> piece.plan.isWithinDistance(Shapes.of(plan.atFraction(f)), 0.05)))
            .findFirst();
    if (notes.count(E2kNotes.IN_WALLS, host.isPresent())) {
      host.orElseThrow().load = host.orElseThrow().load.plus(line.load());
      return;
    }
    notes.count(
        E2kNotes.OFF_LEVEL,
        draft.floors.misses(List.of(line.from(), line.to()))
            || draft.floors.at(line.from().z()) != draft.floors.at(line.to().z()));
    notes.count(E2kNotes.SHAPES, made.shape().kind() == Shape.Kind.FLANGED);
    boolean flat = Math.abs(line.axis2().z()) < FLAT;
    String type = made.section().word(0) + (flat ? " 90°" : "");
    List<Double> sides =
        List.of(millimetres(made.shape().web()), millimetres(made.shape().depth()));
    draft
        .types(Draft.Kind.BEAMS)
        .computeIfAbsent(
            type,
            name ->
                Merger.merge(
                    Tree.fields(
                        made.section().place,
                        "size",
                        flat ? List.of(sides.get(1), sides.get(0)) : sides),
                    grades(made)));
    draft.add(
                Draft.Kind.BEAMS,
                level,
                line.id(),
                Shapes.of(plan),
                line.entry().place,
                "from",
                plan.from(),
                "to",
                plan.to(),
                "type",
                type,
                "pinned",
                pinned(line, "start", "end"))
            .load =
        line.load();
  }
}
