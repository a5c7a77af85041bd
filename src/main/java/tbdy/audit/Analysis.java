package tbdy.audit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tbdy.building.Point;

/**
 * The computed results, as far as the input let the analysis go. Maps are keyed as the result file
 * is, hold a Double or a String, and lack what was not computed.
 *
 * @param directions by "x" and "y"
 */
public record Analysis(
    Map<String, Object> parameters,
    Map<String, Boolean> irregularities,
    Map<String, Map<String, Object>> directions,
    List<Mode> modes,
    List<StoreyResult> storeys,
    List<MemberResult> members,
    List<BeamResult> beams,
    List<SpectrumPoint> spectrum) {

  /** A mode's period and its shares of the mass. */
  public record Mode(double period, double massX, double massY) {}

  /** A storey's mass, and its results by "x" and "y". */
  public record StoreyResult(
      String name,
      double elevation,
      double mass,
      Point massCentre,
      Map<String, Map<String, Object>> along) {}

  /** Magnitudes at a member's foot under one direction's earthquake. */
  public record QuakeForces(double axial, double shear, double moment) {}

  /**
   * A column's or wall's extremes over the seismic combinations, in its local axes.
   *
   * @param shearX with the earthquake's part times the overstrength
   * @param momentX the moment that goes with the shear along local x
   */
  public record Envelope(
      double mostCompression,
      double leastCompression,
      double shearX,
      double shearY,
      double momentX,
      double momentY) {}

  /** A column or wall in one storey; axial forces are at its foot, compression positive. */
  public record MemberResult(
      String id,
      String storey,
      boolean wall,
      double dead,
      double live,
      Map<String, QuakeForces> quake,
      @Nullable Envelope design) {}

  /** A span's extremes over the seismic combinations; hogging is at the faces of its supports. */
  public record BeamResult(
      String id,
      String storey,
      double clearLength,
      double hoggingStart,
      double sagging,
      double hoggingEnd,
      double shear) {}

  /** Accelerations in g at a period. */
  public record SpectrumPoint(double period, double elastic, double reducedX, double reducedY) {}
}
