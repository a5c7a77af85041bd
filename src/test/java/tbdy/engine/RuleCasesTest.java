package tbdy.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tbdy.Fixtures;
import tbdy.audit.GivenFacts;
import tbdy.common.BadInputException;
import tbdy.common.SourceFile;
import tbdy.engine.authoring.Lint;

class RuleCasesTest {
  static List<String> packs() {
    return PackFolder.shippedNames().stream().filter(name -> !name.equals("ts500")).toList();
  }

  /** Lint runs every case too, and asks for a passing and a failing one for each rule. */
  @ParameterizedTest
  @MethodSource("packs")
  void aShippedPackIsClean(String pack) {
    assertThat(Lint.of(Packs.named(List.of(pack)), GivenFacts.terms()).problems()).isEmpty();
  }

  @Test
  void chaptersTwoAndThreeAreCovered() {
    assertThat(Fixtures.RULES.register().coverage())
        .filteredOn(c -> Set.of("2", "3").contains(c.chapter().id()))
        .hasSize(2)
        .allSatisfy(c -> assertThat(c.notCovered()).isEmpty());
  }

  @Test
  void aTableRunsItsCaseForEachRow(@TempDir Path folder) {
    String table = "- {case: I, given: {BKS: $class}, derives: {I: $I}, table: [[class, I], %s]}";
    Function<String, List<RuleCase>> read =
        rows ->
            RuleCase.of(
                () -> Fixtures.RULES,
                "3.1.2",
                SourceFile.read(Fixtures.write(folder, "cases.yaml", table.formatted(rows))));
    assertThat(read.apply("[1, 1.5], [2, 1.3], [3, 1]"))
        .filteredOn(c -> !c.run().differences().isEmpty())
        .extracting(RuleCase::name)
        .containsExactly("I [2, 1.3]");
    assertThatThrownBy(() -> read.apply("[1]")).isInstanceOf(BadInputException.class);
  }

  @Test
  void aWrongExpectationIsReported(@TempDir Path folder) {
    Path file =
        Fixtures.write(
            folder,
            "cases.yaml",
            """
            - {case: wrong value, given: {BKS: 1}, derives: {I: 1.2}}
            - {case: wrong finding, given: {BKS: 1}, findings: [{status: fail}]}
            """);
    assertThat(RuleCase.of(() -> Fixtures.RULES, "3.1.2", SourceFile.read(file)))
        .extracting(c -> c.run().differences().get(0).en())
        .containsExactly("I: expected 1.2, found 1.5", "expected: {status=fail}");
  }
}
