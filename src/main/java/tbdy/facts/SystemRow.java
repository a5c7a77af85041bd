package tbdy.facts;

/** A row of the table of structural systems, which a rule inserts. */
public record SystemRow(
    String code,
    double behaviourFactor,
    double overstrength,
    int leastHeightClass,
    String ductility,
    String carrier,
    String material,
    String connections) {
  public SystemRow(
      String code,
      double behaviourFactor,
      double overstrength,
      int leastHeightClass,
      String ductility,
      String carrier,
      String material) {
    this(code, behaviourFactor, overstrength, leastHeightClass, ductility, carrier, material, "");
  }

  /** Whether the row is for frames with these connections. */
  public boolean serves(String given) {
    return connections.isEmpty() || (!given.isEmpty() && connections.contains(given));
  }

  /** This row as the building's system in a direction. */
  public StructuralSystem along(String direction) {
    return new StructuralSystem(
        direction,
        code,
        behaviourFactor,
        overstrength,
        leastHeightClass,
        ductility,
        carrier,
        material);
  }
}
