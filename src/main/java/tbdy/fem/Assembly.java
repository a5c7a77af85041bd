package tbdy.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;

/** Sums the elements into the upper triangle of the stiffness, which is all that Cholesky reads. */
final class Assembly {
  private final Freedoms freedoms;
  private final int[][] rows;
  private final double[][] values;
  private final int[] counts;

  private Assembly(Freedoms freedoms) {
    this.freedoms = freedoms;
    rows = new int[freedoms.count()][4];
    values = new double[freedoms.count()][4];
    counts = new int[freedoms.count()];
    for (int i = 0; i < counts.length; i++) {
      add(i, i, 0);
    }
  }

  static DMatrixSparseCSC of(Structure structure, Freedoms freedoms) {
    Assembly assembly = new Assembly(freedoms);
    structure.elements.forEach(assembly::add);
    int n = freedoms.count();
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(n, n, Arrays.stream(assembly.counts).sum());
    for (int j = 0; j < n; j++) {
      System.arraycopy(assembly.rows[j], 0, matrix.nz_rows, matrix.nz_length, assembly.counts[j]);
      System.arraycopy(
          assembly.values[j], 0, matrix.nz_values, matrix.nz_length, assembly.counts[j]);
      matrix.nz_length += assembly.counts[j];
      matrix.col_idx[j + 1] = matrix.nz_length;
    }
    matrix.indicesSorted = true;
    return matrix;
  }

  private void add(Element element) {
    DMatrixRMaj k = element.stiffness();
    int perNode = 6 * Freedoms.TERMS;
    int[] slots =
        element.nodes().stream()
            .flatMapToInt(n -> IntStream.range(perNode * n.index(), perNode * (n.index() + 1)))
            .toArray();
    int[] used =
        IntStream.range(0, slots.length).filter(i -> freedoms.equation[slots[i]] >= 0).toArray();
    int[] equations =
        Arrays.stream(used).map(i -> freedoms.equation[slots[i]]).distinct().sorted().toArray();
    int[] place =
        Arrays.stream(used)
            .map(i -> Arrays.binarySearch(equations, freedoms.equation[slots[i]]))
            .toArray();
    double[][] reduced = new double[equations.length][equations.length];
    for (int a = 0; a < used.length; a++) {
      for (int b = 0; b < used.length; b++) {
        reduced[place[a]][place[b]] +=
            freedoms.weight[slots[used[a]]]
                * freedoms.weight[slots[used[b]]]
                * k.data[used[a] / Freedoms.TERMS * k.numCols + used[b] / Freedoms.TERMS];
      }
    }
    // A beam inside a rigid diaphragm cancels in its plane; the rounding left is no stiffness.
    double noise = 1e-13 * CommonOps_DDRM.elementMaxAbs(k);
    for (int j = 0; j < equations.length; j++) {
      for (int i = 0; i <= j; i++) {
        if (Math.abs(reduced[i][j]) > noise) {
          add(equations[i], equations[j], reduced[i][j]);
        }
      }
    }
  }

  private void add(int row, int column, double value) {
    int at = Arrays.binarySearch(rows[column], 0, counts[column], row);
    if (at < 0) {
      at = -at - 1;
      if (counts[column] == rows[column].length) {
        rows[column] = Arrays.copyOf(rows[column], 2 * counts[column]);
        values[column] = Arrays.copyOf(values[column], 2 * counts[column]);
      }
      System.arraycopy(rows[column], at, rows[column], at + 1, counts[column] - at);
      System.arraycopy(values[column], at, values[column], at + 1, counts[column] - at);
      rows[column][at] = row;
      values[column][at] = 0;
      counts[column]++;
    }
    values[column][at] += value;
  }
}
