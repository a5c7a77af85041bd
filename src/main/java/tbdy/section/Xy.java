package tbdy.section;

/** A point of a section. */
public record Xy(double x, double y) {
  double along(double ux, double uy) {
    return x * ux + y * uy;
  }
}
