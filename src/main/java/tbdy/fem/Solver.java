package tbdy.fem;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;

/** The structure's stiffness, factorised once by sparse Cholesky and solved for any loads. */
public final class Solver {
  private final Structure structure;
  private final Freedoms freedoms;
  private final Cholesky factor;

  /** Equations that no element touches: the rotations of a node where every bar is hinged. */
  private final BitSet idle = new BitSet();

  public Solver(Structure structure) {
    this.structure = structure;
    freedoms = new Freedoms(structure);
    DMatrixSparseCSC stiffness = Assembly.of(structure, freedoms);
    for (int i = 0; i < freedoms.count(); i++) {
      int diagonal = stiffness.col_idx[i + 1] - 1;
      if (stiffness.nz_values[diagonal] <= 0) {
        idle.set(i);
        stiffness.nz_values[diagonal] = 1;
      }
    }
    factor = new Cholesky(stiffness);
    refuse(IntStream.range(0, freedoms.count()).filter(factor::isSingular));
  }

  public int equations() {
    return freedoms.count();
  }

  public Solution solve(Loads loads) {
    return solveAll(List.of(loads)).get(0);
  }

  /** Half of them on either of two threads. */
  public List<Solution> solveAll(List<Loads> cases) {
    List<double[]> vectors =
        cases.stream()
            .map(loads -> freedoms.gather(loads.atNodes(structure.nodes.size())))
            .toList();
    vectors.forEach(x -> refuse(idle.stream().filter(i -> Math.abs(x[i]) > 1e-6)));
    int half = vectors.size() / 2;
    Stream.of(vectors.subList(0, half), vectors.subList(half, vectors.size()))
        .parallel()
        .filter(some -> !some.isEmpty())
        .forEach(factor::solve);
    return IntStream.range(0, cases.size())
        .mapToObj(
            k ->
                new Solution(
                    freedoms.scatter(vectors.get(k)), cases.get(k).onBars, cases.get(k).onGauges))
        .toList();
  }

  private void refuse(IntStream unresisted) {
    List<MechanismException.Freedom> loose =
        unresisted
            .map(freedoms.owners::get)
            .mapToObj(i -> new MechanismException.Freedom(structure.nodes.get(i / 6), i % 6))
            .toList();
    if (!loose.isEmpty()) {
      throw new MechanismException(loose);
    }
  }
}
