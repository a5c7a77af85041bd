package tbdy.input.etabs;

/**
 * What an object carries beyond its own weight, in kN, and the mass that the designer counts for
 * it, in t; for an area, on each square metre.
 */
record Load(double dead, double live, double snow, double mass) {
  static final Load NONE = new Load(0, 0, 0, 0);

  static Load dead(double weight) {
    return new Load(weight, 0, 0, 0);
  }

  Load plus(Load other) {
    return new Load(dead + other.dead, live + other.live, snow + other.snow, mass + other.mass);
  }

  Load times(double k) {
    return new Load(k * dead, k * live, k * snow, k * mass);
  }

  boolean isNone() {
    return dead == 0 && live == 0 && snow == 0;
  }
}
