package tbdy.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The structure's stiffness, factorised once by sparse Cholesky and solved for any loads. */
public final class Solver {
  /** A pivot this small beside its diagonal term is rounding, not stiffness. */
  private static final double SINGULAR = 1e-10;

  private final Structure structure;
  private final Freedoms freedoms;
  private final DMatrixSparseCSC factor;

  /** Equations that no element touches: the rotations of a node where every bar is hinged. */
  private final BitSet idle = new BitSet();

  public Solver(Structure structure) {
    this.structure = structure;
    freedoms = new Freedoms(structure);
    DMatrixSparseCSC stiffness = assemble();
    double[] diagonal = new double[freedoms.count()];
    for (int i = 0; i < diagonal.length; i++) {
      if (stiffness.get(i, i) <= 0) {
        idle.set(i);
        stiffness.set(i, i, 1);
      }
      diagonal[i] = stiffness.get(i, i);
    }
    // A shift near rounding level lets a singular matrix factorise, so its pivots show the cause.
    CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    boolean regular = cholesky.decompose(stiffness);
    for (double shift = 1e-14; !regular; shift *= 10) {
      for (int i = 0; i < diagonal.length; i++) {
        stiffness.set(i, i, diagonal[i] * (1 + shift));
      }
      regular = cholesky.decompose(stiffness);
      if (shift > 1) {
        throw new IllegalStateException("The stiffness matrix is not finite");
      }
    }
    factor = cholesky.getL();
    refuse(i -> Math.pow(factor.nz_values[factor.col_idx[i]], 2) < SINGULAR * diagonal[i]);
  }

  public int equations() {
    return freedoms.count();
  }

  public Solution solve(Loads loads) {
    double[] applied = loads.atNodes(structure.nodes.size());
    double[] x = freedoms.gather(applied);
    refuse(i -> idle.get(i) && Math.abs(x[i]) > 1e-6);
    TriangularSolver_DSCC.solveL(factor, x);
    TriangularSolver_DSCC.solveTranL(factor, x);
    return new Solution(freedoms.scatter(x), loads.onBars);
  }

  private void refuse(java.util.function.IntPredicate unresisted) {
    List<MeshNode> loose =
        IntStream.range(0, freedoms.count())
            .filter(unresisted)
            .mapToObj(i -> structure.nodes.get(freedoms.owners.get(i) / 6))
            .distinct()
            .toList();
    if (!loose.isEmpty()) {
      throw new MechanismException(loose);
    }
  }

  /** The upper triangle, which is all that the factorisation reads. */
  private DMatrixSparseCSC assemble() {
    List<Map<Integer, Double>> columns = new ArrayList<>();
    for (int i = 0; i < freedoms.count(); i++) {
      columns.add(new TreeMap<>(Map.of(i, 0.0)));
    }
    structure.elements.forEach(element -> addElement(element, columns));
    DMatrixSparseCSC matrix =
        new DMatrixSparseCSC(
            columns.size(), columns.size(), columns.stream().mapToInt(Map::size).sum());
    for (int j = 0; j < columns.size(); j++) {
      for (Map.Entry<Integer, Double> term : columns.get(j).entrySet()) {
        matrix.nz_rows[matrix.nz_length] = term.getKey();
        matrix.nz_values[matrix.nz_length++] = term.getValue();
      }
      matrix.col_idx[j + 1] = matrix.nz_length;
    }
    matrix.indicesSorted = true;
    return matrix;
  }

  private void addElement(Element element, List<Map<Integer, Double>> columns) {
    DMatrixRMaj k = element.stiffness();
    int perNode = 6 * Freedoms.TERMS;
    int[] slots =
        element.nodes().stream()
            .flatMapToInt(n -> IntStream.range(perNode * n.index(), perNode * (n.index() + 1)))
            .toArray();
    int[] equations =
        Arrays.stream(slots)
            .map(s -> freedoms.equation[s])
            .filter(e -> e >= 0)
            .distinct()
            .sorted()
            .toArray();
    DMatrixRMaj tie = new DMatrixRMaj(k.numRows, equations.length);
    for (int i = 0; i < slots.length; i++) {
      if (freedoms.equation[slots[i]] >= 0) {
        tie.add(
            i / Freedoms.TERMS,
            Arrays.binarySearch(equations, freedoms.equation[slots[i]]),
            freedoms.weight[slots[i]]);
      }
    }
    DMatrixRMaj reduced = CommonOps_DDRM.multTransA(tie, CommonOps_DDRM.mult(k, tie, null), null);
    // A beam inside a rigid diaphragm cancels in its plane; the rounding left is no stiffness.
    double noise = 1e-13 * CommonOps_DDRM.elementMaxAbs(k);
    for (int j = 0; j < equations.length; j++) {
      for (int i = 0; i <= j; i++) {
        if (Math.abs(reduced.get(i, j)) > noise) {
          columns.get(equations[j]).merge(equations[i], reduced.get(i, j), Double::sum);
        }
      }
    }
  }
}
