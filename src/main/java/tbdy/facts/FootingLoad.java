package tbdy.facts;

/**
 * One force at the foot of a column or wall that stands on the foundation.
 *
 * @param force "N", "V" or "M"
 * @param inPlane whether it is a shear or moment in a wall's plane
 * @param total the greatest under the seismic combinations
 * @param quake the earthquake's part of that
 * @param amplified the greatest with the overstrength
 * @param strength of a wall in its plane, in bending
 */
public record FootingLoad(
    String id,
    String storey,
    String direction,
    String combination,
    String force,
    boolean inPlane,
    double total,
    double quake,
    double amplified,
    Input strength)
    implements Subject {}
