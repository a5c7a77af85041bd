package tbdy.fem;

/**
 * The modes' amplitudes through one earthquake, kept so that any result's peak is quick to find.
 */
public final class History {
  private static final int BLOCK = 16;

  /**
   * A mode that can add less than this share of the largest mode's part to a result is left out.
   */
  private static final double NEGLIGIBLE = 1e-4;

  private final float[][] amplitudes;

  /** For each mode, its greatest magnitude in each block of time, and in all. */
  private final float[][] bounds;

  private final double[] peaks;
  private final int steps;

  /** A row for each mode. */
  public History(double[][] modal) {
    steps = modal[0].length;
    amplitudes = new float[modal.length][steps];
    bounds = new float[modal.length][(steps + BLOCK - 1) / BLOCK];
    peaks = new double[modal.length];
    for (int mode = 0; mode < modal.length; mode++) {
      for (int t = 0; t < steps; t++) {
        amplitudes[mode][t] = (float) modal[mode][t];
        bounds[mode][t / BLOCK] = Math.max(bounds[mode][t / BLOCK], Math.abs(amplitudes[mode][t]));
        peaks[mode] = Math.max(peaks[mode], Math.abs(modal[mode][t]));
      }
    }
  }

  /** The greatest magnitude in time of a result that has these values at unit amplitudes. */
  public double peak(double[] values) {
    double largest = 0;
    for (int mode = 0; mode < values.length; mode++) {
      largest = Math.max(largest, Math.abs(values[mode]) * peaks[mode]);
    }
    int[] modes = new int[values.length];
    int count = 0;
    double[] ceilings = new double[bounds[0].length];
    for (int mode = 0; mode < values.length; mode++) {
      double size = Math.abs(values[mode]);
      if (size * peaks[mode] > NEGLIGIBLE * largest) {
        modes[count++] = mode;
        float[] bound = bounds[mode];
        for (int block = 0; block < ceilings.length; block++) {
          ceilings[block] += size * bound[block];
        }
      }
    }
    int likeliest = 0;
    for (int block = 0; block < ceilings.length; block++) {
      likeliest = ceilings[block] > ceilings[likeliest] ? block : likeliest;
    }
    double peak = peakIn(likeliest, values, modes, count);
    for (int block = 0; block < ceilings.length; block++) {
      if (ceilings[block] > peak && block != likeliest) {
        peak = Math.max(peak, peakIn(block, values, modes, count));
      }
    }
    return peak;
  }

  private double peakIn(int block, double[] values, int[] modes, int count) {
    double peak = 0;
    for (int t = block * BLOCK; t < Math.min(steps, (block + 1) * BLOCK); t++) {
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum += values[modes[i]] * amplitudes[modes[i]][t];
      }
      peak = Math.max(peak, Math.abs(sum));
    }
    return peak;
  }
}
