package tbdy.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tbdy.analysis.Models.E;
import static tbdy.analysis.Models.model;
import static tbdy.analysis.Models.scheme;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tbdy.Fixtures;
import tbdy.building.Accelerogram;
import tbdy.building.Axis;
import tbdy.building.Point;
import tbdy.fem.SectionForces;

/** Buildings of shells, against closed forms and against the same buildings of bars. */
class ShellModelTest {
  private static final Scheme.Factors WHOLE = Scheme.Factors.NONE;

  @TempDir Path folder;

  private Layout layout(String members) {
    return Models.layout(folder, members);
  }

  private static Layout layout(Path file) {
    return Models.layout(file, List.of());
  }

  private static String storeys(int count) {
    return "storeys: ["
        + IntStream.range(0, count)
            .mapToObj(i -> "{name: K" + i + ", height: 3}")
            .collect(Collectors.joining(", "))
        + "]\n";
  }

  private static Response pushTop(Model model, Axis axis) {
    double[] forces = new double[model.masses().size()];
    forces[forces.length - 1] = 100;
    return new Lateral(model).forces(axis, forces, new double[forces.length]);
  }

  @ParameterizedTest
  @CsvSource({"4, 4", "2, 6", "6, 4"})
  void aCantileverWallBendsAsTimoshenkoSaysAtTheDefaultMesh(double length, int count) {
    Model model =
        model(
            layout(
                storeys(count) + "walls: [{id: P, path: [[0, 0], [" + length + ", 0]], type: P}]"),
            scheme(true, 1, WHOLE));
    double height = 3.0 * count;
    Response response = pushTop(model, Axis.X);
    assertThat(response.centreDisplacement(count - 1, Axis.X))
        .isCloseTo(
            100 * Math.pow(height, 3) * 4 / (E * 0.25 * Math.pow(length, 3))
                + 100 * height * 1.2 * 2.4 / (E * 0.25 * length),
            withinPercentage(2));
    Upright foot = model.layout().uprights().get(0);
    assertThat(response.atFoot(foot, Axis.X).moment())
        .isCloseTo(100 * height, withinPercentage(1e-4));
    assertThat(response.atFoot(foot, Axis.X).shear()).isCloseTo(100, withinPercentage(1e-4));
    assertThat(model.under(Action.DEAD).atFoot(foot, Axis.X).axial())
        .isCloseTo(25 * 0.25 * length * height, withinPercentage(1e-4));
  }

  @Test
  void aCoreGivesTheSameResultantsAsItsBar() {
    Layout layout =
        layout(storeys(8) + "walls: [{id: P, path: [[0, 3], [0, 0], [4, 0], [4, 2]], type: P}]");
    Upright wall = layout.uprights().get(1);
    for (Axis axis : Axis.values()) {
      SectionForces bar = pushTop(model(layout, Scheme.BARS), axis).along(wall, 3).get(0);
      SectionForces shell =
          pushTop(model(layout, scheme(true, 1, WHOLE)), axis).along(wall, 3).get(0);
      assertThat(new double[] {shell.vy(), shell.vz(), shell.my(), shell.mz()})
          .containsExactly(new double[] {bar.vy(), bar.vz(), bar.my(), bar.mz()}, within(1e-3));
    }
  }

