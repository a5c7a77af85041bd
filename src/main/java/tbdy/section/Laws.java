package tbdy.section;

/**
 * A rectangular stress block for concrete, and elastic-plastic steel.
 *
 * @param blockDepth as a share of the depth to the neutral axis
 * @param crushingStrain at the most compressed fibre
 */
public record Laws(
    double blockStress,
    double blockDepth,
    double crushingStrain,
    double yieldStress,
    double steelModulus) {}
