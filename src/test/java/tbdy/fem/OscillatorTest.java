package tbdy.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The time-history integrator against closed forms. */
class OscillatorTest {
  private static double[] sampled(int steps, double step, DoubleUnaryOperator motion) {
    return IntStream.range(0, steps).mapToDouble(i -> motion.applyAsDouble(i * step)).toArray();
  }

  @Test
  void aSuddenConstantAcceleration() {
    double omega = 2 * Math.PI / 0.7;
    double root = Math.sqrt(1 - 0.05 * 0.05);
    double[] exact =
        sampled(
            100,
            0.09,
            t ->
                -2
                    * (1
                        - Math.exp(-0.05 * omega * t)
                            * (Math.cos(omega * root * t)
                                + 0.05 / root * Math.sin(omega * root * t))));
    assertThat(Oscillator.pseudoAcceleration(sampled(100, 0.09, t -> 2), 0.09, 0.7, 0.05))
        .containsExactly(exact, within(1e-10));
  }

  @Test
  void aRampWithNoDampingAndAStepLongerThanThePeriod() {
    double omega = 2 * Math.PI / 0.03;
    assertThat(Oscillator.pseudoAcceleration(sampled(50, 0.04, t -> 3 * t), 0.04, 0.03, 0))
        .containsExactly(
            sampled(50, 0.04, t -> -3 * (t - Math.sin(omega * t) / omega)), within(1e-10));
  }

  @Test
  void resonanceMagnifiesByOneOverTwiceTheDamping() {
    assertThat(
            Oscillator.peak(
                sampled(20_000, 0.002, t -> Math.sin(4 * Math.PI * t)), 0.002, 0.5, 0.05))
        .isCloseTo(10, withinPercentage(0.05));
  }

  @Test
  void aPeakIsTheSameAsByLookingAtEveryStep() {
    Random random = new Random(5);
    double[] ground = random.doubles(3000, -1, 1).toArray();
    double[][] modal =
        IntStream.rangeClosed(1, 9)
            .mapToObj(n -> Oscillator.pseudoAcceleration(ground, 0.01, 1.0 / n, 0.05))
            .toArray(double[][]::new);
    for (int trial = 0; trial < 20; trial++) {
      double[] values = random.doubles(9, -1, 1).toArray();
      double peak =
          IntStream.range(0, 3000)
              .mapToDouble(
                  t ->
                      Math.abs(
                          IntStream.range(0, 9).mapToDouble(n -> values[n] * modal[n][t]).sum()))
              .max()
              .orElseThrow();
      assertThat(new History(modal).peak(values)).isCloseTo(peak, withinPercentage(0.05));
    }
  }
}
