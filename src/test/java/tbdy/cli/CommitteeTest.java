package tbdy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tbdy.Fixtures;

class CommitteeTest {
  @TempDir Path folder;
  private final Terminal terminal = new Terminal();

  private static List<String> steps(String guide) throws IOException {
    return Pattern.compile("(?s)```\\w+\n(.*?)```")
        .matcher(Files.readString(Path.of("docs", guide)).replace("\r", ""))
        .results()
        .flatMap(block -> block.group(1).lines())
        .toList();
  }

  @Test
  void theGuideWorksStepByStep() throws IOException {
    List<String> steps = steps("committee.md");
    assertThat(steps("committee.tr.md")).isEqualTo(steps);
    Path file = folder;
    String old = "";
    StringBuilder printed = new StringBuilder();
    for (String step : steps) {
      if (step.startsWith("--- ")) {
        file = folder.resolve(step.substring(4));
      } else if (step.startsWith("-")) {
        old = step.substring(1);
      } else if (step.startsWith("+")) {
        assertThat(Files.readString(file)).contains(old);
        Files.writeString(file, Files.readString(file).replace(old, step.substring(1)));
      } else {
        Object[] words =
            Arrays.stream((step.replaceFirst(" +#.*", "") + " --lang en").split(" "))
                .skip(1)
                .map(word -> word.matches("oneri|sonuc") ? folder.resolve(word) : word)
                .toArray();
        assertThat(terminal.run(words))
            .as("%s%n%s%s", step, terminal.out, terminal.err)
            .isEqualTo(step.endsWith("→ 1") ? 1 : 0);
        printed.append(terminal.out);
      }
    }
    // frame-5's columns have 12Ø20 in 600 × 600, or 1.047%.
    assertThat(printed)
        .contains("3 passed, 2 failed", "5 passed, 0 failed", " 0 problems")
        .contains("+ .atLeast(\"As / Ac\", 0.012);", "INCOMPLETE → FAIL")
        .contains("7.3.2.1: √ Pass 0.955 → × FAIL 1.15", "7.3.9: absent → × FAIL 1.08");
    assertThat(folder.resolve("sonuc/rules-diff.xlsx")).exists();

    Path pack = folder.resolve("oneri");
    assertThat(terminal.run("rules", "new", pack, "7.3.9")).isEqualTo(2);
    terminal.run("check", "fixtures/sound.yaml", "--rules", pack, "--out", folder, "--lang", "en");
    assertThat(terminal.out)
        .contains("oneri: DRAFT", "oneri/07/7.3.2.1.drl (edited)", "oneri/07/7.3.9.drl (added)");
  }

  @Test
  void aShearIsTracedBackToAWallsShare() {
    String model = "fixtures/reference/dual-8.yaml";
    assertThat(terminal.run("explain", "7.6.7.1", model, "--subject", "P1", "--lang", "en"))
        .isZero();
    assertThat(terminal.out)
        .containsSubsequence(
            "7.6.7.1 P1",
            "7.6.6.3",
            "From the analysis",
            "R = R1·k_w·k_B1 = 7·0.8·1 = 5.6",
            "MDEV",
            "4.3.2.4");
  }

  @Test
  void anUnknownClauseGetsASuggestion() {
    assertThat(terminal.run("explain", "7.3.2.11", "--lang", "en")).isEqualTo(2);
    assertThat(terminal.err).contains("Did you mean '7.3.2.1'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "atLeast(\"b\", 400) | atLeast(\"b\", 1200 / 3) | 13 | Integer division",
        "Column($b : shortSide) | Column($b : shortSide) Project(method == \"modl\") | 8 | 'modal'",
        "Column($b : shortSide) | Column($b : shortSide) not Value(name == \"R\") | 8 | never",
        "\"b\", 400 | \"bw\", 400 | 13 | symbol bw",
        "@en( | @english( | 6 | no tag @english",
        "@tr(\"Kolonun en küçük kenarı\") | '' | 3 | translation",
        "@clause(\"1.1\") | '' | 3 | @clause",
        "@clause(\"1.1\") | @clause(\"1.2\") | 3 | not in the register",
        "400); | 300); | 3 | no failing case",
        "400); | 500); | 3 | no passing case",
        "400); | 400); update($column); | 13 | loop",
        "400); | 400); check.building().let(\"a = a + 1\"); | 13 | A loop",
        "shortSide | shortSid | 8 | shortSid"
      })
  void lintFindsEachMistake(String from, String to, int line, String message) throws IOException {
    Fixtures.write(folder, "pack.yaml", "name: own\nstatus: draft\n");
    assertThat(terminal.run("rules", "new", folder, "1.1")).isZero();
    Path rule = folder.resolve("01/1.1.drl");
    String text = Files.readString(rule);
    Files.writeString(
        folder.resolve("value.drl"),
        "rule \"v\"\nwhen\nthen\n check.building().let(\"R1 = 1\");\nend\n");
    Files.writeString(rule, text.replace(from, to));
    assertThat(terminal.run("rules", "lint", "--rules", folder, "--lang", "en")).isPositive();
    assertThat(terminal.out.lines())
        .anyMatch(l -> l.contains("1.1.drl:" + line + ":") && l.contains(message));
  }
}
