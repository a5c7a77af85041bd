package tbdy.fem;

/** The two loops that the analysis spends most of its time in. */
final class Vectors {
  private Vectors() {}

  /** Adds to part of a vector the first so many columns, each times its factor. */
  static void add(
      double[] target, int from, int to, double[][] columns, double[] factors, int count) {
    int q = 0;
    for (; q + 3 < count; q += 4) {
      addFour(target, from, to, columns, factors, q);
    }
    for (; q < count; q++) {
      double[] column = columns[q];
      double factor = factors[q];
      for (int i = from; i < to; i++) {
        target[i] += factor * column[i];
      }
    }
  }

  /** Arrays that share one index are what the compiler turns into vector instructions. */
  private static void addFour(
      double[] target, int from, int to, double[][] columns, double[] factors, int q) {
    double[] first = columns[q];
    double[] second = columns[q + 1];
    double[] third = columns[q + 2];
    double[] fourth = columns[q + 3];
    double a = factors[q];
    double b = factors[q + 1];
    double c = factors[q + 2];
    double d = factors[q + 3];
    for (int i = from; i < to; i++) {
      target[i] += a * first[i] + b * second[i] + (c * third[i] + d * fourth[i]);
    }
  }

  /** Over the length of the first; two sums, so that neither addition waits for the other. */
  static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      even += a[i] * b[i] + a[i + 1] * b[i + 1];
      odd += a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      even += a[i] * b[i];
    }
    return even + odd;
  }
}
