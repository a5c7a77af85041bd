package tbdy.building;

/** The two ways in which annex 15C strengthens an infill wall; lengths in mm. */
public final class Strengthening {
  static final String RECESS = "From the wall's face to the face of the frame";

  private Strengthening() {}

  /** Mesh-reinforced plaster. */
  public record Plaster(
      @Key(value = "Thickness of the layer", is = Quantity.ZONE) double thickness,
      @Key(value = "Cover of the mesh", is = Quantity.ZONE) double cover,
      @Key(value = "Compressive strength, MPa", is = Quantity.POSITIVE) double strength,
      @Key(value = "The mesh, the same both ways", form = Notation.MESH) String mesh,
      @Key(value = "Design yield strength of the mesh, MPa", is = Quantity.POSITIVE) double fyd,
      @Key(value = RECESS, is = Quantity.ZONE) double recess,
      @Key(value = "Diameter of the dowels into the frame", is = Quantity.BAR) double dowelDiameter,
      @Key(value = "Their depth", is = Quantity.ZONE) double dowelDepth,
      @Key(value = "Their spacing", is = Quantity.SPACING) double dowelSpacing,
      @Key(value = "Ties into the wall, in a square metre", is = Quantity.NOT_NEGATIVE)
          double tiesPerM2,
      @Key(value = "Their diameter", is = Quantity.BAR) double tieDiameter,
      @Key(value = "Their depth", is = Quantity.ZONE) double tieDepth) {}

  /** Diagonal strips of fibre polymer, on both faces. */
  public record Strips(
      @Key(value = "Width of a strip", is = Quantity.ZONE) double width,
      @Key(value = "Thickness of the fibre, both faces together", is = Quantity.POSITIVE)
          double thickness,
      @Key(value = "Its modulus, MPa", is = Quantity.POSITIVE) double modulus,
      @Key(value = RECESS, is = Quantity.ZONE) double recess,
      @Key(value = "Side of the square sheet at each corner", is = Quantity.ZONE)
          double cornerSheet,
      @Key(value = "Spacing of the bolts through the wall", is = Quantity.ZONE) double boltSpacing,
      @Key(value = "From a bolt to the strip's edge", is = Quantity.ZONE) double boltEdge,
      @Key(value = "Anchors in line with a strip, at each corner", is = Quantity.COUNT) int anchors,
      @Key(value = "Width of the sheet rolled into an anchor", is = Quantity.ZONE)
          double anchorWidth,
      @Key(value = "Diameter of an anchor's hole", is = Quantity.BAR) double holeDiameter,
      @Key(value = "Depth of that hole", is = Quantity.ZONE) double holeDepth) {}
}
