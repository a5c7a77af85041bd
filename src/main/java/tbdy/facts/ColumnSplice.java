package tbdy.facts;

/**
 * How a column's bars are lapped and ended; lengths in mm.
 *
 * @param inMiddle 1 where the lap is in the middle of the height, else 0
 * @param share of the bars lapped at one section
 * @param tension whether any combination puts bars in tension
 * @param continues whether a column stands on it
 * @param offset the most that a face of that column lies inside this one's
 */
public record ColumnSplice(
    String id,
    String storey,
    Input inMiddle,
    Input length,
    Input spacing,
    Input share,
    Input steelRatio,
    Input barDiameter,
    Input hoopDiameter,
    double shortSide,
    double fck,
    Input fyk,
    boolean tension,
    boolean continues,
    double offset,
    double jointDepth)
    implements Subject {}
