package tbdy.facts;

/**
 * A column between its two joints, swaying in one direction.
 *
 * @param onColumn whether it stands on another column
 * @param below the joint under it, if so
 * @param shear from the earthquake in this direction alone
 * @param loadRatio its greatest compression over Ac·fck
 */
public record ColumnEnds(
    String id,
    String storey,
    String direction,
    double clearHeight,
    Hinge foot,
    Hinge head,
    boolean onColumn,
    About below,
    double shear,
    double loadRatio)
    implements Subject {}
