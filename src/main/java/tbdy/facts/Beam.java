package tbdy.facts;

/**
 * A span; lengths in mm, strengths in MPa.
 *
 * @param frame whether its line is joined rigidly to a column, or to a wall in the wall's plane,
 *     and is no cantilever
 * @param confined whether one of its own ends is
 * @param linksWalls whether it joins two walls in their plane
 * @param rib whether the file gives it as a rib or a band of the slab; it is then no frame beam
 * @param clearLength of its line between columns or walls
 * @param supportWidth the least, across the beam; 0 where neither end is on a column or wall
 * @param fewestBars on either face, anywhere
 * @param leastTopSteel anywhere along it
 * @param supportTopSteel the greater of the two supports'
 * @param supportSteel top and bottom together, the greater of the two supports'
 * @param webTies the spacing of the crossties between web bars
 * @param legSpacing between stirrup legs, across the beam
 */
public record Beam(
    String id,
    String storey,
    boolean frame,
    boolean confined,
    boolean linksWalls,
    boolean rib,
    double width,
    double depth,
    double clearLength,
    double slabThickness,
    double supportWidth,
    double compression,
    double fck,
    Input fyk,
    Input effectiveDepth,
    Input thinnestBar,
    Input thickestBar,
    Input fewestBars,
    Input leastTopSteel,
    Input supportTopSteel,
    Input supportSteel,
    Input webSteel,
    Input webDiameter,
    Input webSpacing,
    Input webTies,
    Input stirrupDiameter,
    Input legSpacing,
    Input firstStirrup,
    Input endLength,
    Input endSpacing)
    implements Subject {}
