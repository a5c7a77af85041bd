package tbdy.building;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the building stands on. */
public final class Foundations {
  private Foundations() {}

  /** A rectangular footing or pile cap, whose top is at the feet of its members. */
  public record Footing(
      @Key("Its name") String id,
      @Key(
              value = "What it is",
              oneOf = {"pad", "strip", "raft", "pile-cap"})
          String kind,
      @Key("The columns and walls on it; absent means all. Strips that cross share theirs.")
          List<String> members,
      @Key(value = "Along its own x", is = Quantity.PLAN) double length,
      @Key(value = "Along its own y", is = Quantity.PLAN) double width,
      @Key(value = "Its thickness", is = Quantity.BEAM_SIDE) double thickness,
      @Key(value = "Of its base below the ground's surface", is = Quantity.DEPTH) double depth,
      @Key("Its centre; absent means the middle of its members") @Nullable Point at,
      @Key(value = "Its x from global X, anticlockwise", is = Quantity.ANGLE)
          @Nullable Double angle,
      @Key(
              value = "Cast on compacted soil, precast on it, cast on concrete, or on rock",
              oneOf = {"soil", "precast", "concrete", "rock"})
          @Nullable String contact,
      @Key(
              value = "The angle of friction under it, where field tests give one",
              is = Quantity.FRICTION)
          @Nullable Double baseFriction,
      @Key(value = "Name in pileTypes", names = "pileTypes") @Nullable String pileType,
      @Key(value = "Piles in a row along its x", is = Quantity.COUNT) @Nullable Integer pilesX,
      @Key(value = "Piles in a row along its y", is = Quantity.COUNT) @Nullable Integer pilesY,
      @Key(value = "Between their centres", is = Quantity.PLAN) @Nullable Double pileSpacing,
      @Key(value = "Design strength of the piles and their soil as one block", is = Quantity.FORCE)
          @Nullable Double blockStrength,
      @Key(value = "Of a socket for a precast column", is = Quantity.ZONE)
          @Nullable Double socketDepth) {}

  /** A beam between two footings. */
  public record TieBeam(
      @Key("Its name") String id,
      @Key("Name in footings") String from,
      @Key("Name in footings") String to,
      @Key(value = "Its width", is = Quantity.BEAM_SIDE) double width,
      @Key(value = "Its depth", is = Quantity.BEAM_SIDE) double depth,
      @Key(value = "All its longitudinal bars", form = Notation.BARS) @Nullable String bars,
      @Key(value = "Its stirrups, such as Ø8/200", form = Notation.MESH) @Nullable String stirrups,
      @Key(value = "Of its underside above the footings' base", is = Quantity.GAP)
          @Nullable Double rise) {}

  /** A pile, with the declared results of its geotechnical analyses. */
  public record PileType(
      @Key(
              value = "What it is made of",
              oneOf = {"concrete", "steel"})
          String material,
      @Key(value = "Its diameter, or the side of a square one", is = Quantity.COLUMN_SIDE)
          double diameter,
      @Key("True for a square pile") @Nullable Boolean square,
      @Key(value = "A steel pipe's wall", is = Quantity.BAR) @Nullable Double thickness,
      @Key(value = "Below the cap", is = Quantity.DEPTH) double length,
      @Key(value = "Its rake from the vertical", is = Quantity.FRICTION) @Nullable Double angle,
      @Key(
              value = "Longitudinal bars of its upper part, or of a steel pile's plug",
              form = Notation.BARS)
          @Nullable String bars,
      @Key(value = "How far down they and the spiral reach; the plug's depth", is = Quantity.DEPTH)
          @Nullable Double cageLength,
      @Key(value = "The spiral there, such as Ø10/200", form = Notation.MESH)
          @Nullable String spiral,
      @Key(value = "Its pitch at the head", is = Quantity.SPACING) @Nullable Double endSpacing,
      @Key(value = "How far that pitch goes down", is = Quantity.ZONE) @Nullable Double endLength,
      @Key(value = "Characteristic shaft resistance", is = Quantity.FORCE) @Nullable Double shaft,
      @Key(value = "Characteristic tip resistance", is = Quantity.FORCE) @Nullable Double tip,
      @Key(value = "Design lateral resistance", is = Quantity.FORCE) @Nullable Double lateral,
      @Key(value = "Computed lateral displacement", is = Quantity.GAP)
          @Nullable Double displacement,
      @Key(value = "The displacement allowed", is = Quantity.GAP)
          @Nullable Double allowedDisplacement,
      @Key(value = "From kinematic interaction, unreduced", is = Quantity.MOMENT)
          @Nullable Double kinematicMoment,
      @Key(value = "From inertial interaction", is = Quantity.MOMENT)
          @Nullable Double inertialMoment,
      @Key(value = "From kinematic interaction", is = Quantity.FORCE)
          @Nullable Double kinematicShear,
      @Key(value = "Its flexural strength", is = Quantity.MOMENT) @Nullable Double momentStrength,
      @Key(value = "Its shear strength", is = Quantity.FORCE) @Nullable Double shearStrength,
      @Key(value = "Methods I and II: its plastic rotation", is = Quantity.RADIAN)
          @Nullable Double rotation,
      @Key(value = "That of its section as a column, by 5.8.1 or annex 5C", is = Quantity.RADIAN)
          @Nullable Double rotationLimit) {}
}
