package tbdy.facts;

import tbdy.common.Text;

/**
 * A frame beam's end in its support; lengths in mm.
 *
 * @param through whether a beam at least as deep carries on from the far face of the column
 * @param room from the near face to the inside of the far hoops
 * @param barDiameter the thickest
 */
public record BeamAnchor(
    String id,
    String storey,
    Text section,
    boolean through,
    Input room,
    Input barDiameter,
    double fck,
    Input fyk)
    implements Subject {}
