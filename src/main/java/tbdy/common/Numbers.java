package tbdy.common;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** How numbers are compared and shown. */
public final class Numbers {
  private static final double TOLERANCE = 1e-9;

  private static final double[] POWERS =
      IntStream.range(0, 23).mapToDouble(n -> Math.pow(10, n)).toArray();

  private Numbers() {}

  /** Whether a ≤ b to a relative 1e-9, so that a value on its limit meets it. */
  public static boolean atMost(double a, double b) {
    return a <= b + TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
  }

  /** Four significant digits, or the whole number where that has more. */
  public static String show(double value) {
    return show(value, 4);
  }

  public static String show(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (Math.abs(value) >= POWERS[digits]) {
      return Long.toString(Math.round(value));
    }
    if (Math.abs(value) < 1e-9) {
      return "0";
    }
    return significant(value, digits).toPlainString();
  }

  public static BigDecimal round(double value, int digits) {
    return value == 0 ? BigDecimal.ZERO : significant(value, digits);
  }

  /** Far quicker than rounding the exact binary value, and a report shows millions of numbers. */
  private static BigDecimal significant(double value, int digits) {
    int scale = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    long figures =
        Math.round(
            Math.abs(value)
                * (scale >= 0 && scale < POWERS.length ? POWERS[scale] : Math.pow(10, scale)));
    while (figures != 0 && figures % 10 == 0) {
      figures /= 10;
      scale--;
    }
    return BigDecimal.valueOf(value < 0 ? -figures : figures, scale);
  }
}
