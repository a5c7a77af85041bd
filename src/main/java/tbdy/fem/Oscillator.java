package tbdy.fem;

import java.util.Arrays;

/**
 * One damped freedom under a ground motion that is straight between its samples, solved exactly.
 */
public final class Oscillator {
  private Oscillator() {}

  /**
   * ω² times the displacement at each sample, from rest; in the unit of the ground's acceleration.
   */
  public static double[] pseudoAcceleration(
      double[] ground, double step, double period, double damping) {
    if (period == 0) {
      return Arrays.stream(ground).map(a -> -a).toArray();
    }
    double omega = 2 * Math.PI / period;
    double damped = omega * Math.sqrt(1 - damping * damping);
    double decay = Math.exp(-damping * omega * step);
    double cos = decay * Math.cos(damped * step);
    double sin = decay * Math.sin(damped * step);
    double[] response = new double[ground.length];
    double speed = 0;
    for (int i = 1; i < ground.length; i++) {
      // The ramp's own steady answer, and a free vibration that makes up the state at its start.
      double slope = (ground[i - 1] - ground[i]) / step;
      double steady = -ground[i - 1] - 2 * damping * slope / omega;
      double a = response[i - 1] - steady;
      double b = (speed - slope + damping * omega * a) / damped;
      response[i] = steady + slope * step + a * cos + b * sin;
      speed = slope - damping * omega * (a * cos + b * sin) + damped * (b * cos - a * sin);
    }
    return response;
  }

  /** The ordinate of the response spectrum. */
  public static double peak(double[] ground, double step, double period, double damping) {
    return Arrays.stream(pseudoAcceleration(ground, step, period, damping))
        .map(Math::abs)
        .max()
        .orElse(0);
  }
}
