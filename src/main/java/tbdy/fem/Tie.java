package tbdy.fem;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Springs against the difference of two motions. Very stiff ones join parts that share no node. */
public final class Tie implements Element {
  /** Some hundreds of times the stiffest member, and far from where rounding would tell. */
  public static final double RIGID = 1e10;

  private final List<MeshNode> nodes;

  /** A row for each spring: its stretch, from the nodes' freedoms. */
  private final DMatrixRMaj stretch;

  private final double[] springs;

  private Tie(Motion a, Motion b, DMatrixRMaj directions, double[] springs) {
    this.springs = springs;
    nodes = Stream.concat(a.terms.keySet().stream(), b.terms.keySet().stream()).distinct().toList();
    DMatrixRMaj none = new DMatrixRMaj(6, 6);
    DMatrixRMaj difference = new DMatrixRMaj(6, 6 * nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      CommonOps_DDRM.insert(
          CommonOps_DDRM.subtract(
              b.terms.getOrDefault(nodes.get(i), none),
              a.terms.getOrDefault(nodes.get(i), none),
              null),
          difference,
          0,
          6 * i);
    }
    stretch =
        CommonOps_DDRM.mult(
            directions, difference, new DMatrixRMaj(springs.length, difference.numCols));
  }

  /** A spring for each of the six freedoms, at the first motion's point. */
  public static Tie springs(Motion a, Motion b, double... springs) {
    return new Tie(a, b.at(a.point()), CommonOps_DDRM.identity(6), springs.clone());
  }

  public static Tie rigid(Motion a, Motion b) {
    return springs(a, b, RIGID, RIGID, RIGID, RIGID, RIGID, RIGID);
  }

  /** One spring along the line between the two points. */
  public static Tie strut(Motion a, Motion b, double stiffness) {
    Vec3 u = b.point().minus(a.point()).unit();
    return new Tie(
        a,
        b,
        DMatrixRMaj.wrap(1, 6, new double[] {u.x(), u.y(), u.z(), 0, 0, 0}),
        new double[] {stiffness});
  }

  @Override
  public List<MeshNode> nodes() {
    return nodes;
  }

  @Override
  public DMatrixRMaj stiffness() {
    return CommonOps_DDRM.multTransA(
        stretch, forces(), new DMatrixRMaj(stretch.numCols, stretch.numCols));
  }

  /** A row for each spring: its force. */
  DMatrixRMaj forces() {
    DMatrixRMaj forces = stretch.copy();
    CommonOps_DDRM.multRows(springs, forces);
    return forces;
  }
}
