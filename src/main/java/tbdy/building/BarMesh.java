package tbdy.building;

/** Bars at a spacing, as written "Ø12/200"; in mm. */
public record BarMesh(double diameter, double spacing) {
  public static BarMesh parse(String text) {
    return new BarMesh(
        Notation.MESH.firstNumber(text),
        Double.parseDouble(text.substring(text.indexOf('/') + 1).strip()));
  }

  /** mm² in each mm. */
  public double areaPerLength() {
    return BarSet.areaOf(diameter) / spacing;
  }
}
