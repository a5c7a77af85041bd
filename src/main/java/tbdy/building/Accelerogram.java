package tbdy.building;

import java.util.Arrays;

/** One component of a recorded ground motion: accelerations in g at equal steps of time. */
public final class Accelerogram {
  private final double step;
  private final double[] samples;

  public Accelerogram(double step, double[] samples) {
    this.step = step;
    this.samples = samples.clone();
  }

  /** In s. */
  public double step() {
    return step;
  }

  public int size() {
    return samples.length;
  }

  public double[] samples() {
    return samples.clone();
  }

  public Accelerogram times(double scale) {
    return new Accelerogram(step, Arrays.stream(samples).map(a -> scale * a).toArray());
  }
}
