package tbdy.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

/** Two equal storeys of a shear building, whose modes go by the golden ratio. */
class ModesTest {
  private static final double K = 1000;
  private static final double M = 10;
  private static final double PHI = (1 + Math.sqrt(5)) / 2;
  private static final double[] ONES = {1, 1};
  private static final DMatrixRMaj FLEXIBILITY =
      new DMatrixRMaj(new double[][] {{1 / K, 1 / K}, {1 / K, 2 / K}});

  private final Modes modes = new Modes(FLEXIBILITY, new double[] {M, M});

  @Test
  void periodsAndEffectiveMasses() {
    assertThat(modes.period(0)).isCloseTo(2 * Math.PI * PHI * Math.sqrt(M / K), within(1e-12));
    assertThat(modes.period(1)).isCloseTo(2 * Math.PI / PHI * Math.sqrt(M / K), within(1e-12));
    assertThat(modes.effectiveMass(0, ONES)).isCloseTo(M * (1 + 2 / Math.sqrt(5)), within(1e-10));
  }

  @Test
  void uncorrelatedLoadsGiveTheCompleteQuadraticCombination() {
    double first = M * (1 + 2 / Math.sqrt(5)) / modes.period(0);
    double second = M * (1 - 2 / Math.sqrt(5)) / modes.period(1);
    double rho = Modes.correlation(1 / (PHI * PHI), 0.2);
    double squares =
        modes.uncorrelatedLoads(ONES, period -> 1 / period, 0.2).stream()
            .mapToDouble(f -> Math.pow(f[0] + f[1], 2))
            .sum();
    assertThat(squares)
        .isCloseTo(
            first * first + second * second + 2 * rho * first * second, withinPercentage(1e-9));
  }

  @Test
  void aModeThatTheGroundDoesNotMoveIsLeftOut() {
    Modes pair =
        new Modes(
            new DMatrixRMaj(new double[][] {{2 / K, 1 / K}, {1 / K, 2 / K}}), new double[] {M, M});
    assertThat(pair.uncorrelatedLoads(ONES, period -> 3, 0.05))
        .singleElement()
        .satisfies(
            load -> assertThat(Math.abs(load[0] + load[1])).isCloseTo(2 * M * 3, within(1e-9)));
    assertThat(pair.uncorrelatedLoads(new double[] {1, 0.999999}, period -> 3, 0.05)).hasSize(2);
  }

  @Test
  void correlationByHand() {
    // 8·0.0025·1.9·0.8538 / (0.19² + 4·0.0025·0.9·1.9²)
    assertThat(Modes.correlation(0.9, 0.05)).isCloseTo(0.473, within(5e-4));
    assertThat(Modes.correlation(1, 0.05)).isCloseTo(1, within(1e-12));
  }

  @Test
  void aFreedomWithoutMassGivesNoMode() {
    Modes top = new Modes(FLEXIBILITY, new double[] {0, M});
    assertThat(top.count()).isEqualTo(1);
    assertThat(top.period(0)).isCloseTo(2 * Math.PI * Math.sqrt(2 * M / K), within(1e-12));
  }
}
