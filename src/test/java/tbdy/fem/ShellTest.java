package tbdy.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell against patch tests, closed forms and Cook's membrane. */
class ShellTest {
  private static final Vec3 X = new Vec3(1, 0, 0);

  private static ShellSection section(double modulus, double poisson, double thickness) {
    return new ShellSection(
        modulus * thickness,
        modulus * thickness / (2 * (1 + poisson)),
        modulus * Math.pow(thickness, 3) / 12,
        poisson);
  }

  /** A mesh of a map of the unit square; each cell is whole, or two triangles. */
  private static MeshNode[][] mesh(
      Structure structure,
      int n,
      boolean triangles,
      ShellSection section,
      BiFunction<Double, Double, Vec3> map) {
    MeshNode[][] nodes = new MeshNode[n + 1][n + 1];
    for (int i = 0; i <= n; i++) {
      for (int j = 0; j <= n; j++) {
        nodes[i][j] = structure.node(map.apply((double) i / n, (double) j / n));
        if (i > 0 && j > 0) {
          List<MeshNode> cell =
              List.of(nodes[i - 1][j - 1], nodes[i][j - 1], nodes[i][j], nodes[i - 1][j]);
          (triangles
                  ? List.of(cell.subList(0, 3), List.of(cell.get(0), cell.get(2), cell.get(3)))
                  : List.of(cell))
              .forEach(corners -> structure.add(new Shell(corners, X, section)));
        }
      }
    }
    return nodes;
  }

  /** Constant strains in the plane and constant curvatures: translations, then rotations. */
  private static double[] field(Vec3 p) {
    double x = p.x();
    double y = p.y();
    return new double[] {
      2 * x + 3 * y, 5 * x - y, x * x + 3 * x * y - 2 * y * y, 3 * x - 4 * y, -2 * x - 3 * y, 1
    };
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDistortedPatchIsInEquilibriumUnderConstantStrainAndCurvature(boolean triangles) {
    Structure structure = new Structure();
    MeshNode inner =
        mesh(
            structure,
            2,
            triangles,
            section(1000, 0.25, 0.5),
            (s, t) ->
                new Vec3(
                    3 * s + 0.7 * s * t + 1.9 * s * (1 - s) * t,
                    2 * t + 0.4 * s - t * (1 - t) * s,
                    0))[1][1];
    double[] residual = new double[6];
    for (Element shell : structure.elements) {
      double[] moved =
          shell.nodes().stream()
              .flatMapToDouble(node -> Arrays.stream(field(node.position())))
              .toArray();
      int at = shell.nodes().indexOf(inner);
      for (int k = 0; at >= 0 && k < 6 * moved.length; k++) {
        residual[k % 6] += shell.stiffness().get(6 * at + k % 6, k / 6) * moved[k / 6];
      }
      // E·t·(εx + ν·εy)/(1 − ν²) and G·t·γ.
      double[][] rows = ((Shell) shell).membraneForces();
      assertThat(IntStream.range(0, moved.length).mapToDouble(i -> rows[0][i] * moved[i]).sum())
          .isCloseTo(500 * 1.75 / 0.9375, within(1e-8));
      assertThat(IntStream.range(0, moved.length).mapToDouble(i -> rows[2][i] * moved[i]).sum())
          .isCloseTo(200.0 * 8, within(1e-8));
    }
    assertThat(residual).containsExactly(new double[6], within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void onlyRigidMotionsAreFree(int corners) {
    Structure structure = new Structure();
    List<MeshNode> nodes =
        Stream.of(new Vec3(0, 0, 0), new Vec3(2, 0, 1), new Vec3(2.4, 1.5, 1.2), new Vec3(0, 1, 0))
            .limit(corners)
            .map(structure::node)
            .toList();
    assertThat(MatrixFeatures_DDRM.nullity(new Shell(nodes, X, section(1, 0.2, 0.5)).stiffness()))
        .isEqualTo(6);
  }

  /** The middle of the loaded edge moves by 23.96 in the limit. */
  @ParameterizedTest
  @CsvSource({"false, 4, 5", "false, 16, 1", "false, 48, 0.2", "true, 8, 6", "true, 32, 1"})
  void cooksMembrane(boolean triangles, int n, double percent) {
    Structure structure = new Structure();
    MeshNode[][] nodes =
        mesh(
            structure,
            n,
            triangles,
            section(1, 1 / 3.0, 1),
            (s, t) -> new Vec3(48 * s, 44 * s + t * (44 - 28 * s), 0));
    Loads loads = new Loads();
    for (int j = 0; j <= n; j++) {
      structure.fix(nodes[0][j]);
      loads.add(nodes[n][j], 1, (j % n == 0 ? 0.5 : 1) / n);
    }
    assertThat(new Solver(structure).solve(loads).moved(nodes[n][n / 2], 1))
        .isCloseTo(23.96, withinPercentage(percent));
  }

  /** Navier's series gives 0.004062·q·a⁴/D at the middle. */
  @ParameterizedTest
  @CsvSource({"false, 4, 7", "false, 16, 0.5", "true, 8, 3", "true, 16, 0.7"})
  void aSimplySupportedPlate(boolean triangles, int n, double percent) {
    Structure structure = new Structure();
    MeshNode[][] nodes =
        mesh(structure, n, triangles, section(3e7, 0.3, 0.2), (s, t) -> new Vec3(6 * s, 6 * t, 0));
    Loads loads = new Loads();
    for (int k = 0; k < (n + 1) * (n + 1); k++) {
      MeshNode node = nodes[k / (n + 1)][k % (n + 1)];
      if (k / (n + 1) % n == 0 || k % (n + 1) % n == 0) {
        structure.pin(node);
      } else {
        loads.add(node, 2, 10 * 36.0 / n / n);
      }
    }
    assertThat(new Solver(structure).solve(loads).moved(nodes[n / 2][n / 2], 2))
        .isCloseTo(0.004062 * 10 * 1296 / (20_000 / 0.91), withinPercentage(percent));
  }
}
