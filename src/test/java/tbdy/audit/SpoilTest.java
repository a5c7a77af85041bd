package tbdy.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tbdy.Fixtures;
import tbdy.common.BadInputException;
import tbdy.engine.Finding;
import tbdy.engine.Status;

/** The sound building, with one member at a time made wrong. */
class SpoilTest {
  private static final Path SOUND = Path.of("fixtures/sound.yaml");

  @TempDir Path folder;

  static Stream<Arguments> spoils() throws IOException {
    return Files.readAllLines(Path.of("fixtures/spoils.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) line.split(" *\\| *", 3)));
  }

  /** The member takes a type of its own, named X, with the change merged over it. */
  private Result spoil(String member, String change) throws IOException {
    if (change.startsWith("@")) {
      return Fixtures.check(SOUND, folder, change.substring(1));
    }
    String kind = member.startsWith("S") ? "column" : member.startsWith("K") ? "beam" : "wall";
    Matcher type =
        Pattern.compile(kind + "Types:\\R  \\w+:(\\R(    .*\\R)+)")
            .matcher(Files.readString(SOUND));
    assertThat(type.find()).isTrue();
    return Fixtures.check(
        SOUND,
        folder,
        kind + "Types:\n  X:" + type.group(1) + kind + "s: [{id: " + member + ", type: X}]",
        kind + "Types: {X: {" + change + "}}");
  }

  @ParameterizedTest
  @MethodSource("spoils")
  void theClauseFailsOnThatMember(String clause, String member, String change) throws IOException {
    List<String> failed =
        Fixtures.findings(spoil(member, change), clause).stream()
            .filter(f -> f.status() == Status.FAIL)
            .map(Finding::subject)
            .toList();
    assertThat(failed)
        .anyMatch(subject -> subject.equals("X") || subject.split("\\.", 2)[0].equals(member));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "KB | top: {start: 14Ø20}",
        "S3 | bars: {alongX: 30}",
        "P1 | boundary: {bars: 90Ø26}"
      })
  void barsThatCannotFitAreBadInput(String member, String change) {
    assertThatThrownBy(() -> spoil(member, change))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("fit");
  }

  @Test
  void anAbsentInputCostsOnlyItsOwnRequirement() {
    Result result =
        Fixtures.check(
            SOUND,
            folder,
            "columnTypes: {X: {size: [500, 500], bars: {diameter: 18, alongX: 4, alongY: 4}, hoops:"
                + " {diameter: 10, legsX: 4, legsY: 4, hook: 135, endLength: 750, endSpacing: 100,"
                + " midSpacing: 150}, lap: {zone: middle, length: 900, spacing: 150}}}\n"
                + "columns: [{id: S3, type: X}]");
    assertThat(Fixtures.findings(result, Status.MISSING_DATA))
        .isNotEmpty()
        .allMatch(
            f ->
                f.clause().equals("7.5.2.3")
                    && f.subject().equals("S3")
                    && f.message().en().contains("columnTypes.X.hoops.jointSpacing"));
  }

  @Test
  void weakColumnsCostTheFramesTheirDuctility() {
    Result result =
        Fixtures.check(
            SOUND,
            folder,
            "columnTypes: {S50: {size: [300, 300], bars: {diameter: 14, alongX: 3, alongY: 3}}}");
    assertThat(Fixtures.status(result, "7.3.5.1")).isEqualTo(Status.FAIL);
    assertThat(Fixtures.status(result, "7.3.6.1")).isEqualTo(Status.FAIL);
    assertThat(Fixtures.findings(result, "4.3.2.1"))
        .anyMatch(f -> f.message().en().contains("A22"))
        .noneMatch(f -> f.message().en().contains("A15"));
    assertThat(Fixtures.findings(result, "7.7.5.2")).anyMatch(f -> f.subject().equals("S3"));
    assertThat(Fixtures.status(result, "7.3.7.5")).isEqualTo(Status.NOT_APPLICABLE);
  }

  @Test
  void oneWeakColumnIsAllowedAndTheOthersTakeMore() throws IOException {
    Result result = spoil("S3", "size: [300, 300], bars: {diameter: 14, alongX: 3, alongY: 3}");
    assertThat(Fixtures.status(result, "7.3.5.1")).isEqualTo(Status.WARNING);
    assertThat(Fixtures.status(result, "7.3.6.1")).isEqualTo(Status.PASS);
    assertThat(Fixtures.findings(result, "7.3.6.2"))
        .anyMatch(f -> f.subject().equals("S4"))
        .noneMatch(f -> f.subject().equals("S3") && f.storey().equals("Z"));
  }
}
