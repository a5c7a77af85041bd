package tbdy.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tbdy.Fixtures;
import tbdy.common.SourceFile;
import tbdy.common.Text;

class RuleCasesTest {
  private static final List<RuleCase> CASES = RuleCase.of(Fixtures.RULES);

  @TestFactory
  Stream<DynamicTest> everyCaseHolds() {
    return CASES.stream()
        .map(
            c ->
                DynamicTest.dynamicTest(
                    c.stem() + " " + c.name(),
                    () ->
                        assertThat(c.run().differences())
                            .extracting(Text::en)
                            .as(c.place().toString())
                            .isEmpty()));
  }

  @Test
  void everyRuleFiresInSomeCase() {
    Set<RuleInfo> fired =
        CASES.stream().flatMap(c -> c.run().fired().stream()).collect(Collectors.toSet());
    assertThat(
            Fixtures.RULES.rules().stream()
                .filter(rule -> !fired.contains(rule))
                .map(RuleInfo::name))
        .isEmpty();
  }

  @Test
  void everyRuleIsRegisteredAndTranslated() {
    assertThat(Fixtures.RULES.register().chapters())
        .extracting(Chapter::id)
        .doesNotContain("+")
        .containsAll(IntStream.rangeClosed(1, 17).mapToObj(String::valueOf).toList());
    assertThat(Fixtures.RULES.rules())
        .filteredOn(rule -> !rule.clause().isEmpty())
        .allSatisfy(rule -> assertThat(rule.title().tr()).isNotIn(rule.name(), rule.title().en()));
  }

  @Test
  void chaptersTwoAndThreeAreCovered() {
    assertThat(Fixtures.RULES.register().coverage())
        .filteredOn(c -> Set.of("2", "3").contains(c.chapter().id()))
        .hasSize(2)
        .allSatisfy(c -> assertThat(c.notCovered()).isEmpty());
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
    assertThat(RuleCase.of(Fixtures.RULES, "3.1.2", SourceFile.read(file)))
        .extracting(c -> c.run().differences().get(0).en())
        .containsExactly("I: expected 1.2, found 1.5", "expected: {status=fail}");
  }
}
