package tbdy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tbdy.Fixtures;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CommandLineTest {
  @TempDir Path folder;
  private final Terminal terminal = new Terminal();

  private int run(Object... arguments) {
    return terminal.run(arguments);
  }

  @Test
  void starterBuildingIsCheckedWithoutFailure() {
    Path file = folder.resolve("bina.yaml");
    assertThat(run("init", file, "--lang", "tr")).isZero();
    assertThat(run("init", file)).isEqualTo(2);
    assertThat(run("check", file, "--out", folder.resolve("out"), "--lang", "tr")).isZero();
    assertThat(terminal.out).contains("0 sağlanmadı", "0 eksik veri");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("bina.xlsx", "bina.json", "bina.html");
  }

  @Test
  void wallsAreSizedWithoutABuilding() {
    Path out = folder.resolve("out");
    assertThat(run("size-walls", "--storeys", 8, "--area", 400, "--soil", "ZC", "--out", out))
        .isEqualTo(2);
    assertThat(out).doesNotExist();
    assertThat(
            run(
                "size-walls",
                "--storeys",
                8,
                "--area",
                400,
                "--soil",
                "z1",
                "--zone",
                1,
                "--thickness",
                200,
                "--out",
                out,
                "--lang",
                "en"))
        .isZero();
    assertThat(terminal.out).contains("4765 kN", "too thin: they need 250 mm");
    assertThat(out.resolve("walls.xlsx")).isNotEmptyFile();
  }

  @Test
  void theWorstStatusOfSeveralModelsWins() throws IOException {
    Files.copy(Path.of("fixtures/faulty.yaml"), folder.resolve("a.yaml"));
    Files.copy(Path.of("fixtures/sound.yaml"), folder.resolve("a.yml"));
    Fixtures.write(folder, "site.yaml", "use: school");
    Path results = folder.resolve("out");
    assertThat(run("check", folder, "--out", results, "--lang", "en")).isEqualTo(1);
    assertThat(terminal.out).contains("site.yaml: not a model");
    assertThat(results.toFile().list()).contains("a.xlsx", "a-2.xlsx");
    assertThat(
            run("check", folder.resolve("none.yaml"), folder.resolve("a.yaml"), "--out", results))
        .isEqualTo(2);
  }

  @Test
  void badInputWritesNothingAndShowsNoStackTrace() {
    Path bad = Fixtures.write(folder, "bad.yaml", "format: 1\ncolums: []");
    assertThat(run("check", bad, "--out", folder.resolve("out"), "--lang", "en")).isEqualTo(2);
    assertThat(terminal.err)
        .contains("bad.yaml:2", "'columns'")
        .doesNotContain("Exception", "\tat ");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aResultNeverOverwritesItsModel() throws IOException {
    Path model = folder.resolve("b.json");
    assertThat(run("convert", "fixtures/sound.yaml", "--to", model)).isZero();
    String before = Files.readString(model);
    assertThat(run("check", model, "--out", folder)).isEqualTo(2);
    assertThat(Files.readString(model)).isEqualTo(before);
    assertThat(folder.toFile().list()).containsExactly("b.json");
  }

  @Test
  void onlyAnAnalysisAsSubmittedDoesWithoutTheSite() {
    Path with = Fixtures.write(folder, "with.yaml", "site: null");
    assertThat(run("analyse", "fixtures/sound.yaml", "--with", with, "--out", folder)).isEqualTo(2);
    assertThat(terminal.err).contains("site.DD2");
    assertThat(
            run(
                "analyse",
                "fixtures/sound.yaml",
                "--with",
                with,
                "--out",
                folder,
                "--as-submitted"))
        .isZero();
    JsonNode result = JsonMapper.shared().readTree(folder.resolve("sound.json"));
    assertThat(result.get("modes").size()).isEqualTo(18);
    assertThat(result.has("findings")).isFalse();
  }

  @Test
  void coverageAddsUp() {
    assertThat(run("rules", "coverage", "--json")).isZero();
    assertThat(JsonMapper.shared().readTree(terminal.out).get("chapters").values())
        .hasSizeGreaterThanOrEqualTo(17)
        .allSatisfy(
            c ->
                assertThat(
                        Stream.of("automated", "manual", "informative", "notCovered")
                            .mapToInt(key -> c.get(key).asInt())
                            .sum())
                    .isEqualTo(c.get("clauses").asInt()));
  }

  @Test
  void rulesCanBeListedAndTested() {
    assertThat(run("rules", "list", "--lang", "en")).isZero();
    assertThat(terminal.out).contains("Storey drift", "tbdy-2018/04/4.9.1.3.drl");
    assertThat(run("rules", "test", "3.2", "--lang", "en")).isZero();
    assertThat(terminal.out).contains("4 passed, 0 failed");
  }

  @Test
  void wrongUsageIsStatusTwo() {
    assertThat(
            List.of(
                run(),
                run("check"),
                run("rules"),
                run("check", "a.yaml", "--lang", "de"),
                run("check", "fixtures/sound.yaml", "--rules", "none")))
        .containsOnly(2);
  }
}
