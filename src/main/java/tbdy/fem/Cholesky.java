package tbdy.fem;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A multifrontal Cholesky factor. EJML's sparse one goes row by row, which is many times slower on
 * a mesh of shells. Branches of the tree are factorised side by side, always with the same sums.
 */
final class Cholesky {
  /** A pivot this small beside its diagonal term is rounding, not stiffness. */
  private static final double SINGULAR = 1e-10;

  /** A front with this many rows is worth sharing between threads. */
  private static final int LARGE = 200;

  private final Supernodes shape;

  /** For each block and each of its columns: the part within the block, and the part below it. */
  private final double[][][] heads;

  private final double[][][] tails;

  /** What each block leaves for its parent, as the rows of a lower triangle. */
  private final double[][][] updates;

  private final boolean[] singular;

  /** From the upper triangle of a matrix. */
  Cholesky(DMatrixSparseCSC upper) {
    shape = new Supernodes(upper);
    int count = shape.blocks.size();
    heads = new double[count][0][];
    tails = new double[count][0][];
    updates = new double[count][0][];
    singular = new boolean[upper.numCols];
    var done = new AtomicIntegerArray(count);
    IntStream.range(0, count)
        .parallel()
        .filter(b -> shape.blocks.get(b).children().isEmpty())
        .forEach(
            leaf -> {
              int b = leaf;
              do {
                factorise(b);
                b = shape.parents[b];
              } while (b >= 0 && done.incrementAndGet(b) == shape.blocks.get(b).children().size());
            });
  }

  /** Whether an equation had no stiffness left when its turn came. */
  boolean isSingular(int equation) {
    return singular[shape.places[equation]];
  }

  private void factorise(int b) {
    Supernodes.Block block = shape.blocks.get(b);
    int width = block.width();
    int below = block.rows().length;
    double[][] head = new double[width][width];
    double[][] tail = new double[width][below];
    double[][] update = new double[below][];
    Arrays.setAll(update, i -> new double[i + 1]);
    double[] diagonal = new double[width];
    DMatrixSparseCSC lower = shape.lower;
    for (int p = 0; p < width; p++) {
      for (int k = lower.col_idx[block.first() + p];
          k < lower.col_idx[block.first() + p + 1];
          k++) {
        int at = position(block, lower.nz_rows[k]);
        (at < width ? head[p] : tail[p])[at < width ? at : at - width] = lower.nz_values[k];
      }
      diagonal[p] = head[p][p];
    }
    block.children().forEach(child -> extend(block, child, head, tail, update));
    for (int p = 0; p < width; p++) {
      subtract(head[p], p, width, head, head, p, p);
      subtract(tail[p], 0, below, tail, head, p, p);
      // A freedom with no stiffness is noted and held, so that all the others are found too.
      singular[block.first() + p] = !(head[p][p] > SINGULAR * diagonal[p]);
      head[p][p] = singular[block.first() + p] ? diagonal[p] : head[p][p];
      double scale = 1 / Math.sqrt(head[p][p]);
      scale(head[p], scale);
      scale(tail[p], scale);
    }
    IntStream rows = IntStream.range(0, below);
    (below < LARGE ? rows : rows.parallel())
        .forEach(i -> subtract(update[i], 0, i + 1, tail, tail, i, width));
    heads[b] = head;
    tails[b] = tail;
    updates[b] = update;
  }

  private static void scale(double[] column, double by) {
    for (int i = 0; i < column.length; i++) {
      column[i] *= by;
    }
  }

  private static int position(Supernodes.Block block, int row) {
    return row < block.first() + block.width()
        ? row - block.first()
        : block.width() + Arrays.binarySearch(block.rows(), row);
  }

  private void extend(
      Supernodes.Block block, int child, double[][] head, double[][] tail, double[][] update) {
    int[] rows = shape.blocks.get(child).rows();
    int width = block.width();
    int[] at = new int[rows.length];
    int within = 0;
    for (int i = 0; i < at.length; i++) {
      at[i] = position(block, rows[i]);
      within += at[i] < width ? 1 : 0;
    }
    for (int i = 0; i < at.length; i++) {
      double[] row = updates[child][i];
      for (int j = 0; j < Math.min(within, i + 1); j++) {
        (i < within ? head : tail)[at[j]][i < within ? at[i] : at[i] - width] += row[j];
      }
      double[] target = i < within ? row : update[at[i] - width];
      for (int j = within; j <= i; j++) {
        target[at[j] - width] += row[j];
      }
    }
    updates[child] = new double[0][];
  }

  /** Takes from part of a vector so many columns, each times one entry of another column. */
  private static void subtract(
      double[] target,
      int from,
      int to,
      double[][] columns,
      double[][] factors,
      int entry,
      int count) {
    double[] negated = new double[count];
    for (int q = 0; q < count; q++) {
      negated[q] = -factors[q][entry];
    }
    Vectors.add(target, from, to, columns, negated, count);
  }

  /** Replaces each load vector by its displacements. Together they read the factor only once. */
  void solve(List<double[]> loads) {
    double[][] vectors = new double[loads.size()][shape.places.length];
    for (int k = 0; k < vectors.length; k++) {
      double[] load = loads.get(k);
      for (int i = 0; i < load.length; i++) {
        vectors[k][shape.places[i]] = load[i];
      }
    }
    double[] work =
        new double[shape.blocks.stream().mapToInt(block -> block.rows().length).max().orElse(0)];
    for (int b = 0; b < heads.length; b++) {
      for (double[] x : vectors) {
        forward(shape.blocks.get(b), heads[b], tails[b], x, work);
      }
    }
    for (int b = heads.length - 1; b >= 0; b--) {
      for (double[] x : vectors) {
        back(shape.blocks.get(b), heads[b], tails[b], x, work);
      }
    }
    for (int k = 0; k < vectors.length; k++) {
      double[] x = vectors[k];
      Arrays.setAll(loads.get(k), i -> x[shape.places[i]]);
    }
  }

  private static void forward(
      Supernodes.Block block, double[][] head, double[][] tail, double[] x, double[] work) {
    int first = block.first();
    int[] rows = block.rows();
    boolean loaded = false;
    for (int p = 0; p < head.length; p++) {
      if (x[first + p] != 0) {
        loaded = true;
        x[first + p] /= head[p][p];
        for (int i = p + 1; i < head.length; i++) {
          x[first + i] -= x[first + p] * head[p][i];
        }
      }
    }
    if (loaded) {
      Arrays.fill(work, 0, rows.length, 0);
      Vectors.add(
          work,
          0,
          rows.length,
          tail,
          Arrays.copyOfRange(x, first, first + head.length),
          head.length);
      for (int i = 0; i < rows.length; i++) {
        x[rows[i]] -= work[i];
      }
    }
  }

  private static void back(
      Supernodes.Block block, double[][] head, double[][] tail, double[] x, double[] work) {
    int first = block.first();
    int[] rows = block.rows();
    for (int i = 0; i < rows.length; i++) {
      work[i] = x[rows[i]];
    }
    for (int p = head.length - 1; p >= 0; p--) {
      double sum = x[first + p] - Vectors.dot(tail[p], work);
      for (int i = p + 1; i < head.length; i++) {
        sum -= head[p][i] * x[first + i];
      }
      x[first + p] = sum / head[p][p];
    }
  }
}