  @Test
  void anOpeningSoftensAWall() {
    String wall = storeys(2) + "walls: [{id: P, path: [[0, 0], [6, 0]], type: P%s}]";
    double solid =
        pushTop(model(layout(wall.formatted("")), scheme(true, 1, WHOLE)), Axis.X)
            .centreDisplacement(1, Axis.X);
    Model opened =
        model(
            layout(wall.formatted(", openings: [{at: 3, width: 1.5, height: 2, sill: 0}]")),
            scheme(true, 1, WHOLE));
    assertThat(pushTop(opened, Axis.X).centreDisplacement(1, Axis.X)).isGreaterThan(1.2 * solid);
    assertThat(pushTop(opened, Axis.X).atFoot(opened.layout().uprights().get(0), Axis.X).moment())
        .isCloseTo(600, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[4, 0], to: [9, 0]", "[2, 0], to: [2, 5]"})
  void aBeamPassesItsMomentToAWallAtAnyMeshSize(String line) {
    Layout layout =
        layout(
            storeys(3)
                + "walls: [{id: P, path: [[0, 0], [4, 0]], type: P}]\ncolumns: [{id: S, at: "
                + line.substring(line.indexOf("to:") + 4)
                + ", type: S}]\nbeams: [{id: K, from: "
                + line
                + ", type: K, dead: 40}]");
    Span span = layout.spans().get(0);
    double[] moments =
        DoubleStream.of(1, 0.5, 0.25)
            .map(
                size ->
                    model(layout, scheme(true, size, WHOLE))
                        .under(Action.DEAD)
                        .along(span, 0)
                        .get(0)
                        .my())
            .toArray();
    // A held end takes about wL²/12.
    assertThat(moments[0])
        .isBetween(0.8 * 43.75 * 25 / 12, 1.3 * 43.75 * 25 / 12)
        .isCloseTo(moments[2], withinPercentage(3));
    assertThat(moments[1]).isCloseTo(moments[2], withinPercentage(1.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"l-plan", "sound"})
  void aVeryStiffFlexibleFloorIsARigidOne(String name) {
    Layout layout = layout(Path.of("fixtures", name + ".yaml"));
    Scheme stiff = scheme(false, 1, new Scheme.Factors(1000, 1000, 1));
    Lateral rigid = new Lateral(model(layout, stiff));
    Lateral flexible =
        new Lateral(
            model(
                layout,
                stiff.withFlexibleLevels(
                    IntStream.range(0, layout.levels().size())
                        .boxed()
                        .collect(Collectors.toSet()))));
    // Higher modes also feel the beams that cross an opening, which no slab holds.
    for (int mode = 0; mode < 3; mode++) {
      assertThat(flexible.modes(0).get(mode).period())
          .isCloseTo(rigid.modes(0).get(mode).period(), withinPercentage(1));
    }
    ToDoubleFunction<Lateral> moment =
        lateral ->
            lateral
                .spectrum(
                    Axis.X,
                    new double[layout.levels().size()],
                    lateral.above(0),
                    period -> 0.2,
                    0.05)
                .atFoot(layout.uprights().get(0), Axis.X)
                .moment();
    assertThat(moment.applyAsDouble(flexible))
        .isCloseTo(moment.applyAsDouble(rigid), withinPercentage(0.5));
  }

  @Test
  void aFloorBetweenTwoWallsCarriesItsLoadAsADeepBeam() {
    Layout layout =
        layout(
            storeys(1)
                + """
                walls: [{id: P1, path: [[0, 0], [0, 2]], type: P}, {id: P2, path: [[24, 0], [24, 2]], type: P}]
                slabs: [{id: D, outline: [[0, 0], [24, 0], [24, 2], [0, 2]], thickness: 200, dead: 0, live: 0}]
                """);
    Model model = model(layout, scheme(false, 1, WHOLE).withFlexibleLevels(Set.of(0)));
    Response response = pushTop(model, Axis.Y);
    // The slab is 240 of the 277.5 kN at this floor, and the square from x = 2 to 4 has 9/24 of
    // that to its right.
    Model.Patch patch =
        model.patches(0).stream()
            .filter(p -> Math.abs(p.centre().x() - 3) < 0.1)
            .findFirst()
            .orElseThrow();
    assertThat(Math.abs(response.read(patch.gauge()).vz()))
        .isCloseTo(100 * 240 / 277.5 * 9 / 24 / 0.4 / 1000, withinPercentage(2));
  }

  @Test
  void aSkewFlatSlabPutsAllItsLoadOnItsColumns() {
    Layout layout =
        layout(
            storeys(1)
                + """
                columns: [{id: S1, at: [1, 1], type: S}, {id: S2, at: [7, 1.4], type: O}, {id: S3, at: [5, 6], type: S, angle: 30}]
                slabs: [{id: D, outline: [[0, 0], [9, 0], [6, 7], [3, 7]], thickness: 250, dead: 1, live: 2}]
                """);
    Model model = model(layout, scheme(false, 1, WHOLE));
    assertThat(
            layout.uprights().stream()
                .mapToDouble(u -> model.under(Action.LIVE).atFoot(u, Axis.X).axial())
                .sum())
        .isCloseTo(2 * 42, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void anUntidyBuildingOfShellsIsInEquilibriumAndCloseToItsBars(int seed) {
    Layout layout =
        layout(
            Fixtures.write(
                folder,
                "random.yaml",
                RandomBuilding.yaml(seed, new Point(310, -72), seed % 4, false)));
    Model bars = model(layout, Scheme.BARS);
    Model shells = model(layout, scheme(true, 1, WHOLE).withFlexibleLevels(Set.of(0, 1, 2)));
    List<Upright> ground = layout.levels().get(0).uprights();
    ToDoubleFunction<Model> weight =
        model ->
            ground.stream()
                .mapToDouble(u -> model.under(Action.DEAD).atFoot(u, Axis.X).axial())
                .sum();
    assertThat(weight.applyAsDouble(shells))
        .isCloseTo(weight.applyAsDouble(bars), withinPercentage(0.01));
    Response pushed = pushTop(shells, Axis.Y);
    assertThat(ground.stream().mapToDouble(u -> pushed.atFoot(u, Axis.Y).shear()).sum())
        .isCloseTo(100, withinPercentage(0.01));
    assertThat(new Lateral(shells).modes(0).get(0).period())
        .isCloseTo(new Lateral(bars).modes(0).get(0).period(), withinPercentage(10));
  }

  @Test
  void twoBlocksOnALevelSwayApart() {
    Layout layout =
        layout(
            storeys(1)
                + """
                columns: [{id: S1, at: [0, 0], type: S}, {id: S2, at: [20, 0], type: O}]
                slabs:
                  - {id: D1, outline: [[-1, -1], [1, -1], [1, 1], [-1, 1]], thickness: 200, dead: 0, live: 0}
                  - {id: D2, outline: [[19, -1], [21, -1], [21, 1], [19, 1]], thickness: 200, dead: 0, live: 0}
                """);
    // A mass of 26 kN on the square column, as a cantilever with shear.
    double flexibility = 27 / (3 * E * Math.pow(0.4, 4) / 12) + 3 * 1.2 * 2.4 / (E * 0.16);
    assertThat(new Lateral(model(layout, Scheme.BARS)).modes(0).get(0).period())
        .isCloseTo(2 * Math.PI * Math.sqrt(26 / 9.81 * flexibility), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void springsAddTheirOwnMovement(boolean shells) {
    String wall = storeys(2) + "walls: [{id: P, path: [[0, 0], [4, 0]], type: P%s}]";
    ToDoubleFunction<String> top =
        support ->
            pushTop(model(layout(wall.formatted(support)), scheme(shells, 1, WHOLE)), Axis.X)
                .centreDisplacement(1, Axis.X);
    assertThat(
            top.applyAsDouble(", support: {horizontal: 50000, rocking: 900000}")
                - top.applyAsDouble(""))
        .isCloseTo(100 / 5e4 + 100 * 36 / 9e5, withinPercentage(0.1));
  }

  @Test
  void aColumnOnAHigherFootingIsShorterAndTakesMore() {
    Layout layout =
        layout(
            storeys(2)
                + """
                columns: [{id: S1, at: [0, 0], type: S}, {id: S2, at: [5, 0], type: S, storeys: K1, support: {}}]
                beams: [{id: K, from: [0, 0], to: [5, 0], type: K, storeys: K1, pinned: both}]
                """);
    // Two cantilevers of 6 and 3 m share the load as 1 to 8, shear strain aside.
    assertThat(
            pushTop(model(layout, Scheme.BARS), Axis.X)
                .atFoot(layout.uprights().get(2), Axis.X)
                .shear())
        .isCloseTo(800 / 9.0, withinPercentage(0.3));
  }

  @Test
  void anInclinedColumnBendsUnderItsOwnWeight() {
    Layout layout = layout(storeys(2) + "columns: [{id: S, at: [0, 0], type: S, lean: [0.5, 0]}]");
    assertThat(
            model(layout, Scheme.BARS)
                .under(Action.DEAD)
                .atFoot(layout.uprights().get(0), Axis.X)
                .moment())
        .isCloseTo(24 * 0.5, withinPercentage(1e-6));
  }

  @Test
  void aLongSpanVibratesAsASimpleBeam() {
    Layout layout =
        layout(
            storeys(1)
                + """
                columns: [{id: S1, at: [0, 0], type: S}, {id: S2, at: [20, 0], type: S}]
                beams: [{id: K, from: [0, 0], to: [20, 0], type: K, pinned: both}]
                """);
    Span span = layout.spans().get(0);
    VerticalModes modes =
        new VerticalModes(
            model(
                layout,
                new Scheme(
                    false,
                    Set.of(),
                    false,
                    false,
                    1,
                    WHOLE,
                    WHOLE,
                    WHOLE,
                    null,
                    Set.of(span),
                    Map.of())));
    assertThat(modes.period())
        .isCloseTo(
            2 * 400 / Math.PI * Math.sqrt(3.75 / 9.81 / (E * 0.3 * 0.125 / 12)),
            withinPercentage(1));
    // The first mode gives 4wL²/π³ for each g; seven lumps give a little more.
    assertThat(modes.under(period -> 1, 0.05).along(span, 10).get(0).my())
        .isCloseTo(4 * 3.75 * 400 / Math.pow(Math.PI, 3), withinPercentage(2.5));
  }

  @Test
  void ribsLoadOnlyTheBeamsThatCrossThem() {
    Layout layout =
        layout(
            storeys(1)
                + Fixtures.BAY.replace(
                    "live: 2", "live: 2, ribs: {width: 100, depth: 320, spacing: 500, angle: 90}"));
    Model model = model(layout, Scheme.BARS);
    ToDoubleFunction<Span> load =
        span -> {
          List<SectionForces> ends = model.under(Action.LIVE).along(span, 0, span.line().length());
          return ends.get(1).vz() - ends.get(0).vz();
        };
    assertThat(layout.spans().stream().mapToDouble(load).toArray())
        .containsExactly(new double[] {24, 0, 24, 0}, within(1e-6));
    // Columns, beams, topping with its load, and a fifth of 0.2 m in ribs.
    assertThat(
            layout.uprights().stream()
                .mapToDouble(u -> model.under(Action.DEAD).atFoot(u, Axis.X).axial())
                .sum())
        .isCloseTo(48 + 75 + 96 + 24, withinPercentage(1e-6));
  }

  @Test
  void aStrutAddsItsHorizontalStiffness() {
    Layout layout =
        layout(
            storeys(1)
                + """
                columns: [{id: S1, at: [0, 0], type: S}, {id: S2, at: [4, 0], type: S}]
                beams: [{id: K, from: [0, 0], to: [4, 0], type: K, pinned: both}]
                infills: [{id: W, from: [0, 0], to: [4, 0], thickness: 200}]
                """);
    InfillPanel panel = InfillPanel.of(layout).get(0);
    double bare = 100 / pushTop(model(layout, Scheme.BARS), Axis.X).centreDisplacement(0, Axis.X);
    Response braced = pushTop(model(layout, Scheme.BARS.withStruts(Map.of(panel, 2e4))), Axis.X);
    assertThat(100 / braced.centreDisplacement(0, Axis.X) - bare)
        .isCloseTo(2e4 * 0.64, withinPercentage(0.5));
    assertThat(braced.strutForce(panel))
        .isCloseTo(2e4 * 0.8 * braced.centreDisplacement(0, Axis.X), withinPercentage(0.5));
  }

  @Test
  void aHistoryOfOneMassIsItsOscillator() {
    Model model =
        model(layout(storeys(1) + "columns: [{id: S, at: [0, 0], type: S}]"), Scheme.BARS);
    Lateral lateral = new Lateral(model);
    double period = lateral.modes(0).get(0).period();
    // A sudden acceleration overshoots by exp(−πξ/√(1 − ξ²)); the two ways round give 0.3 g and 0.1
    // g.
    List<Accelerogram> pair =
        Stream.of(0.3, 0.1)
            .map(
                g ->
                    new Accelerogram(
                        period / 400, DoubleStream.generate(() -> g).limit(500).toArray()))
            .toList();
    Response response =
        lateral.history(
            Axis.X,
            new double[1],
            lateral.above(0),
            new Shaking(List.of(pair), (axis, t) -> 4),
            0.05);
    assertThat(response.storeyShear(0, Axis.X))
        .isCloseTo(
            6 * 0.2 * (1 + Math.exp(-0.05 * Math.PI / Math.sqrt(0.9975))) / 4,
            withinPercentage(0.01));
  }
}
