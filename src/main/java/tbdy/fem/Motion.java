package tbdy.fem;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The three translations and three rotations at a point, as a linear function of some nodes'. */
public final class Motion {
  final Map<MeshNode, DMatrixRMaj> terms = new LinkedHashMap<>();
  private final Vec3 point;

  private Motion(Vec3 point) {
    this.point = point;
  }

  /** The ground's. */
  public static Motion none(Vec3 point) {
    return new Motion(point);
  }

  public static Motion of(MeshNode node) {
    return between(List.of(node), new double[] {1});
  }

  /** Interpolated, with weights that sum to 1. */
  public static Motion between(List<MeshNode> nodes, double[] weights) {
    Vec3 point = Vec3.ZERO;
    for (int i = 0; i < weights.length; i++) {
      point = point.plus(nodes.get(i).position().times(weights[i]));
    }
    Motion motion = new Motion(point);
    for (int i = 0; i < weights.length; i++) {
      if (Math.abs(weights[i]) > 1e-12) {
        motion.terms.put(nodes.get(i), CommonOps_DDRM.identity(6));
        CommonOps_DDRM.scale(weights[i], requireNonNull(motion.terms.get(nodes.get(i))));
      }
    }
    return motion;
  }

  /**
   * The rigid motion that best fits a stretch of a straight line of nodes. A moment on it acts as a
   * couple over that stretch, however fine the mesh.
   *
   * @param from a distance from the first node
   */
  public static Motion fitted(List<MeshNode> line, double from, double to) {
    Vec3 origin = line.get(0).position();
    Vec3 along = line.get(line.size() - 1).position().minus(origin).unit();
    Motion motion = new Motion(origin.plus(along.times((from + to) / 2)));
    for (int i = 0; i + 1 < line.size(); i++) {
      double start = line.get(i).position().minus(origin).dot(along);
      double end = line.get(i + 1).position().minus(origin).dot(along);
      double low = Math.max(start, from);
      double high = Math.min(end, to);
      for (int gauss = 0; high - low > 1e-9 && gauss < 4; gauss++) {
        double s = (low + high + (gauss % 2 == 0 ? 1 : -1) * (high - low) / Math.sqrt(3)) / 2;
        double mean =
            (gauss < 2 ? end - s : s - start) / (end - start) * (high - low) / 2 / (to - from);
        DMatrixRMaj term =
            motion.terms.computeIfAbsent(line.get(i + gauss / 2), n -> new DMatrixRMaj(6, 6));
        addCross(
            term, 3, 0, along.times(mean * 12 * (s - (from + to) / 2) / Math.pow(to - from, 2)));
        for (int a = 0; a < 3; a++) {
          term.add(a, a, mean);
          for (int b = 0; b < 3; b++) {
            term.add(3 + a, 3 + b, mean * along.get(a) * along.get(b));
          }
        }
      }
    }
    return motion;
  }

  /** The same rigid motion at another point. */
  public Motion at(Vec3 other) {
    DMatrixRMaj arm = CommonOps_DDRM.identity(6);
    addCross(arm, 0, 3, point.minus(other));
    Motion moved = new Motion(other);
    terms.forEach(
        (node, term) ->
            moved.terms.put(node, CommonOps_DDRM.mult(arm, term, new DMatrixRMaj(6, 6))));
    return moved;
  }

  public Vec3 point() {
    return point;
  }

  /** Adds the block that takes w to v × w. */
  private static void addCross(DMatrixRMaj matrix, int row, int column, Vec3 v) {
    for (int i = 0; i < 3; i++) {
      matrix.add(row + (i + 2) % 3, column + (i + 1) % 3, v.get(i));
      matrix.add(row + (i + 1) % 3, column + (i + 2) % 3, -v.get(i));
    }
  }
}
