package tbdy.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanczosTest {
  /** Two equal chains give every mode twice, and the ground moves only one of them. */
  @Test
  void findsRepeatedModesAndThoseThatTheGroundDoesNotMove() {
    int n = 200;
    Structure structure = new Structure();
    List<Lanczos.Mass> masses = new ArrayList<>();
    Motion below = Motion.none(Vec3.ZERO);
    for (int i = 0; i < n; i++) {
      MeshNode node = structure.node(Vec3.ZERO);
      structure.add(Tie.springs(Motion.of(node), below, 5e4, 5e4, 1, 1, 1, 1));
      masses.addAll(List.of(new Lanczos.Mass(node, 0, 2), new Lanczos.Mass(node, 1, 2)));
      below = Motion.of(node);
    }
    double[] ground = masses.stream().mapToDouble(m -> 1 - m.freedom()).toArray();
    Lanczos space = new Lanczos(masses, List.of(ground), 60, new Solver(structure)::solveAll);
    Modes modes =
        new Modes(space.flexibility(), DoubleStream.generate(() -> 1).limit(60).toArray());
    for (int mode = 0; mode < 20; mode++) {
      double omega =
          2
              * Math.sqrt(5e4 / 2)
              * Math.sin((2 * Math.floorDiv(mode, 2) + 1) * Math.PI / (4 * n + 2));
      assertThat(modes.period(mode)).isCloseTo(2 * Math.PI / omega, withinPercentage(0.01));
    }
    assertThat(
            IntStream.range(0, 60)
                .mapToDouble(mode -> modes.effectiveMass(mode, space.project(ground)))
                .sum())
        .isCloseTo(2.0 * n, withinPercentage(1e-6));
  }
}
