package tbdy.facts;

import tbdy.common.Text;

/**
 * One face of a beam, in an end quarter or the middle half; lengths in mm.
 *
 * @param atSupport whether it is at an end that frames into a column or wall
 * @param moment the greatest that puts this face in tension, under any combination
 * @param otherSteel on the opposite face
 */
public record BeamSection(
    String id,
    String storey,
    Text section,
    String combination,
    boolean top,
    boolean midspan,
    boolean atSupport,
    boolean frame,
    double width,
    double fck,
    Input fyk,
    double moment,
    Input strength,
    Input steel,
    Input otherSteel,
    Input effectiveDepth)
    implements Subject {}
