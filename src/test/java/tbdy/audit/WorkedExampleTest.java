package tbdy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tbdy.Fixtures;
import tbdy.engine.Finding;
import tbdy.engine.Status;

/** The program against the numbers that docs/worked-example.md works out. */
class WorkedExampleTest {
  private static final Result SOUND = Fixtures.check("fixtures/sound.yaml");

  static List<Arguments> steps() throws IOException {
    List<Arguments> steps = new ArrayList<>();
    String[] heading = {};
    for (String line : Files.readAllLines(Path.of("docs/worked-example.md"))) {
      if (line.startsWith("## ")) {
        heading = line.split(",? ", -1);
      } else if (line.matches("\\| (7|TS500).*")) {
        String[] cells = line.split(" ?\\| ?", -1);
        steps.add(Arguments.of(heading[2], heading[4], cells[1], cells[3], cells[4]));
      }
    }
    return steps;
  }

  private static boolean near(Double found, double expected) {
    return found != null && Math.abs(found - expected) <= 0.01 * expected;
  }

  @ParameterizedTest
  @MethodSource("steps")
  void agrees(String member, String storey, String clause, double demand, double limit) {
    assertThat(Fixtures.findings(SOUND, clause))
        .filteredOn(
            f ->
                f.subject().equals(member)
                    && f.storey().equals(storey)
                    && f.status() == Status.PASS)
        .extracting(Finding::measure)
        .anyMatch(m -> near(m.demand(), demand) && near(m.limit(), limit));
  }
}
