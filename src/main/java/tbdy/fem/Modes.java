package tbdy.fem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Every mode of lumped masses on a flexibility matrix, longest period first. */
public final class Modes {
  /** A participation below this share of the greatest is rounding error. */
  private static final double UNMOVED = 1e-9;

  private final double[] masses;
  private final List<Double> periods = new ArrayList<>();

  /** Each shape times the root of the masses, of unit length. */
  private final List<double[]> vectors = new ArrayList<>();

  /** A freedom may have no mass; it then gives no mode. */
  public Modes(DMatrixRMaj flexibility, double[] masses) {
    this.masses = masses.clone();
    int n = masses.length;
    DMatrixRMaj dynamic = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        dynamic.set(
            i,
            j,
            Math.sqrt(masses[i] * masses[j]) * (flexibility.get(i, j) + flexibility.get(j, i)) / 2);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = decompose(dynamic);
    List<Integer> order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
            .toList();
    long withMass = Arrays.stream(masses).filter(m -> m > 0).count();
    for (int i : order.subList(0, (int) withMass)) {
      double inverseSquare = eigen.getEigenvalue(i).real;
      if (inverseSquare > 0) {
        periods.add(2 * Math.PI * Math.sqrt(inverseSquare));
        vectors.add(requireNonNull(eigen.getEigenVector(i)).data);
      }
    }
  }

  public int count() {
    return periods.size();
  }

  public double period(int mode) {
    return periods.get(mode);
  }

  /** The effective mass for ground motion that moves each freedom by its {@code influence}. */
  public double effectiveMass(int mode, double[] influence) {
    return Math.pow(participation(mode, influence), 2);
  }

  /**
   * Load vectors whose effects, combined by the root of the sum of their squares, equal the
   * complete quadratic combination of all modes. They are the modal loads times a square root of
   * the correlation matrix, so that each result costs one term a mode and not one a pair of modes.
   *
   * @param acceleration the spectrum: m/s² for a period in s
   */
  public List<double[]> uncorrelatedLoads(
      double[] influence, DoubleUnaryOperator acceleration, double damping) {
    // In a symmetric building the ground does not move most modes, and they cost as much as any.
    double[] shares =
        IntStream.range(0, count())
            .mapToDouble(mode -> Math.abs(participation(mode, influence)))
            .toArray();
    double noise = UNMOVED * Arrays.stream(shares).max().orElse(0);
    int[] moved = IntStream.range(0, count()).filter(mode -> shares[mode] >= noise).toArray();
    int n = moved.length;
    DMatrixRMaj correlation = new DMatrixRMaj(n, n);
    DMatrixRMaj modalLoads = new DMatrixRMaj(masses.length, n);
    for (int mode = 0; mode < n; mode++) {
      double period = period(moved[mode]);
      double scale = participation(moved[mode], influence) * acceleration.applyAsDouble(period);
      for (int i = 0; i < masses.length; i++) {
        modalLoads.set(i, mode, scale * Math.sqrt(masses[i]) * vectors.get(moved[mode])[i]);
      }
      for (int other = 0; other <= mode; other++) {
        double rho = correlation(period / period(moved[other]), damping);
        correlation.set(mode, other, rho);
        correlation.set(other, mode, rho);
      }
    }
    // Equal periods make the matrix singular, so its root comes from eigenvalues, not Cholesky.
    EigenDecomposition_F64<DMatrixRMaj> eigen = decompose(correlation);
    List<double[]> loads = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      DMatrixRMaj load = new DMatrixRMaj(masses.length, 1);
      CommonOps_DDRM.mult(
          Math.sqrt(Math.max(0, eigen.getEigenvalue(k).real)),
          modalLoads,
          requireNonNull(eigen.getEigenVector(k)),
          load);
      loads.add(load.data);
    }
    return loads;
  }

  /** Der Kiureghian's coefficient for two equally damped modes with this ratio of periods. */
  static double correlation(double ratio, double damping) {
    double squared = damping * damping;
    return 8
        * squared
        * (1 + ratio)
        * Math.pow(ratio, 1.5)
        / (Math.pow(1 - ratio * ratio, 2) + 4 * squared * ratio * Math.pow(1 + ratio, 2));
  }

  /** The loads that hold a mode at a unit of pseudo-acceleration. */
  public double[] load(int mode) {
    return IntStream.range(0, masses.length)
        .mapToDouble(i -> Math.sqrt(masses[i]) * vectors.get(mode)[i])
        .toArray();
  }

  public double participation(int mode, double[] influence) {
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      sum += Math.sqrt(masses[i]) * vectors.get(mode)[i] * influence[i];
    }
    return sum;
  }

  private static EigenDecomposition_F64<DMatrixRMaj> decompose(DMatrixRMaj symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
    if (!eigen.decompose(symmetric)) {
      throw new IllegalStateException("The eigenvalues did not converge");
    }
    return eigen;
  }
}
