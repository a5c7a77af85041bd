package tbdy.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import tbdy.building.BeamType;
import tbdy.building.Building;
import tbdy.building.Members;
import tbdy.building.Point;
import tbdy.building.Segment;
import tbdy.building.Shapes;
import tbdy.fem.Bar;
import tbdy.fem.BarLoad;
import tbdy.fem.Loads;
import tbdy.fem.Vec3;

/** Puts the building's weight and loads on the mesh, and sums what each floor weighs. */
final class Gravity {
  private final Map<Action, Loads> loads = new EnumMap<>(Action.class);

  /** The seismic weight at each floor, in kN. */
  final List<AreaMoments> weights = new ArrayList<>();

  private final Mesh mesh;
  private final Settings settings;
  private final Building building;
  private final Tributaries tributaries = new Tributaries();

  Gravity(Layout layout, Mesh mesh, Settings settings) {
    this.mesh = mesh;
    this.settings = settings;
    building = layout.building();
    layout.levels().forEach(level -> weights.add(AreaMoments.NONE));
    for (int i = 0; i < weights.size(); i++) {
      Level level = layout.levels().get(i);
      level.uprights().forEach(upright -> weigh(upright, level));
      level.spans().forEach(span -> weigh(span, level));
      if (!settings.deductOverlaps()) {
        level.seats.forEach(this::weigh);
      }
      for (Panel panel : level.panels) {
        weigh(panel, level, i);
      }
    }
  }

  Loads of(Action action) {
    return loads.computeIfAbsent(action, a -> new Loads());
  }

  private void addWeight(int level, AreaMoments weight) {
    if (level >= 0) {
      weights.set(level, weights.get(level).plus(weight));
    }
  }

  /** The volume of the slabs within a shape, where overlaps are deducted. */
  private double sharedWithSlabs(Geometry shape, double depth, Level level) {
    return settings.deductOverlaps()
        ? level.panels.stream()
            .mapToDouble(p -> p.areaIn(shape) * Math.min(depth, p.thickness()))
            .sum()
        : 0;
  }

  private void weigh(Upright upright, Level level) {
    PlanSection section = upright.section;
    double height = building.storeys().get(upright.storey()).height();
    double weight =
        settings.unitWeight()
            * Math.max(
                0, section.area() * height - sharedWithSlabs(section.footprint, height, level));
    Bar bar = mesh.of(upright).bar();
    of(Action.DEAD).add(bar, new BarLoad(0, bar.length(), down(weight)));
    AreaMoments half = section.moments.times(weight / 2 / section.area());
    addWeight(upright.storey(), half);
    addWeight(upright.storey() - 1, half);
  }

  private void weigh(Span span, Level level) {
    Segment drawn = span.beam().line();
    Segment line =
        settings.deductOverlaps()
            ? span.clear()
            : new Segment(
                drawn.atFraction(drawn.nearestFraction(span.line().from())),
                drawn.atFraction(drawn.nearestFraction(span.line().to())));
    if (line.length() > 0) {
      double shared =
          sharedWithSlabs(
              Shapes.strip(line, -span.width() / 2, span.width() / 2), span.depth(), level);
      double weight =
          Math.max(0, lineLoad(span.beam()) * line.length() - settings.unitWeight() * shared);
      load(
          Action.DEAD,
          span,
          span.line().station(line.from()),
          span.line().station(line.to()),
          weight);
      addWeight(span.storey(), AreaMoments.along(line, weight));
    }
  }

  private void weigh(BeamCutter.Seat seat) {
    double weight = lineLoad(seat.beam()) * seat.line().length();
    load(Action.DEAD, seat.joint(), seat.line().middle(), weight);
    addWeight(seat.joint().level, AreaMoments.along(seat.line(), weight));
  }

  private double lineLoad(Members.Beam beam) {
    BeamType type = building.typeOf(beam);
    return settings.unitWeight() * type.width() * type.depth() / 1e6
        + requireNonNullElse(beam.dead(), 0.0);
  }

  private void weigh(Panel panel, Level level, int index) {
    double dead = settings.unitWeight() * panel.thickness() + panel.slab.dead();
    double snow = requireNonNullElse(panel.slab.snow(), 0.0);
    addWeight(
        index,
        panel.moments.times(
            dead + settings.liveShare() * panel.slab.live() + settings.snowShare() * snow));
    List<Tributaries.Carrier> carriers = Tributaries.carriers(panel, level);
    List<List<Tributaries.Share>> shares = tributaries.share(panel, carriers);
    for (int k = 0; k < carriers.size(); k++) {
      for (Tributaries.Share share : shares.get(k)) {
        load(Action.DEAD, carriers.get(k), share, dead);
        load(Action.LIVE, carriers.get(k), share, panel.slab.live());
        load(Action.SNOW, carriers.get(k), share, snow);
      }
    }
  }

  private void load(
      Action action, Tributaries.Carrier carrier, Tributaries.Share share, double pressure) {
    Span span = carrier.span();
    double weight = pressure * share.area();
    if (weight > 0 && span != null) {
      double station = share.fraction() * span.line().length();
      load(action, span, station, station, weight);
    } else if (weight > 0) {
      load(action, carrier.joint(), carrier.line().atFraction(share.fraction()), weight);
    }
  }

  /** Spreads a weight between two stations; what lies over a rigid zone goes to its joint. */
  private void load(Action action, Span span, double from, double to, double weight) {
    Mesh.Placed placed = mesh.of(span);
    double start = placed.offset();
    double end = start + placed.bar().length();
    if (from < start - 1e-9 || to > end + 1e-9) {
      boolean atStart = from < start - 1e-9;
      double split = atStart ? Math.min(to, start) : Math.max(from, end);
      double outside =
          to > from ? weight * (atStart ? split - from : to - split) / (to - from) : weight;
      load(
          action,
          (atStart ? span.start : span.end).joint(),
          span.line().at((split + (atStart ? from : to)) / 2),
          outside);
      if (outside < weight * (1 - 1e-12)) {
        load(action, span, atStart ? split : from, atStart ? to : split, weight - outside);
      }
      return;
    }
    of(action).add(placed.bar(), new BarLoad(from - start, to - start, down(weight)));
  }

  private void load(Action action, Joint joint, Point point, double weight) {
    of(action).addThroughArm(mesh.node(joint), mesh.inSpace(point, joint.level), down(weight));
  }

  private static Vec3 down(double weight) {
    return Vec3.UP.times(-weight);
  }
}
