package tbdy.fem;

import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A Timoshenko bar. Each end hangs on its node by a rigid arm, and may have releases. */
public final class Bar implements Element {
  /**
   * One end of the flexible length, and the node that holds it.
   *
   * @param released the local freedoms, 0 to 5, that carry nothing
   */
  public record End(MeshNode node, Vec3 point, Set<Integer> released) {
    /** A hinge frees bending about both axes. */
    public End(MeshNode node, Vec3 point, boolean hinged) {
      this(node, point, hinged ? Set.of(4, 5) : Set.of());
    }
  }

  private static final int[] PLANE_XY = {1, 5, 7, 11};
  private static final int[] PLANE_XZ = {2, 4, 8, 10};

  private final End start;
  private final End end;
  private final double length;
  private final Vec3[] axes;
  private final double shearRatioY;
  private final double shearRatioZ;

  /** Node displacements to local end displacements. */
  private final DMatrixRMaj transform = new DMatrixRMaj(12, 12);

  /** Clamped end forces to end forces with the hinges freed. */
  private final DMatrixRMaj release = CommonOps_DDRM.identity(12);

  /** Node displacements to local end forces. */
  private final DMatrixRMaj response = new DMatrixRMaj(12, 12);

  /** Local x runs from start to end; local y is the part of {@code towardsY} across it. */
  public Bar(End start, End end, Vec3 towardsY, BarSection section) {
    this.start = start;
    this.end = end;
    Vec3 along = end.point().minus(start.point());
    length = along.length();
    Vec3 x = along.unit();
    Vec3 z = x.cross(towardsY).unit();
    axes = new Vec3[] {x, z.cross(x), z};
    shearRatioY = 12 * section.bendingZ() / (section.shearY() * length * length);
    shearRatioZ = 12 * section.bendingY() / (section.shearZ() * length * length);

    DMatrixRMaj local = new DMatrixRMaj(12, 12);
    spring(local, 0, section.axial() / length);
    spring(local, 3, section.torsion() / length);
    bending(local, PLANE_XY, section.bendingZ(), shearRatioY, length);
    bending(local, PLANE_XZ, section.bendingY(), shearRatioZ, -length);
    attach(start, 0, local);
    attach(end, 6, local);
    CommonOps_DDRM.mult(local, transform, response);
  }

  public double length() {
    return length;
  }

  @Override
  public List<MeshNode> nodes() {
    return List.of(start.node(), end.node());
  }

  @Override
  public DMatrixRMaj stiffness() {
    return CommonOps_DDRM.multTransA(transform, response, new DMatrixRMaj(12, 12));
  }

  /** The section forces at the start that these node displacements cause. */
  SectionForces atStart(double[] displacements) {
    int first = 6 * start.node().index();
    int second = 6 * end.node().index();
    return new SectionForces(
        force(0, displacements, first, second),
        force(1, displacements, first, second),
        force(2, displacements, first, second),
        force(3, displacements, first, second),
        force(4, displacements, first, second),
        force(5, displacements, first, second));
  }

  /** Unrolled, since every bar is read in every mode of every case. */
  private double force(int row, double[] u, int a, int b) {
    double[] k = response.data;
    int i = 12 * row;
    return 0
        - (k[i] * u[a] + k[i + 6] * u[b])
        - (k[i + 1] * u[a + 1] + k[i + 7] * u[b + 1])
        - (k[i + 2] * u[a + 2] + k[i + 8] * u[b + 2])
        - (k[i + 3] * u[a + 3] + k[i + 9] * u[b + 3])
        - (k[i + 4] * u[a + 4] + k[i + 10] * u[b + 4])
        - (k[i + 5] * u[a + 5] + k[i + 11] * u[b + 5]);
  }

  /** Adds the node loads that are equivalent to loads on the bar. */
  void addNodeLoads(List<BarLoad> loads, double[] nodeLoads) {
    double[] global =
        CommonOps_DDRM.multTransA(transform, equivalent(loads), new DMatrixRMaj(12, 1)).data;
    for (int k = 0; k < 6; k++) {
      nodeLoads[6 * start.node().index() + k] += global[k];
      nodeLoads[6 * end.node().index() + k] += global[6 + k];
    }
  }

  /** The section forces at the start under these loads, with both nodes held still. */
  SectionForces heldAtStart(List<BarLoad> loads) {
    double[] f = equivalent(loads).data;
    return new SectionForces(f[0], f[1], f[2], f[3], f[4], f[5]);
  }

