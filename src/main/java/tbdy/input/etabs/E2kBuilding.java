package tbdy.input.etabs;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import tbdy.building.DesignerModel;
import tbdy.building.DesignerModel.Spot;
import tbdy.building.Point;
import tbdy.building.Quantity;
import tbdy.building.Shapes;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.common.Text;
import tbdy.input.file.Omissions;
import tbdy.input.file.Tree;

/** The building that an ETABS model stands for, as the tree of a building file. */
final class E2kBuilding {
  private final E2kObjects objects;
  private final Omissions notes;
  private final Draft draft;
  private final Place whole;

  E2kBuilding(E2kObjects objects) {
    this.objects = objects;
    notes = objects.notes;
    whole = objects.file.source.line(0);
    draft = new Draft(new Floors(objects, E2kFrames::fits));
    List<Face> faces = objects.faces.stream().filter(face -> !face.isOpening()).toList();
    E2kWalls walls =
        new E2kWalls(
            objects, draft, faces.stream().filter(face -> fits(face) && face.isWall()).toList());
    E2kFrames frames = new E2kFrames(objects, draft);
    objects.lines.forEach(line -> frames.add(line, walls.spandrels));
    faces.stream().filter(face -> !fits(face) || !face.isWall()).forEach(this::slab);
    objects.pins.forEach(pin -> draft.stray(pin.at(), pin.load()));
    draft.settle();
    notes.add(
        E2kNotes.SUPPORTS,
        (int)
            Stream.of(
                    objects.pins.stream().map(E2kObjects.Pin::entry),
                    objects.lines.stream().map(Line::entry),
                    faces.stream().map(Face::entry))
                .flatMap(Function.identity())
                .filter(
                    e ->
                        e.has("RESTRAINT")
                            ? !e.term("RESTRAINT").contains("UZ RX RY")
                            : e.keys().stream().anyMatch(key -> key.startsWith("SPRING")))
                .count());
  }

  private static boolean fits(Face face) {
    Face.Made made = face.made();
    return made != null
        && (!face.isWall() || made.material().isConcrete())
        && 1000 * made.thickness() + 0.01
            >= (face.isWall() ? Quantity.WALL_THICKNESS : Quantity.THICKNESS).least;
  }

  private void slab(Face face) {
    Face.Made made = face.made();
    int level = draft.floors.at(face.middle().z());
    Polygon outline = Shapes.polygon(face.corners().stream().map(Spot::plan).toList());
    if (notes.count(E2kNotes.FOUNDATIONS, level == 0 && !face.isWall())) {
      return;
    }
    if (made == null || !fits(face) || !outline.isValid() || outline.getArea() < 0.01) {
      notes.count(E2kNotes.NO_SECTION, made != null || !face.load().isNone());
      Load load =
          face.load().plus(Load.dead(made == null ? 0 : made.solid() * made.material().weight()));
      face.corners()
          .forEach(
              corner ->
                  draft.stray(
                      corner.plus(face.middle().plus(corner, -1), 0.5),
                      load.times(face.area() / face.corners().size())));
      return;
    }
    notes.count(
        E2kNotes.OFF_LEVEL,
        draft.floors.misses(face.corners()) || face.normal().unit().plan().length() > 0.02);
    List<Polygon> holes =
        objects.openingsIn(face).stream()
            .map(hole -> Shapes.polygon(hole.corners().stream().map(Spot::plan).toList()))
            .filter(Polygon::isValid)
            .flatMap(hole -> Shapes.polygons(Shapes.intersection(hole, outline)).stream())
            .filter(hole -> hole.getArea() > 0.01)
            .toList();
    Geometry solid = Shapes.difference(outline, Shapes.union(holes));
    if (solid.getArea() > 0.01) {
      Function<Polygon, List<Point>> corners =
          shape -> Shapes.points(shape.getExteriorRing()).stream().skip(1).toList();
      double slope = face.area() / outline.getArea();
      draft.add(
                  Draft.Kind.SLABS,
                  level,
                  face.id(),
                  solid,
                  face.entry().place,
                  "outline",
                  corners.apply(outline),
                  "openings",
                  holes.stream().map(corners).toList(),
                  "thickness",
                  Math.rint(1e4 * made.thickness()) / 10,
                  "ribbed",
                  made.solid() > made.thickness() ? true : "")
              .load =
          face.load()
              .times(slope)
              .plus(Load.dead((slope * made.solid() - made.thickness()) * made.material().weight()))
              .times(solid.getArea());
    }
  }

