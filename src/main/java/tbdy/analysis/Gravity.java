package tbdy.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import tbdy.building.BeamType;
import tbdy.building.Building;
import tbdy.building.Members;
import tbdy.building.Point;
import tbdy.building.Segment;
import tbdy.building.Shapes;
import tbdy.fem.Loads;
import tbdy.fem.MeshNode;
import tbdy.fem.SectionForces;
import tbdy.fem.Vec3;

/** Puts the building's weight and loads on the mesh, and sums what each floor weighs. */
final class Gravity {
  /** A load along a wall bears on this many points of each leg. */
  private static final int WALL_PARTS = 24;

  private final Map<Action, Loads> loads = new EnumMap<>(Action.class);

  final Masses masses;

  private final Mesh mesh;
  private final Settings settings;
  private final Building building;
  private final Tributaries tributaries;

  Gravity(Layout layout, Mesh mesh, Settings settings) {
    this.mesh = mesh;
    this.settings = settings;
    building = layout.building();
    tributaries = layout.tributaries;
    masses = new Masses(layout);
    for (Level level : layout.levels()) {
      level.uprights().forEach(upright -> weigh(upright, level));
      level.spans().forEach(span -> weigh(span, level));
      if (!settings.deductOverlaps()) {
        level.seats.forEach(this::weigh);
      }
      level.parts.forEach(part -> part.panels.forEach(panel -> weigh(panel, level, part)));
    }
  }

  Loads of(Action action) {
    return loads.computeIfAbsent(action, a -> new Loads());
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
    WallMesh.Piece piece = mesh.walls.pieces.get(upright);
    if (piece != null) {
      Stream.of(piece.foot(), piece.head())
          .forEach(
              edge ->
                  edge.shares()
                      .forEach((node, share) -> of(Action.DEAD).add(node, 2, -share * weight / 2)));
      of(Action.DEAD).correct(piece.placed().foot(), new SectionForces(-weight / 2, 0, 0, 0, 0, 0));
      of(Action.DEAD).correct(piece.placed().head(), new SectionForces(weight / 2, 0, 0, 0, 0, 0));
    } else if (mesh.of(upright) instanceof Placed.Bars bar) {
      bar.load(of(Action.DEAD), bar.start(), bar.end(), down(weight));
    }
    double atHead = settings.massAtHeads() ? 1 : 0.5;
    List<Segment> lines = upright.isWall() ? section.legs() : List.of();
    masses.add(upright.head, section.moments.times(atHead * weight / section.area()), lines);
    if (upright.footing != Footing.FOUNDATION) {
      masses.add(
          upright.foot, section.moments.times((1 - atHead) * weight / section.area()), lines);
    }
    if (upright.member() instanceof Members.Wall wall) {
      for (Segment leg : section.legs()) {
        carry(Action.DEAD, upright, leg, requireNonNullElse(wall.dead(), 0.0) * leg.length());
        carry(Action.LIVE, upright, leg, requireNonNullElse(wall.live(), 0.0) * leg.length());
      }
    } else if (upright.member() instanceof Members.Column column) {
      Segment centre = new Segment(section.centre(), section.centre());
      carry(Action.DEAD, upright, centre, requireNonNullElse(column.dead(), 0.0));
      carry(Action.LIVE, upright, centre, requireNonNullElse(column.live(), 0.0));
    }
  }

  /** A load along a line on a member's head. */
  private void carry(Action action, Upright upright, Segment line, double total) {
    if (total > 0) {
      masses.add(
          upright.head,
          AreaMoments.along(line, total * (action == Action.LIVE ? settings.liveShare() : 1)),
          line.length() > 0 ? List.of(line) : List.of());
      for (int i = 0; i < WALL_PARTS; i++) {
        load(action, upright.head, line.atFraction((i + 0.5) / WALL_PARTS), total / WALL_PARTS);
      }
    }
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
      double live = requireNonNullElse(span.beam().live(), 0.0) * line.length();
      if (live > 0) {
        load(
            Action.LIVE,
            span,
            span.line().station(line.from()),
            span.line().station(line.to()),
            live);
      }
      masses.add(
          span.start.joint(),
          AreaMoments.along(line, weight + settings.liveShare() * live),
          List.of(line));
    }
  }

  private void weigh(BeamCutter.Seat seat) {
    double weight = lineLoad(seat.beam()) * seat.line().length();
    load(Action.DEAD, seat.joint(), seat.line().middle(), weight);
    double live = requireNonNullElse(seat.beam().live(), 0.0) * seat.line().length();
    load(Action.LIVE, seat.joint(), seat.line().middle(), live);
    masses.add(
        seat.joint(),
        AreaMoments.along(seat.line(), weight + settings.liveShare() * live),
        List.of(seat.line()));
  }

  private double lineLoad(Members.Beam beam) {
    BeamType type = building.typeOf(beam);
    return settings.unitWeight() * type.width() * type.depth() / 1e6
        + requireNonNullElse(beam.dead(), 0.0);
  }

  private void weigh(Panel panel, Level level, Level.Part part) {
    double dead =
        settings.unitWeight() * (panel.thickness() + panel.ribVolume()) + panel.slab.dead();
    double snow = requireNonNullElse(panel.slab.snow(), 0.0);
    masses.add(
        part, panel, dead + settings.liveShare() * panel.slab.live() + settings.snowShare() * snow);
    FloorMesh floor = mesh.floors.get(part);
    Map<MeshNode, Double> areas = floor != null && floor.bends ? floor.areas(panel) : Map.of();
    areas.forEach(
        (node, area) -> {
          of(Action.DEAD).add(node, 2, -area * dead);
          of(Action.LIVE).add(node, 2, -area * panel.slab.live());
          of(Action.SNOW).add(node, 2, -area * snow);
        });
    if (!areas.isEmpty()) {
      return;
    }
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
    Placed.Bars placed = mesh.of(span);
    double start = placed.start();
    double end = placed.end();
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
    placed.load(of(action), from, to, down(weight));
  }

  private void load(Action action, Joint joint, Point point, double weight) {
    of(action)
        .addThroughArm(
            mesh.joints.at(joint, point), mesh.inSpace(point, joint.level), down(weight));
  }

  private static Vec3 down(double weight) {
    return Vec3.UP.times(-weight);
  }
}
