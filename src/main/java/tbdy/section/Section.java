package tbdy.section;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Concrete and bars, about the origin of their coordinates. Bars displace no concrete.
 *
 * @param rings the outline anticlockwise, and any holes clockwise
 */
public record Section(List<List<Xy>> rings, List<Rebar> bars, Laws laws) {
  private static final int BISECTIONS = 50;

  /** A force with its moments. */
  public record Resultant(double axial, double momentX, double momentY) {}

  public static List<Xy> rectangle(double left, double bottom, double right, double top) {
    return List.of(
        new Xy(left, bottom), new Xy(right, bottom), new Xy(right, top), new Xy(left, top));
  }

  /** A polygon with the circle's area. */
  public static List<Xy> circle(double diameter) {
    int sides = 48;
    double step = 2 * Math.PI / sides;
    double radius = diameter / 2 * Math.sqrt(step / Math.sin(step));
    return IntStream.range(0, sides)
        .mapToObj(i -> new Xy(radius * Math.cos(i * step), radius * Math.sin(i * step)))
        .toList();
  }

  /** The moment that it can take at an axial force, with its neutral axis square to (ux, uy). */
  public double uniaxial(double ux, double uy, double axial) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (atCrushing(ux, uy, middle).axial() < axial) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Resultant found = atCrushing(ux, uy, (low + high) / 2);
    return found.momentX() * ux + found.momentY() * uy;
  }

  /**
   * What it carries as the fibre furthest along the unit vector (ux, uy) crushes.
   *
   * @param progress c / (c + h): 0 is pure tension and 1 pure compression
   */
  public Resultant atCrushing(double ux, double uy, double progress) {
    double top = extreme(ux, uy);
    double depth =
        (top + extreme(-ux, -uy)) * Math.max(progress, 1e-9) / Math.max(1 - progress, 1e-9);
    double[] sums = new double[3];
    for (List<Xy> ring : rings) {
      addBlock(ring, ux, uy, top - laws.blockDepth() * depth, sums);
    }
    for (Rebar bar : bars) {
      double strain = laws.crushingStrain() * (1 - (top - bar.at().along(ux, uy)) / depth);
      double force =
          bar.area()
              * Math.max(
                  -laws.yieldStress(), Math.min(laws.yieldStress(), laws.steelModulus() * strain));
      sums[0] += force;
      sums[1] += force * bar.at().x();
      sums[2] += force * bar.at().y();
    }
    return new Resultant(sums[0] / 1e3, sums[1] / 1e6, sums[2] / 1e6);
  }

  double extreme(double ux, double uy) {
    double extreme = Double.NEGATIVE_INFINITY;
    for (List<Xy> ring : rings) {
      for (Xy corner : ring) {
        extreme = Math.max(extreme, corner.along(ux, uy));
      }
    }
    return extreme;
  }

  /** Green's theorem about a point on the block's edge, where the edge itself adds nothing. */
  private void addBlock(List<Xy> ring, double ux, double uy, double edge, double[] sums) {
    double level = Math.max(edge, -extreme(-ux, -uy));
    double ox = level * ux;
    double oy = level * uy;
    for (int i = 0; i < ring.size(); i++) {
      Xy a = ring.get(i);
      Xy b = ring.get((i + 1) % ring.size());
      double overA = a.along(ux, uy) - level;
      double overB = b.along(ux, uy) - level;
      if (overA > 0 || overB > 0) {
        double from = overA < 0 ? overA / (overA - overB) : 0;
        double to = overB < 0 ? overA / (overA - overB) : 1;
        double x1 = a.x() + from * (b.x() - a.x());
        double y1 = a.y() + from * (b.y() - a.y());
        double x2 = a.x() + to * (b.x() - a.x());
        double y2 = a.y() + to * (b.y() - a.y());
        double force = laws.blockStress() * ((x1 - ox) * (y2 - oy) - (x2 - ox) * (y1 - oy)) / 2;
        sums[0] += force;
        sums[1] += force * (ox + x1 + x2) / 3;
        sums[2] += force * (oy + y1 + y2) / 3;
      }
    }
  }
}