  Node.Fields tree() {
    Floors floors = draft.floors;
    notes.add(
        E2kNotes.BASEMENTS,
        (int)
            IntStream.range(1, floors.heights.size() - 1)
                .takeWhile(
                    level ->
                        draft.at(level).stream().anyMatch(piece -> piece.kind == Draft.Kind.WALLS)
                            && (floors.heights.get(level) <= 0.5
                                || wallLength(level) > 1.5 * wallLength(floors.heights.size() - 1)))
                .count());
    // Slabs have no type, so the building's own concrete is theirs.
    Material concrete =
        Stream.concat(
                objects.faces.stream()
                    .sorted(Comparator.comparing(Face::isWall))
                    .flatMap(face -> Stream.ofNullable(face.made()))
                    .map(Face.Made::material),
                objects.lines.stream()
                    .flatMap(line -> Stream.ofNullable(line.made()))
                    .map(Line.Made::material))
            .filter(Material::isConcrete)
            .findFirst()
            .orElseThrow(
                () -> E2kFile.damaged(whole, Text.of("beton malzemesi yok", "it has no concrete")));
    OptionalDouble liveShare = objects.loads.liveShare();
    return Tree.fields(
        whole,
        "format",
        1,
        "project",
        Tree.fields(
            whole,
            "name",
            objects.file.lines("TITLE2").stream()
                .flatMap(line -> line.words.stream())
                .findFirst()
                .orElse("")),
        "materials",
        Tree.fields(concrete.entry().place, "concrete", concrete.grade(), "rebar", commonSteel()),
        "storeys",
        IntStream.range(1, floors.heights.size())
            .mapToObj(
                i -> Tree.fields(whole, "name", floors.names.get(i), "height", floors.height(i)))
            .toList(),
        "columnTypes",
        draft.types(Draft.Kind.COLUMNS),
        "beamTypes",
        draft.types(Draft.Kind.BEAMS),
        "wallTypes",
        draft.types(Draft.Kind.WALLS),
        "columns",
        draft.entries(Draft.Kind.COLUMNS),
        "beams",
        draft.entries(Draft.Kind.BEAMS),
        "walls",
        draft.entries(Draft.Kind.WALLS),
        "slabs",
        draft.entries(Draft.Kind.SLABS),
        "declared",
        Tree.fields(
            whole,
            "weight",
            weight(),
            "n",
            liveShare.isPresent() ? Math.max(0, Math.min(1, liveShare.getAsDouble())) : "",
            "stiffness",
            stiffness()),
        "submitted",
        Tree.fields(whole, "leaveOutLoose", true),
        "importNotes",
        notes.nodes(whole));
  }

  private double wallLength(int level) {
    return draft.at(level).stream()
        .filter(piece -> piece.kind == Draft.Kind.WALLS)
        .mapToDouble(piece -> piece.plan.getLength())
        .sum();
  }

  /** The grade of all the frames' steel, for the walls and slabs; "" unless they share one. */
  private String commonSteel() {
    List<String> grades =
        Stream.of(Draft.Kind.COLUMNS, Draft.Kind.BEAMS)
            .flatMap(kind -> draft.types(kind).values().stream())
            .map(type -> ((Node.Fields) type).text("rebar"))
            .filter(grade -> !grade.isEmpty())
            .distinct()
            .toList();
    return grades.size() == 1 ? grades.get(0) : "";
  }

  /** What the designer's mass source counts above the base. */
  private Object weight() {
    DesignerModel model = new E2kModel(objects).model();
    double base = draft.floors.heights.get(0) + 0.05;
    ToDoubleFunction<List<Spot>> above =
        points -> points.stream().filter(p -> p.z() > base).count() / (double) points.size();
    double mass =
        model.frames().stream()
                .mapToDouble(
                    f -> f.mass() * above.applyAsDouble(List.of(f.from().joint(), f.to().joint())))
                .sum()
            + model.joints().stream()
                .mapToDouble(j -> j.mass() * above.applyAsDouble(List.of(j.at())))
                .sum()
            + model.areas().stream()
                .mapToDouble(a -> a.mass() * a.solidArea() * above.applyAsDouble(a.corners()))
                .sum();
    return mass > 0.1 ? Math.rint(mass * E2kFile.GRAVITY) : "";
  }

  /** The designer's factors on bending of frames, and on the axial stiffness of shells. */
  private Node stiffness() {
    Function<DoubleStream, List<Double>> distinct =
        factors ->
            factors
                .map(f -> Math.rint(1000 * Math.min(f, 1e6)) / 1000)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    Function<Boolean, List<Double>> frames =
        columns ->
            distinct.apply(
                objects.lines.stream()
                    .filter(line -> E2kFrames.fits(line) && line.isVertical() == columns)
                    .flatMapToDouble(
                        line ->
                            columns
                                ? DoubleStream.of(line.modifier("I2"), line.modifier("I3"))
                                : DoubleStream.of(line.modifier("I3"))));
    Function<Boolean, List<Double>> shells =
        walls ->
            distinct.apply(
                objects.faces.stream()
                    .filter(face -> fits(face) && face.isWall() == walls)
                    .mapToDouble(face -> face.modifier("F22")));
    return Tree.fields(
        whole,
        "beams",
        frames.apply(false),
        "columns",
        frames.apply(true),
        "walls",
        shells.apply(true),
        "slabs",
        shells.apply(false));
  }
}
