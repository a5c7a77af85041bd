package tbdy.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** Closed forms of beam theory. */
class BarTest {
  private static final double L = 4;
  private static final double EA = 3e6;
  private static final double GJ = 2e4;
  private static final double EIY = 9e4;
  private static final double EIZ = 4e4;
  private static final double GA = 8e5;
  private static final BarSection SECTION = new BarSection(EA, GJ, EIY, EIZ, GA, GA);
  private static final Vec3 Y = new Vec3(0, 1, 0);
  private static final Percentage EXACT = withinPercentage(1e-7);

  private final Structure structure = new Structure();
  private final MeshNode start = structure.node(Vec3.ZERO);
  private final MeshNode end = structure.node(new Vec3(L, 0, 0));

  private Bar bar(boolean hingedStart, boolean hingedEnd) {
    structure.fix(start);
    return structure.add(
        new Bar(
            new Bar.End(start, start.position(), hingedStart),
            new Bar.End(end, end.position(), hingedEnd),
            Y,
            SECTION));
  }

  private Solution solve(Loads loads) {
    return new Solver(structure).solve(loads);
  }

  private static BarLoad down(double from, double to, double total) {
    return new BarLoad(from, to, Vec3.UP.times(-total));
  }

  @Test
  void cantileverUnderTipLoads() {
    bar(false, false);
    Solution s = solve(new Loads().add(end, new Vec3(10, 20, 30), new Vec3(5, 0, 0)));
    assertThat(s.translation(end).x()).isCloseTo(10 * L / EA, EXACT);
    assertThat(s.translation(end).y()).isCloseTo(20 * (L * L * L / (3 * EIZ) + L / GA), EXACT);
    assertThat(s.translation(end).z()).isCloseTo(30 * (L * L * L / (3 * EIY) + L / GA), EXACT);
    assertThat(s.rotation(end).x()).isCloseTo(5 * L / GJ, EXACT);
    assertThat(s.rotation(end).y()).isCloseTo(-30 * L * L / (2 * EIY), EXACT);
  }

  @Test
  void cantileverUnderPointLoadOnItsLength() {
    Bar bar = bar(false, false);
    double a = 1.5;
    Solution s = solve(new Loads().add(bar, down(a, a, 12)));
    assertThat(s.translation(end).z())
        .isCloseTo(-12 * (a * a * (3 * L - a) / (6 * EIY) + a / GA), EXACT);
    assertThat(s.forces(bar, 0.5).get(0).my()).isCloseTo(12 * (a - 0.5), EXACT);
    assertThat(s.forces(bar, 2).get(0).my()).isCloseTo(0, within(1e-9));
  }

  @Test
  void clampedBeamUnderUniformLoad() {
    Bar bar = bar(false, false);
    structure.fix(end);
    List<SectionForces> f = solve(new Loads().add(bar, down(0, L, 40))).forces(bar, 0, L / 2, L);
    assertThat(f.get(0).my()).isCloseTo(40 * L / 12, EXACT);
    assertThat(f.get(1).my()).isCloseTo(-40 * L / 24, EXACT);
    assertThat(f.get(2).vz()).isCloseTo(20, EXACT);
  }

  @Test
  void proppedBeamFeelsItsShearFlexibility() {
    Bar bar = bar(false, true);
    structure.fix(end);
    double prop = 40 * (L * L * L / (8 * EIY) + L / (2 * GA)) / (L * L * L / (3 * EIY) + L / GA);
    List<SectionForces> f = solve(new Loads().add(bar, down(0, L, 40))).forces(bar, 0, L);
    assertThat(f.get(0).my()).isCloseTo(40 * L / 2 - prop * L, EXACT);
    assertThat(f.get(1).my()).isCloseTo(0, within(1e-9));
  }

  @Test
  void simplySupportedUnderPartialLoad() {
    Bar bar = bar(true, true);
    structure.fix(end);
    // 20 kN over the first half: reactions 15 and 5, and 10 kNm at midspan.
    assertThat(solve(new Loads().add(bar, down(0, 2, 20))).forces(bar, 2).get(0).my())
        .isCloseTo(-10, EXACT);
  }

  @Test
  void rigidArmCarriesTheLoadsLever() {
    structure.fix(start);
    double flexible = 3;
    structure.add(
        new Bar(
            new Bar.End(start, Vec3.ZERO, false),
            new Bar.End(end, new Vec3(flexible, 0, 0), false),
            Y,
            SECTION));
    double expected =
        10 * ((Math.pow(L, 3) - Math.pow(L - flexible, 3)) / (3 * EIY) + flexible / GA);
    assertThat(solve(new Loads().add(end, Vec3.UP.times(10), Vec3.ZERO)).translation(end).z())
        .isCloseTo(expected, EXACT);
  }

  @Test
  void hingedCantileverIsAMechanism() {
    bar(true, false);
    assertThatThrownBy(() -> new Solver(structure))
        .isInstanceOfSatisfying(
            MechanismException.class, e -> assertThat(e.nodes()).containsExactly(end));
  }

  @Test
  void diaphragmTwistsOnFourColumns() {
    Structure frame = new Structure();
    List<MeshNode> heads = new ArrayList<>();
    for (Vec3 foot :
        List.of(new Vec3(3, 2, 0), new Vec3(-3, 2, 0), new Vec3(-3, -2, 0), new Vec3(3, -2, 0))) {
      MeshNode base = frame.node(foot);
      MeshNode head = frame.node(foot.plus(Vec3.UP.times(L)));
      frame.fix(base);
      frame.add(
          new Bar(
              new Bar.End(base, foot, false),
              new Bar.End(head, head.position(), false),
              new Vec3(1, 0, 0),
              SECTION));
      heads.add(head);
    }
    MeshNode master = frame.diaphragm(Vec3.UP.times(L), heads);
    double alongX = 1 / (L * L * L / (3 * EIZ) + L / GA);
    double alongY = 1 / (L * L * L / (3 * EIY) + L / GA);
    Solution s =
        new Solver(frame).solve(new Loads().add(master, new Vec3(100, 0, 0), Vec3.UP.times(50)));
    assertThat(s.translation(master).x()).isCloseTo(100 / (4 * alongX), EXACT);
    assertThat(s.rotation(master).z())
        .isCloseTo(50 / (4 * (alongX * 4 + alongY * 9 + GJ / L)), EXACT);
  }
}
