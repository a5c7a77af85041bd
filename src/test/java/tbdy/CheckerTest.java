package tbdy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckerTest {
  @TempDir Path folder;

  @Test
  void anotherProgramChecksABuilding() throws Checker.RefusedException {
    Checker checker = new Checker(Locale.forLanguageTag("tr"));
    Path model = Path.of("fixtures/simple-house.yaml");
    Checker.Report report = checker.check(model, folder);
    assertThat(report.verdict()).isEqualTo("pass");
    assertThat(folder.toFile().listFiles())
        .containsExactlyInAnyOrder(
            report.workbook().toFile(), report.page().toFile(), report.result().toFile());

    Path weaker = Fixtures.write(folder, "weaker.yaml", "materials: {concrete: C20}");
    assertThat(checker.check(model, folder, weaker).verdict()).isEqualTo("fail");
    assertThatThrownBy(
            () -> checker.check(model, folder, Fixtures.write(folder, "bad.yaml", "usage: school")))
        .isInstanceOf(Checker.RefusedException.class)
        .hasMessageContaining("bad.yaml:1")
        .hasMessageContaining("bilinmeyen");
  }

  @Test
  void anUnknownPackIsRefused() {
    assertThatThrownBy(() -> new Checker(Locale.ENGLISH, "tbdy-1975"))
        .isInstanceOf(Checker.RefusedException.class)
        .hasMessageContaining("No such rule pack");
  }
}
