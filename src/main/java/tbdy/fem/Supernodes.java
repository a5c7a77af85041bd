package tbdy.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.misc.ColumnCounts_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * The shape of a Cholesky factor: runs of columns with nearly the same rows, each of which is
 * factorised as one dense block.
 */
final class Supernodes {
  /** Wider blocks would not stay in the processor's cache. */
  private static final int WIDEST = 96;

  /** The share of zeros that a block may store, to be wider. */
  private static final double PADDING = 0.1;

  private static final int FREE_ZEROS = 48;

  /** Columns from {@code first}, and the later rows that they reach, rising. */
  @SuppressWarnings(
      "ArrayRecordComponent") // Blocks are never compared, and boxed rows would be slow.
  record Block(int first, int width, int[] rows, List<Integer> children) {}

  /** Each block follows its children. */
  final List<Block> blocks = new ArrayList<>();

  /** Of each block; -1 for none. */
  final int[] parents;

  /** The column of the factor that each equation is. */
  final int[] places;

  /** The matrix's lower triangle, in the factor's order. */
  final DMatrixSparseCSC lower;

  /** From the upper triangle of a matrix. */
  Supernodes(DMatrixSparseCSC upper) {
    int n = upper.numCols;
    int[] tree = new int[n];
    int[] order = new int[n];
    int[] counts = new int[n];
    TriangularSolver_DSCC.eliminationTree(upper, false, tree, null);
    TriangularSolver_DSCC.postorder(tree, n, order, null);
    new ColumnCounts_DSCC(false).process(upper, tree, order, counts);
    places = new int[n];
    for (int j = 0; j < n; j++) {
      places[order[j]] = j;
    }
    lower = reordered(upper);
    List<Integer> starts = new ArrayList<>();
    int[] blockOf = new int[n];
    long entries = 0;
    for (int j = 0; j < n; j++) {
      long width = starts.isEmpty() ? 0 : j - starts.get(starts.size() - 1) + 1;
      long stored = width * counts[order[j]] + width * (width - 1) / 2;
      entries += counts[order[j]];
      if (j == 0
          || tree[order[j - 1]] != order[j]
          || width > WIDEST
          || stored - entries > Math.max(FREE_ZEROS, PADDING * stored)) {
        starts.add(j);
        entries = counts[order[j]];
      }
      blockOf[j] = starts.size() - 1;
    }
    parents = new int[starts.size()];
    starts.add(n);
    List<List<Integer>> children =
        Stream.<List<Integer>>generate(ArrayList::new).limit(parents.length).toList();
    int[] seen = new int[n];
    for (int b = 0; b < parents.length; b++) {
      int end = starts.get(b + 1);
      int[] rows = rows(starts.get(b), end, counts[order[end - 1]] - 1, children.get(b), seen);
      blocks.add(new Block(starts.get(b), end - starts.get(b), rows, children.get(b)));
      parents[b] = rows.length == 0 ? -1 : blockOf[rows[0]];
      if (parents[b] >= 0) {
        children.get(parents[b]).add(b);
      }
    }
  }

  private int[] rows(int first, int end, int count, List<Integer> children, int[] seen) {
    int[] rows = new int[count];
    int found = 0;
    for (int child = -1; child < children.size(); child++) {
      int[] source = child < 0 ? lower.nz_rows : blocks.get(children.get(child)).rows();
      int stop = child < 0 ? lower.col_idx[end] : source.length;
      for (int k = child < 0 ? lower.col_idx[first] : 0; k < stop; k++) {
        if (source[k] >= end && seen[source[k]] != end) {
          seen[source[k]] = end;
          rows[found++] = source[k];
        }
      }
    }
    Arrays.sort(rows);
    return rows;
  }

  private DMatrixSparseCSC reordered(DMatrixSparseCSC upper) {
    int n = upper.numCols;
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(n, n, upper.nz_length);
    for (int k = 0; k < upper.nz_length; k++) {
      matrix.col_idx[places[upper.nz_rows[k]] + 1]++;
    }
    Arrays.parallelPrefix(matrix.col_idx, Integer::sum);
    int[] next = matrix.col_idx.clone();
    for (int j = 0; j < n; j++) {
      for (int k = upper.col_idx[j]; k < upper.col_idx[j + 1]; k++) {
        int at = next[places[upper.nz_rows[k]]]++;
        matrix.nz_rows[at] = places[j];
        matrix.nz_values[at] = upper.nz_values[k];
      }
    }
    matrix.nz_length = upper.nz_length;
    return matrix;
  }
}
