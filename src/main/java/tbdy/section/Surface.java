package tbdy.section;

import java.util.Arrays;

/**
 * A section's interaction surface of axial force and two moments. It is flat between computed
 * points, which lie on the true surface, so it errs slightly to the safe side.
 */
public final class Surface {
  private static final int ANGLES = 72;
  private static final int DEPTHS = 160;

  private final double[][] axial = new double[ANGLES][DEPTHS + 1];
  private final double[][] momentX = new double[ANGLES][DEPTHS + 1];
  private final double[][] momentY = new double[ANGLES][DEPTHS + 1];

  public Surface(Section section) {
    double width = section.extreme(1, 0) + section.extreme(-1, 0);
    double height = section.extreme(0, 1) + section.extreme(0, -1);
    for (int k = 0; k < ANGLES; k++) {
      // Even steps for the section squeezed to a square, or a long wall would get few where it
      // matters.
      double ux = Math.cos(2 * Math.PI * k / ANGLES) / width;
      double uy = Math.sin(2 * Math.PI * k / ANGLES) / height;
      double length = Math.hypot(ux, uy);
      for (int i = 0; i <= DEPTHS; i++) {
        Section.Resultant r =
            section.atCrushing(ux / length, uy / length, Math.pow((double) i / DEPTHS, 1.5));
        axial[k][i] = r.axial();
        momentX[k][i] = r.momentX();
        momentY[k][i] = r.momentY();
      }
    }
  }

  public double pureCompression() {
    return axial[0][DEPTHS];
  }

  /** Negative. */
  public double pureTension() {
    return axial[0][0];
  }

  /**
   * The size of the greatest moment in the direction (mx, my) that goes with an axial force. It is
   * 0 where the section cannot carry that force at its origin.
   */
  public double moment(double force, double mx, double my) {
    if (force >= pureCompression() || force <= pureTension()) {
      return 0;
    }
    double size = Math.hypot(mx, my);
    double ux = size == 0 ? 1 : mx / size;
    double uy = size == 0 ? 0 : my / size;
    double ahead = 0;
    boolean behind = false;
    Xy previous = contour(ANGLES - 1, force);
    for (int k = 0; k < ANGLES; k++) {
      Xy next = contour(k, force);
      double a = previous.along(-uy, ux);
      double b = next.along(-uy, ux);
      if ((a < 0) != (b < 0)) {
        double reach =
            previous.along(ux, uy) + a / (a - b) * (next.along(ux, uy) - previous.along(ux, uy));
        ahead = Math.max(ahead, reach);
        behind |= reach <= 0;
      }
      previous = next;
    }
    return behind ? ahead : 0;
  }

  private Xy contour(int angle, double force) {
    int found = Arrays.binarySearch(axial[angle], force);
    int upper = Math.min(DEPTHS, Math.max(1, found >= 0 ? found : -found - 1));
    double step = axial[angle][upper] - axial[angle][upper - 1];
    double share = step > 0 ? (force - axial[angle][upper - 1]) / step : 0;
    return new Xy(
        momentX[angle][upper - 1] + share * (momentX[angle][upper] - momentX[angle][upper - 1]),
        momentY[angle][upper - 1] + share * (momentY[angle][upper] - momentY[angle][upper - 1]));
  }
}
