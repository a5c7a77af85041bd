package tbdy.input.etabs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tbdy.building.DesignerModel;
import tbdy.building.DesignerModel.Spot;

/** The designer's analysis model, as ETABS would build it from the objects. */
final class E2kModel {
  private static final List<String> FREEDOMS = List.of("UX", "UY", "UZ", "RX", "RY", "RZ");
  private static final Spot NONE = new Spot(0, 0, 0);

  /**
   * A modifier of zero would leave a mechanism, where ETABS leaves a member that carries nothing.
   */
  private static final double LEAST_MODIFIER = 1e-6;

  /** The mesh of a floor in version 9, which has no setting for it, in m. */
  private static final double OLD_MESH = 1.2;

  private final E2kObjects objects;
  private final E2kFile file;
  private final Map<Spot, List<Line>> meeting = new HashMap<>();

  E2kModel(E2kObjects objects) {
    this.objects = objects;
    file = objects.file;
    objects.lines.stream()
        .filter(line -> line.made() != null)
        .forEach(
            line ->
                Stream.of(line.from(), line.to())
                    .forEach(
                        end -> meeting.computeIfAbsent(end, spot -> new ArrayList<>()).add(line)));
  }

  DesignerModel model() {
    List<DesignerModel.Joint> joints =
        new ArrayList<>(objects.pins.stream().map(this::joint).toList());
    List<DesignerModel.Frame> frames = new ArrayList<>();
    for (Line line : objects.lines) {
      Line.Made made = line.made();
      if (made != null) {
        frames.add(frame(line, made));
      } else {
        Stream.of(line.from(), line.to())
            .forEach(
                end ->
                    joints.add(
                        new DesignerModel.Joint(
                            end, Collections.nCopies(6, 0.0), line.load().mass() / 2, null)));
      }
    }
    List<String> active =
        file.lines("ACTIVEDOF").stream()
            .map(line -> line.word(0).toUpperCase(Locale.ROOT))
            .toList();
    return new DesignerModel(
        objects.elevations,
        frames,
        objects.faces.stream()
            .filter(face -> !face.isOpening() && !face.isUnmeshable())
            .map(this::area)
            .toList(),
        joints,
        IntStream.range(0, 6)
            .filter(i -> active.stream().anyMatch(all -> !all.contains(FREEDOMS.get(i))))
            .boxed()
            .collect(Collectors.toSet()),
        objects.loads.lumped);
  }

