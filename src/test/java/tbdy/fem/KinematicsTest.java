package tbdy.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Statics and rigid motions in general position, where no term is zero. */
class KinematicsTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final BarSection SECTION = new BarSection(3e6, 2e4, 9e4, 4e4, 8e5, 8e5);
  private static final Vec3 Y = new Vec3(0, 1, 0);
  private static final Vec3 MOVE = new Vec3(0.3, -0.2, 0.5);
  private static final Vec3 TURN = new Vec3(0.07, 0.11, -0.13);

  private final Structure structure = new Structure();

  private static double[] values(SectionForces f) {
    return new double[] {f.n(), f.vy(), f.vz(), f.t(), f.my(), f.mz()};
  }

  /** Every node moves with one rigid body. */
  private double[] rigidMotion() {
    double[] u = new double[6 * structure.nodes.size()];
    for (MeshNode node : structure.nodes) {
      for (int k = 0; k < 3; k++) {
        u[6 * node.index() + k] = MOVE.plus(TURN.cross(node.position())).get(k);
        u[6 * node.index() + 3 + k] = TURN.get(k);
      }
    }
    return u;
  }

  @Test
  void forcesAddAndTurnAsVectors() {
    SectionForces f = new SectionForces(1, 2, 3, 4, 5, 6);
    assertThat(values(f.plus(f, 2))).containsExactly(3, 6, 9, 12, 15, 18);
    assertThat(values(f.turned(0.6, 0.8)))
        .containsExactly(new double[] {1, 3.6, 0.2, 4, 7.8, -0.4}, EXACT);
  }

  @Test
  void aPointOnAnArmFollowsItsNode() {
    structure.node(Vec3.ZERO);
    MeshNode node = structure.node(new Vec3(1, 2, 3));
    Vec3 arm = new Vec3(0.4, -0.9, 1.7);
    Vec3 unit = new Vec3(2, 3, 6).unit();
    assertThat(new Solution(rigidMotion(), Map.of(), Map.of()).along(node, arm, unit))
        .isCloseTo(MOVE.plus(TURN.cross(node.position().plus(arm))).dot(unit), EXACT);
  }

  @Test
  void aSkewBarOnArmsFeelsNoRigidMotion() {
    MeshNode start = structure.node(new Vec3(1, 2, 3));
    MeshNode end = structure.node(new Vec3(4, 4, 9));
    Bar bar =
        new Bar(
            new Bar.End(start, new Vec3(1.2, 2.3, 3.1), false),
            new Bar.End(end, new Vec3(3.7, 4.2, 8.6), false),
            Y,
            SECTION);
    assertThat(values(bar.atStart(rigidMotion()))).containsExactly(new double[6], EXACT);
  }

  @Test
  void aCantileverUnderPartOfItsLengthAndAMomentOnEachFreedom() {
    MeshNode start = structure.node(Vec3.ZERO);
    MeshNode end = structure.node(new Vec3(4, 0, 0));
    structure.fix(start);
    Bar bar =
        structure.add(
            new Bar(
                new Bar.End(start, start.position(), false),
                new Bar.End(end, end.position(), false),
                Y,
                SECTION));
    Solver solver = new Solver(structure);
    assertThat(solver.equations()).isEqualTo(6);
    // 10 kN/m from 1 m to 3 m: δ = w·(4L·(b³ − a³) − (b⁴ − a⁴))/24EI + w·(b² − a²)/2GA.
    Solution spread = solver.solve(new Loads().add(bar, new BarLoad(1, 3, Vec3.UP.times(-20))));
    assertThat(spread.translation(end).z())
        .isCloseTo(-(10 * (16 * 26 - 80) / (24 * 9e4) + 10 * 8 / 1.6e6), within(1e-12));
    assertThat(spread.forces(bar, 1.5).get(0).my()).isCloseTo(10 * 1.5 * 1.5 / 2, EXACT);
    assertThat(solver.solve(new Loads().add(end, 3, 5)).rotation(end).x())
        .isCloseTo(5 * 4 / 2e4, within(1e-12));
    assertThat(solver.solve(new Loads().add(end, 1, 5)).translation(end).x())
        .isCloseTo(0, within(1e-12));
  }

  @Test
  void theFitToPartOfALineOfNodesRecoversItsRigidMotion() {
    Vec3 along = new Vec3(2, 3, 6).unit();
    List<MeshNode> line =
        List.of(0.0, 0.7, 1.9, 2.4).stream()
            .map(s -> structure.node(new Vec3(1, 1, 1).plus(along.times(s))))
            .toList();
    Motion fitted = Motion.fitted(line, 0.3, 2.1);
    double[] u = rigidMotion();
    double[] found = new double[6];
    fitted.terms.forEach(
        (node, term) -> {
          for (int k = 0; k < 36; k++) {
            found[k / 6] += term.get(k / 6, k % 6) * u[6 * node.index() + k % 6];
          }
        });
    Vec3 moved = MOVE.plus(TURN.cross(new Vec3(1, 1, 1).plus(along.times(1.2))));
    assertThat(found)
        .containsExactly(
            new double[] {moved.x(), moved.y(), moved.z(), TURN.x(), TURN.y(), TURN.z()}, EXACT);
  }

  @Test
  void aQuadrilateralsShapeFunctionsHoldAParabola() {
    double[] x = {0, 4, 4, 0};
    double[] y = {0, 0, 2, 2};
    // f = x²·y + x·y², whose mean over the rectangle is 8, and whose slopes' means are 16/3 and
    // 28/3.
    double[] sums = new double[3];
    for (ShellShape point : ShellShape.points(x, y)) {
      for (int i = 0; i < 4; i++) {
        int j = (i + 1) % 4;
        double bulge =
            cubic((x[i] + x[j]) / 2, (y[i] + y[j]) / 2)
                - (cubic(x[i], y[i]) + cubic(x[j], y[j])) / 2;
        for (int k = 0; k < 3; k++) {
          sums[k] +=
              point.weight
                  * (point.corner[i][k] * cubic(x[i], y[i]) + point.side[i][k] * bulge)
                  / 8;
        }
      }
    }
    assertThat(sums).containsExactly(new double[] {8, 16.0 / 3, 28.0 / 3}, EXACT);
  }

  private static double cubic(double x, double y) {
    return x * x * y + x * y * y;
  }

  @Test
  void aRigidOscillatorMovesWithTheGround() {
    assertThat(Oscillator.pseudoAcceleration(new double[] {1, -2}, 0.01, 0, 0.05))
        .containsExactly(-1, 2);
  }
}
