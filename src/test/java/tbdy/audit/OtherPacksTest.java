package tbdy.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tbdy.Fixtures;
import tbdy.building.Point;
import tbdy.engine.Rules;
import tbdy.engine.Status;

/** The draft communiqué and the 1998 code, on whole buildings. */
class OtherPacksTest {
  private static final Auditor DRAFT = new Auditor(Rules.load(List.of("teblig-2024-draft")));

  @TempDir Path folder;

  private Result check(Auditor auditor, String text) {
    return auditor.check(Fixtures.write(folder, "model.yaml", text), List.of(), new Stopwatch());
  }

  @Test
  void theOldCodeHasItsOwnBaseShearAndNeverPasses() {
    Result result =
        check(
            new Auditor(Rules.load(List.of("abyyhy-1998-partial"))),
            Fixtures.HEAD
                + Fixtures.TWO_STOREYS
                + Fixtures.BAY
                + "inputs: {zone: 2, siteClass: Z3}");
    // Columns 4·0.16·25·(3 + 1.5) = 72; each floor 20·0.15·25 + 24·(3 + 1 + 0.3·2) = 185.4 kN.
    // On the plateau, Vt = W·0.30·2.5/8.
    assertThat((Double) result.analysis().directions().get("x").get("designBaseShear"))
        .isCloseTo((72 + 2 * 185.4) * 0.30 * 2.5 / 8, withinPercentage(0.01));
    assertThat(Fixtures.status(result, "ABYYHY 0.1")).isEqualTo(Status.NOT_COVERED);
    assertThat(result.provenance().departures()).isEmpty();
  }

  /** Three axes each way, 5 m apart, turned by an angle; without the named members. */
  private static String grid(double degrees, String... without) {
    Point u = Point.towards(Math.toRadians(degrees)).times(5);
    BiFunction<Integer, Integer, String> at =
        (i, j) -> {
          Point p = u.times(i).plus(u.left().times(j));
          return "[%s, %s]".formatted((float) p.x(), (float) p.y());
        };
    List<String> columns = new ArrayList<>();
    List<String> beams = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        columns.add(
            "{id: S%s%s, at: %s, type: S, angle: %s}".formatted(i, j, at.apply(i, j), degrees));
        if (i < 2) {
          String beam = "{id: %s%s%s, from: %s, to: %s, type: K}";
          beams.add(beam.formatted("X", i, j, at.apply(i, j), at.apply(i + 1, j)));
          beams.add(beam.formatted("Y", j, i, at.apply(j, i), at.apply(j, i + 1)));
        }
      }
    }
    Stream.of(columns, beams)
        .forEach(list -> list.removeIf(m -> Arrays.stream(without).anyMatch(m::contains)));
    return Fixtures.HEAD
        + Fixtures.ONE_STOREY
        + "columns: %s\nbeams: %s\nslabs: [{id: D, thickness: 150, dead: 1, live: 2, outline: %s}]"
            .formatted(
                columns,
                beams,
                List.of(at.apply(0, 0), at.apply(2, 0), at.apply(2, 2), at.apply(0, 2)));
  }

  @ParameterizedTest
  @CsvSource({
    "0, none, 3, 3",
    "30, none, 3, 3",
    "0, X01, 2, 3",
    "0, S11, 2, 2",
    "0, X01 X12, 1, 3"
  })
  void continuousFramesAreCounted(double degrees, String without, double alongX, double alongY) {
    assertThat(Fixtures.findings(check(DRAFT, grid(degrees, without.split(" "))), "Teblig 5.4.a"))
        .filteredOn(f -> f.status() != Status.INFO)
        .extracting(f -> f.measure().demand())
        .containsExactly(alongX, alongY);
  }

  @Test
  void aColumnWithNoBeamOneWayFails() {
    assertThat(Fixtures.findings(check(DRAFT, grid(0, "X01")), "Teblig 5.4.b"))
        .filteredOn(f -> f.status() == Status.FAIL)
        .extracting(f -> f.subject() + f.direction())
        .containsExactly("S01x");
  }
}
