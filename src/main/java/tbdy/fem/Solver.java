package tbdy.fem;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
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
    DMatrixSparseCSC stiffness = Assembly.of(structure, freedoms);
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
    return new Solution(freedoms.scatter(x), loads.onBars, loads.onGauges);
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
}
