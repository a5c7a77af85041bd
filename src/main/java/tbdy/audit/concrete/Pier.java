package tbdy.audit.concrete;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import tbdy.analysis.Effects;
import tbdy.analysis.Incoming;
import tbdy.analysis.Upright;
import tbdy.building.Axis;
import tbdy.building.Building;
import tbdy.building.Point;
import tbdy.facts.About;
import tbdy.facts.Input;
import tbdy.fem.SectionForces;
import tbdy.section.Surface;

/** A column or wall with its forces. Its directions are 0 and 1, along and across its frame. */
final class Pier {
  final Upright upright;
  final String id;
  final String storey;

  /** The height between the floor and the deepest beam above, in m. */
  final double clearHeight;

  /** At the foot and the head of that height. */
  final List<Effects> ends;

  final List<Gravity.Factored> gravity;
  final List<Combiner.Loading> loadings;
  private final double magnifier;
  private final Frame frame;

  Pier(Upright upright, Frame frame) {
    this.upright = upright;
    this.frame = frame;
    id = upright.member().id();
    Building.Storey own = frame.building.storeys().get(upright.storey());
    storey = own.name();
    double above = Math.min(0.8 * own.height(), deepest(upright.beams()));
    clearHeight = own.height() - above;
    // The model has beams on the floor level, so half of each is above it.
    double below =
        upright
            .below()
            .map(lower -> Math.min(0.8 * own.height(), deepest(lower.beams())))
            .orElse(0.0);
    double[] heights =
        upright.isWall()
            ? new double[] {0, own.height()}
            : new double[] {below / 2, own.height() - above / 2};
    magnifier = frame.session.number("k_sq", new About(id, storey, ""));
    ends = frame.cases.along(upright, heights);
    gravity = frame.gravity.of(response -> response.along(upright, heights));
    loadings = frame.combiner.loadings(ends.get(0), ends.get(1), magnifier);
  }

  static double deepest(List<Incoming> beams) {
    return beams.stream().mapToDouble(beam -> beam.span().depth()).max().orElse(0);
  }

  static double shear(SectionForces f, int direction) {
    return direction == 0 ? f.vy() : f.vz();
  }

  /** Positive where it compresses the side that the direction points to. */
  static double moment(SectionForces f, int direction) {
    return direction == 0 ? f.mz() : -f.my();
  }

  Point unit(int direction) {
    return direction == 0 ? upright.frame() : upright.frame().left();
  }

  /** The earthquake direction nearest to one of its own. */
  Axis axis(int direction) {
    return (Math.abs(upright.frame().x()) >= Math.sqrt(0.5) - 1e-9) == (direction == 0)
        ? Axis.X
        : Axis.Y;
  }

  int direction(Axis axis) {
    return axis(0) == axis ? 0 : 1;
  }

  About about(int direction) {
    return new About(id, storey, axis(direction).key());
  }

  /** mm². */
  double area() {
    return Math.rint(1e9 * upright.section().area()) / 1000;
  }

  /** Less a wall's openings. */
  double netArea() {
    return area()
        - (upright.isWall()
            ? new WallSteel(upright, frame.steel.materials).openWidth()
                * 1000
                * upright.section().thickness()
            : 0);
  }

  double fck() {
    return frame.steel.materials.fck(upright.type());
  }

  Input fyk() {
    return frame.steel.materials.fyk(upright.type());
  }

  Combiner.Extreme compression() {
    return frame.combiner.greatest(ends.get(0), f -> -f.n(), magnifier, false);
  }

  /** A member on the foundation has no beam under it, so its first section is its very foot. */
  Combiner.Extreme atFoundation(ToDoubleFunction<SectionForces> force, boolean brittle) {
    return frame.combiner.greatest(ends.get(0), force, magnifier, brittle);
  }

  double leastCompression() {
    return -frame.combiner.greatest(ends.get(1), SectionForces::n, magnifier, false).value();
  }

  /** The greatest seismic compression over Ac·fck. */
  double loadRatio() {
    return 1000 * compression().value() / (area() * fck());
  }

  Combiner.Extreme shear(int direction, boolean brittle) {
    return frame.combiner.magnitude(ends, f -> shear(f, direction), magnifier, brittle);
  }

  Combiner.Extreme moment(int end, int direction, boolean brittle) {
    return frame.combiner.magnitude(
        List.of(ends.get(end)), f -> moment(f, direction), magnifier, brittle);
  }

  /** The earthquake alone, along the nearest axis and before any combination. */
  double quake(int end, int direction, ToDoubleFunction<SectionForces> force) {
    return ends.get(end).quake(axis(direction), force);
  }

  /**
   * The flexural strengths at one end over the axial forces of the earthquake along a direction.
   *
   * @param sense which way the building sways along that direction; 0 for either
   */
  DoubleSummaryStatistics strengths(int end, int direction, int sense) {
    if (upright.pinned(end == 0 ? "bottom" : "top")) {
      return DoubleStream.of(0).summaryStatistics();
    }
    Surface surface = frame.steel.surface(upright);
    int global = sense * (int) Math.signum(unit(direction).dot(axis(direction).unit()));
    var range =
        loadings.stream()
            .filter(l -> l.leading() == axis(direction) && l.sense() * global >= 0)
            .mapToDouble(l -> -l.at(end).n())
            .summaryStatistics();
    // Strength is concave in the axial force: least at an end of the range, and perhaps greatest
    // within.
    DoubleStream.Builder strengths = DoubleStream.builder();
    int steps = sense == 0 ? 4 : 1;
    for (int i = 0; i <= steps; i++) {
      double axial = range.getMin() + (range.getMax() - range.getMin()) * i / steps;
      for (int side = -1;
          side <= (upright.section().legs().size() == 1 || upright.section().isRound() ? -1 : 1);
          side += 2) {
        strengths.add(surface.moment(axial, direction == 0 ? side : 0, direction == 0 ? 0 : side));
      }
    }
    return strengths.build().summaryStatistics();
  }
}