  /** The section forces at a distance from the start, by statics from those at the start. */
  SectionForces at(double distance, SectionForces atStart, List<BarLoad> loads) {
    SectionForces forces = atStart.further(distance);
    for (BarLoad load : loads) {
      if (load.from() < distance) {
        double reach = Math.min(load.to(), distance);
        double share =
            load.to() > load.from() ? (reach - load.from()) / (load.to() - load.from()) : 1;
        Vec3 p = toLocal(load.total());
        SectionForces own = new SectionForces(p.x(), p.y(), p.z(), 0, 0, 0);
        forces = forces.plus(own.further(distance - (load.from() + reach) / 2), -share);
      }
    }
    return forces;
  }

  private Vec3 toLocal(Vec3 v) {
    return new Vec3(axes[0].dot(v), axes[1].dot(v), axes[2].dot(v));
  }

  private DMatrixRMaj equivalent(List<BarLoad> loads) {
    DMatrixRMaj clamped = new DMatrixRMaj(12, 1);
    for (BarLoad load : loads) {
      // The shape functions are cubic, so two Gauss points are exact.
      Vec3 half = toLocal(load.total()).times(0.5);
      for (int side = -1; side <= 1; side += 2) {
        double xi =
            (load.from() + load.to() + side * (load.to() - load.from()) / Math.sqrt(3))
                / (2 * length);
        clamped.data[0] += half.x() * (1 - xi);
        clamped.data[6] += half.x() * xi;
        transverse(clamped.data, PLANE_XY, half.y(), xi, shearRatioY, length);
        transverse(clamped.data, PLANE_XZ, half.z(), xi, shearRatioZ, -length);
      }
    }
    return CommonOps_DDRM.mult(release, clamped, new DMatrixRMaj(12, 1));
  }

  private static void transverse(
      double[] f, int[] at, double load, double xi, double phi, double signedLength) {
    double p = load / (1 + phi);
    double toEnd = p * (xi * xi * (3 - 2 * xi) + phi * xi);
    f[at[0]] += load - toEnd;
    f[at[1]] += p * signedLength * xi * (1 - xi) * (1 - xi + phi / 2);
    f[at[2]] += toEnd;
    f[at[3]] -= p * signedLength * xi * (1 - xi) * (xi + phi / 2);
  }

  private static void spring(DMatrixRMaj k, int at, double stiffness) {
    k.set(at, at, stiffness);
    k.set(at + 6, at + 6, stiffness);
    k.set(at, at + 6, -stiffness);
    k.set(at + 6, at, -stiffness);
  }

  /** The length is negative in the xz plane, where a positive rotation lowers the far end. */
  private static void bending(DMatrixRMaj k, int[] at, double rigidity, double phi, double l) {
    double near = (4 + phi) * l * l;
    double far = (2 - phi) * l * l;
    double[][] pattern = {
      {12, 6 * l, -12, 6 * l},
      {6 * l, near, -6 * l, far},
      {-12, -6 * l, 12, -6 * l},
      {6 * l, far, -6 * l, near}
    };
    double scale = rigidity / (Math.abs(l * l * l) * (1 + phi));
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        k.set(at[i], at[j], scale * pattern[i][j]);
      }
    }
  }

  private void attach(End side, int offset, DMatrixRMaj local) {
    Vec3 arm = side.point().minus(side.node().position());
    for (int i = 0; i < 3; i++) {
      Vec3 lever = arm.cross(axes[i]);
      for (int j = 0; j < 3; j++) {
        transform.set(offset + i, offset + j, axes[i].get(j));
        transform.set(offset + i, offset + 3 + j, lever.get(j));
        transform.set(offset + 3 + i, offset + 3 + j, axes[i].get(j));
      }
    }
    for (int freedom = 0; freedom < 6; freedom++) {
      // Releasing one end's torsion or axial force leaves the other's with nothing to release.
      if (side.released().contains(freedom) && local.get(offset + freedom, offset + freedom) > 0) {
        condense(local, offset + freedom);
      }
    }
  }

  private void condense(DMatrixRMaj local, int freedom) {
    DMatrixRMaj step = CommonOps_DDRM.identity(12);
    for (int i = 0; i < 12; i++) {
      step.add(i, freedom, -local.get(i, freedom) / local.get(freedom, freedom));
    }
    CommonOps_DDRM.mult(step, release.copy(), release);
    DMatrixRMaj before = local.copy();
    CommonOps_DDRM.mult(step, before, local);
    for (int i = 0; i < 144; i++) {
      // What cancels must be exactly zero, or rounding would pass for stiffness in a mechanism.
      if (Math.abs(local.data[i]) < 1e-11 * Math.abs(before.data[i])) {
        local.data[i] = 0;
      }
    }
  }
}