  private DesignerModel.Joint joint(E2kObjects.Pin pin) {
    Entry entry = pin.entry();
    Entry spring =
        entry.has("SPRINGPROP")
            ? file.definition("POINTSPRING", entry.text("SPRINGPROP"), entry)
            : entry;
    List<Double> springs =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    entry.term("RESTRAINT").contains(FREEDOMS.get(i))
                        ? Double.POSITIVE_INFINITY
                        : Math.max(
                                0,
                                spring.number(
                                    0,
                                    FREEDOMS.get(i),
                                    "SPRING" + FREEDOMS.get(i),
                                    "SPRINGK" + FREEDOMS.get(i)))
                            * file.per(i < 3 ? 1 : -1))
            .toList();
    return new DesignerModel.Joint(
        pin.at(),
        springs,
        pin.load().mass() + objects.loads.addedMass(entry, 0, "MASSUXUY", "UXMASS", "MASSXY"),
        entry.has("DIAPH") ? diaphragm(entry) : null);
  }

  /** One name is a separate diaphragm in each storey. */
  private String diaphragm(Entry entry) {
    return file.find("DIAPHRAGM", entry.text("DIAPH"))
        .filter(d -> !d.term("TYPE").contains("SEMI"))
        .map(d -> d.word(0) + " " + entry.word(1))
        .orElse("");
  }

  private DesignerModel.Frame frame(Line line, Line.Made made) {
    Entry entry = line.entry();
    List<String> modifiers = List.of("A", "J", "I2", "I3", "A2", "A3");
    List<Double> rigidities =
        IntStream.range(0, 6)
            .mapToObj(
                i -> {
                  double modulus =
                      i == 1 || i > 3 ? made.material().shearModulus() : made.material().modulus();
                  double property =
                      made.shape().properties().get(i) * line.modifier(modifiers.get(i));
                  // No shear area means no shear strain.
                  return modulus
                      * (i > 3 && property == 0
                          ? 1e6
                          : Math.max(
                              property,
                              LEAST_MODIFIER * Math.max(1e-9, made.shape().properties().get(i))));
                })
            .toList();
    double clear = Math.max(0, line.length() - endLength(line, "I") - endLength(line, "J"));
    String option = entry.term("SELFWEIGHTOPTION");
    boolean whole =
        option.startsWith("FULL")
            || (!option.startsWith("CLEAR") && Math.abs(line.axis1().z()) > 0.5);
    double own =
        made.shape().area()
            * objects.loads.density(made.material(), line.modifier("M"), line.modifier("W"));
    Entry spring =
        entry.has("SPRINGPROP")
            ? file.definition("LINESPRING", entry.text("SPRINGPROP"), entry)
            : entry;
    return new DesignerModel.Frame(
        end(line, "I"),
        end(line, "J"),
        line.axis2(),
        rigidities,
        own * (whole ? line.length() : clear)
            + line.load().mass()
            + objects.loads.addedMass(entry, 1, "ADDEDMASS", "LINEMASS") * line.length(),
        IntStream.rangeClosed(1, 3)
            .mapToObj(i -> Math.max(0, spring.number(0, "U" + i, "SPRINGK" + i)) * file.per(2))
            .toList());
  }

  /** Offsets change the stiffness only where the file says so. */
  private DesignerModel.End end(Line line, String end) {
    return new DesignerModel.End(
        end.equals("I") ? line.from() : line.to(),
        line.entry().yes("TRANSFORMSTIFF") ? line.offset(end, file.length) : NONE,
        Math.max(0, Math.min(1, line.entry().number(0, "RIGIDZONE"))) * endLength(line, end),
        line.released(end));
  }

  /**
   * As given, or else the part of a beam within a column, and of a column's top within its beams.
   */
  private double endLength(Line line, String end) {
    if (line.entry().has("LENGTHOFFI") || line.entry().has("LENGTHOFFJ")) {
      return Math.max(0, line.entry().number(0, "LENGTHOFF" + end)) * file.length;
    }
    return meeting.getOrDefault(end.equals("I") ? line.from() : line.to(), List.of()).stream()
        .filter(
            other ->
                other.isVertical() != line.isVertical() && (end.equals("J") || !line.isVertical()))
        .mapToDouble(
            other -> {
              Shape shape = requireNonNull(other.made()).shape();
              double along = Math.abs(other.axis2().plan().dot(line.axis1().plan()));
              double across = Math.abs(other.axis2().plan().cross(line.axis1().plan()));
              return line.isVertical()
                  ? shape.depth()
                  : Math.min(shape.depth() / along, shape.width() / across) / 2;
            })
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private DesignerModel.Area area(Face face) {
    Entry entry = face.entry();
    Face.Made made = face.made();
    double angle = Math.toRadians(entry.number(0, "ANG"));
    Spot level =
        face.normal().unit().plan().length() < 1e-3
            ? new Spot(Math.cos(angle), Math.sin(angle), 0)
            : new Spot(0, 0, 1).cross(face.normal()).unit();
    Entry spring =
        entry.has("SPRINGPROP")
            ? file.definition("AREASPRING", entry.text("SPRINGPROP"), entry)
            : entry;
    return new DesignerModel.Area(
        face.corners(),
        objects.openingsIn(face).stream().map(Face::corners).toList(),
        level,
        made == null ? null : plate(face, made),
        face.load().mass()
            + objects.loads.addedMass(entry, 2, "ADDEDMASS", "AREAMASS")
            + (made == null
                ? 0
                : made.solid()
                    * objects.loads.density(
                        made.material(), face.modifier("M"), face.modifier("W"))),
        Math.max(0, spring.number(0, "U3", "SPRINGK3")) * file.per(3),
        diaphragm(entry),
        division(face, made == null || made.membrane()));
  }

  private DesignerModel.Plate plate(Face face, Face.Made made) {
    ToDoubleFunction<String> factor = name -> Math.max(LEAST_MODIFIER, face.modifier(name));
    Material material = made.material();
    double axial = material.modulus() * made.thickness();
    double depth = made.section().number(made.thickness() / file.length, "TB") * file.length;
    return new DesignerModel.Plate(
        axial * factor.applyAsDouble("F11"),
        axial * factor.applyAsDouble("F22"),
        material.shearModulus() * made.thickness() * factor.applyAsDouble("F12"),
        made.membrane()
            ? 0
            : material.modulus()
                * Math.pow(Math.abs(depth), 3)
                / 12
                * Math.sqrt(factor.applyAsDouble("M11") * factor.applyAsDouble("M22")),
        material.poisson());
  }

  /** By default ETABS leaves a wall whole, and cuts a membrane only at beams and walls. */
  private DesignerModel.Division division(Face face, boolean membrane) {
    Entry entry = face.entry();
    String type = entry.term("OBJMESHTYPE");
    boolean asked = !Set.of("", "DEFAULT", "NOAUTOMESH").contains(type);
    double usual =
        file.options("AUTOMESHOPTIONS")
            .number(OLD_MESH / file.length, face.isWall() ? "WALLMESHMAXSIZE" : "FLOORMESHMAXSIZE");
    boolean whole = type.equals("NOAUTOMESH") || (!asked && (membrane || face.isWall()));
    return new DesignerModel.Division(
        (int) Math.min(50, entry.number(0, "MESHFLOORN1", "MESHWALLN1", "MESHWALLH")),
        (int) Math.min(50, entry.number(0, "MESHFLOORN2", "MESHWALLN2", "MESHWALLV")),
        whole
            ? Double.POSITIVE_INFINITY
            : Math.max(0.3, entry.number(usual, "MAXMESHSIZE") * file.length));
  }
}
