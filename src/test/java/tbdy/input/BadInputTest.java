package tbdy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tbdy.Fixtures;
import tbdy.common.BadInputException;

class BadInputTest {
  private static final String GOOD = Fixtures.HEAD + Fixtures.TWO_STOREYS + Fixtures.BAY;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "use: | usage: | 3 | unknown key 'usage'. Did you mean 'use'?",
        "thickness: 120 | thicknes: 120 | 25 | Did you mean 'thickness'?",
        "neighbours: [] | method: modal | 7 | Duplicate key 'method'; the first is on line 5",
        "{name: K1, height: 3} | {name: K1} | 13 | storeys[K1]: the field 'height' is missing",
        "[6, 0], type: S | [6, 0], type: SS | 16 | 'SS' is not defined (columnTypes). Did you mean"
            + " 'S'?",
        "at: [6, 0] | at: B-9 | 16 | 'B-9' is not on the grid",
        "live: 2} | live: 2, storeys: Z..K9} | 25 | 'K9' is not defined",
        "residential | residental | 3 | Did you mean 'residential'?",
        "x: A11 | x: A19 | 4 | 'A19' is not defined",
        "[400, 400] | [40, 400] | 10 | 40 looks like cm; the unit is mm. Write 400.",
        "[300, 500] | [0.3, 500] | 11 | 0.3 looks like m; the unit is mm. Write 300.",
        "Z, height: 3 | Z, height: 300 | 13 | 300 looks like cm; the unit is m. Write 3.",
        "Z, height: 3 | Z, height: -3 | 13 | cannot be -3",
        "Z, height: 3 | Z, height: .nan | 13 | not a finite number",
        "Z, height: 3 | Z, height: 1e999 | 13 | not a finite number",
        "Ss: 0.9, S1: 0.25 | Ss: 0.9 | 2 | give either Ss + S1 or SDS + SD1",
        "C25 | 25 | 8 | Write it like C30",
        "format: 1 | format: 2 | 1 | cannot read format 2",
        "id: S2 | id: S1 | 16 | 'S1' is a duplicate",
        "[[0, 0], [6, 0], [6, 4], [0, 4]] | [[0, 0], [6, 4], [6, 0], [0, 4]] | 25 | edges cross",
        "from: [6, 0], to: [6, 4] | from: [6, 0], to: [6, 0] | 21 | same point",
        "from: [6, 0], to: [6, 4] | from: [16, 0], to: [16, 4] | 21 | K2: floats in storey Z",
        "at: [6, 4], type: S | at: [3, 2], storeys: K1, type: S | 17 | S3: floats in storey K1",
        "at: [6, 4] | at: [6, 0] | 17 | same place as S2",
        "[[0, 0], [6, 0], [6, 4], [0, 4]] | [[20, 0], [26, 0], [26, 4]] | 25 | D: floats",
        "type: S} | type: S, pinned: both} | 1 | mechanism in storey",
        "materials: {concrete: C25} | materials: {concrete: C25 | 9 | Not valid YAML"
      })
  void eachMistakeNamesItsPlaceAndItsFix(String from, String to, String line, String message) {
    assertThat(GOOD).contains(from);
    assertThatThrownBy(() -> Fixtures.check(folder, GOOD.replace(from, to)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("model.yaml:" + line)
        .hasMessageContaining(message);
  }

  @Test
  void allMistakesComeAtOnceAndNoneTwice() {
    String bad =
        GOOD.replace("use:", "usage:")
            .replace("[400, 400]", "[40, 400]")
            .replace("[6, 0], type: K", "[6, 0], type: Q")
            .replace("dead: 1", "dead: -1");
    assertThatThrownBy(() -> Fixtures.check(folder, bad))
        .isInstanceOfSatisfying(
            BadInputException.class,
            e ->
                assertThat(e.problems())
                    .extracting(p -> p.place().line())
                    .containsExactly(3, 10, 20, 25));
  }

  @Test
  void aMistakeInASupplementNamesThatFile() {
    assertThatThrownBy(() -> Fixtures.check(folder, GOOD, "\ncolumns: [{id: S1, angel: 90}]"))
        .hasMessageContaining("with0.yaml:2")
        .hasMessageContaining("'angle'");
  }

  @Test
  void aCantileverHingedAtItsRootIsAMechanism() {
    assertThatThrownBy(
            () ->
                Fixtures.check(
                    folder,
                    GOOD,
                    "beams: [{id: C, from: [6, 0], to: [8, 0], type: K, pinned: start}]"))
        .hasMessageContaining("C: there is a mechanism");
  }
}
