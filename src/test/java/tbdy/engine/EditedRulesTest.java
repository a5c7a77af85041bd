package tbdy.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tbdy.Fixtures;
import tbdy.audit.Auditor;
import tbdy.audit.Result;
import tbdy.audit.Stopwatch;
import tbdy.common.BadInputException;
import tbdy.facts.About;
import tbdy.facts.Project;

/** A committee's edits to the rules, and its mistakes. */
class EditedRulesTest {
  private static final Path FRAME = Path.of("fixtures/reference/frame-5.yaml");

  @TempDir Path folder;

  private Result check(Path model) {
    return new Auditor(Rules.load(List.of(folder.toString())))
        .check(model, List.of(), new Stopwatch());
  }

  private void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(folder.resolve(file), text.replace(from, to));
  }

  @Test
  void editsToACopyChangeTheForces() throws IOException {
    FileUtils.copyDirectory(Path.of("rules/tbdy-2018").toFile(), folder.toFile());
    edit("04/4.3.2.1.drl", "\"A11\", 8,", "\"A11\", 4,");
    edit("04/4.7.2.2.drl", "0.0075", "0.05");
    Result result = check(FRAME);
    // The reference has 590.261 kN at R = 8, and 39.6368 kN at the first floor with 3.75% at the
    // top.
    assertThat((Double) result.analysis().directions().get("x").get("equivalentBaseShear"))
        .isCloseTo(2 * 590.261, withinPercentage(0.01));
    assertThat((Double) result.analysis().storeys().get(0).along().get("x").get("force"))
        .isCloseTo(2 * 39.6368 * 0.75 / 0.9625, withinPercentage(0.01));
    assertThat(result.provenance().departures())
        .containsExactly(
            new Departure("tbdy-2018/04/4.3.2.1.drl", Departure.Kind.EDITED),
            new Departure("tbdy-2018/04/4.7.2.2.drl", Departure.Kind.EDITED));
    assertThat(Fixtures.RULES.departures()).isEmpty();
    assertThat(result.provenance().rulesSha256()).isNotEqualTo(Fixtures.RULES.sha256());
  }

  @Test
  void anExtendingPackAddsARuleSavedByNotepad() throws IOException {
    Fixtures.write(folder, "pack.yaml", "name: local\nextends: tbdy-2018\n");
    Fixtures.write(
        folder,
        "99.1.drl",
        "\uFEFF"
            + """
            rule "99.1 least steel"
              @clause("99.1")
              @tr("Kolonda en az boyuna donatı oranı")
              @en("Least longitudinal steel in a column")
            when
              $c : Column()
            then
              check.of($c).atLeast("ρ = As / Ac", $c.steelArea() / $c.grossArea(), 0.02);
            end
            """
                .replace("\n", "\r\n"));
    Finding first = Fixtures.findings(check(FRAME), "99.1").get(0);
    assertThat(first.status()).isEqualTo(Status.FAIL);
    assertThat(first.measure().demand()).isCloseTo(12 * Math.PI * 100 / 360_000, within(1e-12));
    assertThat(first.message().tr()).isEqualTo("Kolonda en az boyuna donatı oranı");

    Path bare =
        Fixtures.write(folder, "bare.yaml", Fixtures.HEAD + Fixtures.ONE_STOREY + Fixtures.BAY);
    assertThat(Fixtures.findings(check(bare), "99.1"))
        .hasSize(4)
        .allSatisfy(
            f -> {
              assertThat(f.status()).isEqualTo(Status.MISSING_DATA);
              assertThat(f.message().en()).contains("columnTypes.S.bars");
            });
  }

  @Test
  void aRepealedClauseIsNotJudgedAndSaysWhy() {
    Fixtures.write(folder, "pack.yaml", "name: lax\nextends: tbdy-2018\nrepeals: [\"7.3.2\"]\n");
    Result result = check(FRAME);
    assertThat(Fixtures.findings(result, "7.3.2.1"))
        .extracting(Finding::status, f -> f.message().en())
        .containsExactly(Assertions.tuple(Status.NOT_APPLICABLE, "Repealed by the pack lax."));
    assertThat(Fixtures.json(result).at("/provenance/rules/modified").toString())
        .contains("{\"source\":\"7.3.2\",\"change\":\"repealed\"}");

    Fixtures.write(folder, "pack.yaml", "name: lax\nextends: tbdy-2018\nrepeals: [\"7.3.2.7\"]\n");
    assertThatThrownBy(() -> check(FRAME)).hasMessageContaining("'7.3.2.7' is not known");
  }

  @Test
  void aModelCannotNameAPack() {
    assertThatThrownBy(
            () ->
                Fixtures.check(
                    folder, Fixtures.HEAD + Fixtures.ONE_STOREY + Fixtures.BAY + "rules: local\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'rules'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Project(storyes > 1) | check.building().info(); | 5 | storyes",
        "Project(storeys > 1 | check.building().info(); | 6 | does not compile",
        "Project() | check.building().inform(); | 2 | inform",
        "Project() | check.building().derive(\"a = 2 *\"); | 2 | ends too soon",
        "Project() | check.building().derive(\"a = b + 1\"); | 2 | no rule derives the symbol b",
        "Project() | check.building().derive(\"a = 1 / 0\"); | 2 | finite",
        "Project() | check.building().unit(\"m\"); | 2 | does not end",
        "Project() | check.building().let(\"a = 1\"); check.building().let(\"a = 2\"); | 2 | also"
            + " derived",
        "Project() | Integer.parseInt(\"x\"); | 2 | NumberFormatException",
        "$p : Project() | update($p); | 2 | without end",
        "Project() | for (int i = 0; i >= 0; i = i * 1) { Math.abs(i); } | 2 | without end",
        "Project() | while (true) { check.building().info(); } | 2 | without end",
        "Project() | new java.io.File(\"x\").exists(); | 7 | java.io.File' is outside",
        "Project() | System.getProperty(\"x\"); | 7 | System' is outside",
        "Project() | new ProcessBuilder(); | 7 | ProcessBuilder' is outside",
        "Project() | java.net.URI.create(\"x\"); | 7 | java.net.URI' is outside",
        "Project(this.class.name == \"x\") | check.building().info(); | 5 | class' is outside",
        "Project() | drools.halt(); | 7 | drools' is outside"
      })
  void aBrokenRuleGivesItsFileAndLine(String when, String then, int line, String cause) {
    Fixtures.write(folder, "pack.yaml", "name: broken\n");
    Fixtures.write(
        folder,
        "1.drl",
        "// A comment.\nrule \"one\"\n  @clause(\"1\")\nwhen\n  "
            + when
            + "\nthen\n  "
            + then
            + "\nend\n");
    assertThatThrownBy(
            () -> {
              try (Session session = Rules.load(List.of(folder.toString())).open()) {
                session.run(
                    List.of(
                        new Project(
                            "", "", "", "", "", 2, 0, 6, false, false, "", "", true, 0, false)));
                session.close(false, List.of());
              }
            })
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("1.drl:" + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void aDamagedCacheIsCompiledAgain() throws IOException {
    Fixtures.write(folder, "pack.yaml", "name: small\n");
    Fixtures.write(
        folder, "1.drl", "rule \"one\" when then check.building().let(\"a = 7\"); end\n");
    String usual = System.setProperty("tbdy.cache", folder.resolve("cache").toString());
    try {
      Rules.load(List.of(folder.toString()));
      Path cached = folder.resolve("cache").toFile().listFiles()[0].toPath();
      byte[] bytes = Files.readAllBytes(cached);
      Files.write(cached, Arrays.copyOf(bytes, bytes.length / 2));
      try (Session session = Rules.load(List.of(folder.toString())).open()) {
        session.run(List.of());
        assertThat(session.number("a", About.BUILDING)).isEqualTo(7);
      }
      assertThat(Files.size(cached)).isGreaterThan(bytes.length / 2);
    } finally {
      System.getProperties().compute("tbdy.cache", (key, value) -> usual);
    }
  }
}
