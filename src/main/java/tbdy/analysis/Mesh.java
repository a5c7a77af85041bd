package tbdy.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tbdy.building.Point;
import tbdy.building.Segment;
import tbdy.common.BadInputException;
import tbdy.common.Problem;
import tbdy.common.Text;
import tbdy.fem.Bar;
import tbdy.fem.BarSection;
import tbdy.fem.MechanismException;
import tbdy.fem.MeshNode;
import tbdy.fem.Structure;
import tbdy.fem.Vec3;

/** The nodes and bars that stand for a layout's joints and members. */
final class Mesh {
  /**
   * A member's bar.
   *
   * @param offset from the member's start to the bar's, past the rigid zone
   */
  record Placed(Bar bar, double offset) {}

  final Structure structure = new Structure();
  final BarSections sections;
  private final Layout layout;
  private final Map<Joint, MeshNode> nodes = new LinkedHashMap<>();
  private final Map<Object, Placed> bars = new HashMap<>();
  private final Map<Joint, Double> beamDepths = new HashMap<>();

  Mesh(Layout layout, Settings settings) {
    this.layout = layout;
    sections = new BarSections(layout.building(), settings);
    for (Level level : layout.levels()) {
      for (Span span : level.spans()) {
        add(span, sections.of(span, level), settings.jointZones());
      }
      for (Upright upright : level.uprights()) {
        add(upright, sections.of(upright), settings.jointZones());
      }
    }
    for (Span span : layout.groundSpans) {
      add(span, sections.ofFooting(span), 0);
      Stream.of(span.start, span.end).forEach(end -> structure.pin(node(end.joint())));
    }
    layout.levels().get(0).uprights().stream()
        .filter(upright -> !beamDepths.containsKey(upright.foot.root()))
        .forEach(upright -> structure.fix(node(upright.foot)));
  }

  MeshNode node(Joint joint) {
    return nodes.computeIfAbsent(joint.root(), j -> structure.node(inSpace(j.position, j.level)));
  }

  Placed of(Span span) {
    return requireNonNull(bars.get(span));
  }

  Placed of(Upright upright) {
    return requireNonNull(bars.get(upright));
  }

  Vec3 inSpace(Point point, int level) {
    return new Vec3(point.x(), point.y(), layout.building().elevation(level));
  }

  static Vec3 horizontal(Point vector) {
    return new Vec3(vector.x(), vector.y(), 0);
  }

  /** Says which members a mechanism moves. */
  BadInputException explain(MechanismException mechanism) {
    List<Problem> problems = new ArrayList<>();
    for (MeshNode loose : mechanism.nodes()) {
      // A diaphragm's own node is no joint; any joint of its floor will do.
      Joint joint =
          nodes.entrySet().stream()
              .filter(e -> e.getValue().position().z() == loose.position().z())
              .min(
                  Comparator.comparingDouble(
                      e -> e.getValue().position().minus(loose.position()).length()))
              .orElseThrow()
              .getKey();
      problems.add(
          layout.problem(
              joint.member,
              Text.of(
                  "%s katında mekanizma var: sistem burada dirençsiz hareket ediyor. Mafsalları"
                      + " ('pinned') azaltın ya da bir mesnet ekleyin.",
                  "there is a mechanism in storey %s: the structure moves here with no resistance."
                      + " Remove a hinge ('pinned') or add a support.",
                  layout.building().storeys().get(Math.max(0, joint.level)).name())));
    }
    return new BadInputException(problems);
  }

  private void add(Span span, BarSection section, double rigidShare) {
    Segment line = span.line();
    double from = rigidShare * span.start.inside();
    double to = line.length() - rigidShare * span.end.inside();
    Bar bar =
        new Bar(
            new Bar.End(
                node(span.start.joint()),
                inSpace(line.at(from), span.storey()),
                span.start.pinned()),
            new Bar.End(
                node(span.end.joint()), inSpace(line.at(to), span.storey()), span.end.pinned()),
            horizontal(line.direction().left()),
            section);
    bars.put(span, new Placed(structure.add(bar), from));
    Stream.of(span.start, span.end)
        .filter(end -> !end.pinned())
        .forEach(end -> beamDepths.merge(end.joint().root(), span.depth(), Math::max));
  }

  private void add(Upright upright, BarSection section, double rigidShare) {
    // Beams lie on the floor level, so half a joint is above it and half below. Walls have none.
    double height = layout.building().storeys().get(upright.storey()).height();
    ToDoubleFunction<Joint> zone =
        joint ->
            upright.isWall()
                ? 0
                : Math.min(
                    0.4 * height, rigidShare * beamDepths.getOrDefault(joint.root(), 0.0) / 2);
    double bottom = zone.applyAsDouble(upright.foot);
    double top = zone.applyAsDouble(upright.head);
    Point centre = upright.section.centre();
    Bar bar =
        new Bar(
            new Bar.End(
                node(upright.foot),
                inSpace(centre, upright.storey() - 1).plus(Vec3.UP.times(bottom)),
                upright.pinned("bottom")),
            new Bar.End(
                node(upright.head),
                inSpace(centre, upright.storey()).minus(Vec3.UP.times(top)),
                upright.pinned("top")),
            horizontal(upright.section.localX),
            section);
    bars.put(upright, new Placed(structure.add(bar), bottom));
  }
}
