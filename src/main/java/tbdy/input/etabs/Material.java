package tbdy.input.etabs;

/**
 * A material, in kN, m and t.
 *
 * @param strength of concrete, in MPa; 0 for anything else
 */
record Material(
    double modulus, double poisson, double weight, double density, double strength, Entry entry) {

  static Material of(E2kFile file, String name, Entry user) {
    Entry entry = file.definition("MATERIAL", name, user);
    double weight = entry.number(0, "WEIGHTPERVOLUME", "W") * file.per(3);
    return new Material(
        entry.positive("E", "E1") * file.per(2),
        Math.max(0, Math.min(0.49, entry.number(0, "U", "U12"))),
        weight,
        entry.number(weight / E2kFile.GRAVITY / file.per(4), "M", "MASSPERVOLUME") * file.per(4),
        entry.term("DESIGNTYPE", "TYPE").equals("CONCRETE")
            ? entry.number(0, "FC") * file.per(2) / 1000
            : 0,
        entry);
  }

  double shearModulus() {
    return modulus / (2 * (1 + poisson));
  }

  boolean isConcrete() {
    return strength >= 10;
  }

  String grade() {
    return "C" + nominal(strength);
  }

  /** In whole MPa, downwards; but 250 kgf/cm² stands for 25 MPa, though it is 2% less. */
  static long nominal(double strength) {
    double metric = strength * 10 / E2kFile.GRAVITY;
    return Math.abs(metric - Math.rint(metric)) < 0.002
        ? Math.round(metric)
        : (long) (strength + 0.01);
  }
}
