package tbdy.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A few load patterns that hold the low modes of many masses: block Lanczos on the flexibility,
 * with full reorthogonalisation. The space starts from the ground motions themselves, so its modes
 * always carry all of the mass, and from random vectors, so that it also holds modes that the
 * ground does not move, and repeated ones.
 */
public final class Lanczos {
  private static final int RANDOM_STARTS = 3;
  private static final double EXHAUSTED = 1e-9;

  /** A mass on one freedom, 0 to 5, of a node. */
  public record Mass(MeshNode node, int freedom, double mass) {}

  private final List<Mass> masses;
  private final double[] roots;

  /** Orthonormal, in freedoms times the roots of their masses. */
  private final List<double[]> vectors = new ArrayList<>();

  private final List<double[]> images = new ArrayList<>();
  private final List<Solution> solutions = new ArrayList<>();

  /** Each of {@code influences} says how a ground motion moves each mass. */
  public Lanczos(
      List<Mass> masses,
      List<double[]> influences,
      int size,
      Function<List<Loads>, List<Solution>> solver) {
    this.masses = masses;
    roots = masses.stream().mapToDouble(m -> Math.sqrt(m.mass())).toArray();
    influences.forEach(influence -> offer(weighted(influence), size));
    Random random = new Random(masses.size());
    for (int i = 0; i < RANDOM_STARTS; i++) {
      offer(weighted(random.doubles(roots.length, -1, 1).toArray()), size);
    }
    while (solutions.size() < vectors.size()) {
      List<Solution> block =
          solver.apply(
              IntStream.range(solutions.size(), vectors.size()).mapToObj(this::loads).toList());
      for (Solution solution : block) {
        double[] image =
            weighted(
                masses.stream().mapToDouble(m -> solution.moved(m.node(), m.freedom())).toArray());
        solutions.add(solution);
        images.add(image);
        offer(image.clone(), size);
      }
    }
  }

  /** The response to each pattern. */
  public List<Solution> solutions() {
    return solutions;
  }

  /** A pattern's force on each mass. */
  public double[] forces(int pattern) {
    return weighted(vectors.get(pattern));
  }

  /** Among the patterns, each of which has a mass of 1. */
  public DMatrixRMaj flexibility() {
    int n = vectors.size();
    DMatrixRMaj flexibility = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        flexibility.set(i, j, Vectors.dot(vectors.get(i), images.get(j)));
        flexibility.set(j, i, flexibility.get(i, j));
      }
    }
    return flexibility;
  }

  /** A ground motion in terms of the patterns. */
  public double[] project(double[] influence) {
    double[] weighted = weighted(influence);
    return vectors.stream().mapToDouble(vector -> Vectors.dot(vector, weighted)).toArray();
  }

  private Loads loads(int pattern) {
    Loads loads = new Loads();
    double[] forces = forces(pattern);
    for (int i = 0; i < forces.length; i++) {
      loads.add(masses.get(i).node(), masses.get(i).freedom(), forces[i]);
    }
    return loads;
  }

  private void offer(double[] vector, int size) {
    double before = Math.sqrt(Vectors.dot(vector, vector));
    for (int pass = 0; pass < 2 && vectors.size() < size; pass++) {
      double[] shares =
          vectors.stream().mapToDouble(other -> -Vectors.dot(vector, other)).toArray();
      Vectors.add(
          vector, 0, vector.length, vectors.toArray(double[][]::new), shares, shares.length);
    }
    double after = Math.sqrt(Vectors.dot(vector, vector));
    if (vectors.size() < Math.min(size, roots.length) && after > EXHAUSTED * before) {
      vectors.add(Arrays.stream(vector).map(v -> v / after).toArray());
    }
  }

  private double[] weighted(double[] vector) {
    return IntStream.range(0, roots.length).mapToDouble(i -> roots[i] * vector[i]).toArray();
  }
}
