package tbdy.facts;

/**
 * What can yield at one end of a column; flexural strengths in kNm.
 *
 * @param atBeams whether beams frame in there
 * @param own the column's greatest strength over its axial forces
 * @param columns the sum at the joint, for the sense in which they are relatively weakest
 * @param beams the sum at the joint for that same sense
 * @param mostBeams the greater sum of the two senses
 * @param share this column's part of the earthquake moments at the joint
 */
public record Hinge(
    boolean atBeams, Input own, Input columns, Input beams, Input mostBeams, double share) {}
