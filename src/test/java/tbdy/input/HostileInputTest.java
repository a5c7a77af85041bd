package tbdy.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tbdy.Fixtures;
import tbdy.audit.Stopwatch;
import tbdy.building.Building;
import tbdy.common.BadInputException;
import tbdy.common.Language;
import tbdy.input.file.BuildingWriter;
import tbdy.input.sheet.BuildingBook;

/** Any bytes give a building or a clear error. */
@Timeout(120)
class HostileInputTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 400);
  private static final List<String> WORDS =
      List.of(
          "0",
          "-1",
          "1e308",
          "99999999999",
          "0.0001",
          "NaN",
          "",
          "\"",
          "[",
          "{",
          "}",
          "*a",
          "&a ",
          "<<: ",
          ",",
          ";",
          "\n",
          "\0",
          "İ",
          "Ø",
          "..",
          "/",
          "null",
          "2",
          "100",
          "-500");
  private static final Pattern TOKEN = Pattern.compile("-?[\\p{L}\\p{N}.]+");

  @TempDir Path folder;

  private static String mutate(String text, Random random) {
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 2; edits--) {
      int at = random.nextInt(text.length() - 1);
      Matcher token = TOKEN.matcher(text);
      int line = text.lastIndexOf('\n', at) + 1;
      int next = Math.max(line, text.indexOf('\n', at));
      text =
          switch (token.find(at) ? random.nextInt(8) : 0) {
            case 0 -> text.substring(0, at) + (char) random.nextInt(400) + text.substring(at + 1);
            case 1 -> text.substring(0, line) + text.substring(next);
            case 2 -> text.substring(0, next) + "\n" + text.substring(line);
            case 3 -> random.nextInt(4) == 0 ? text.substring(0, at) : text;
            default ->
                text.substring(0, token.start())
                    + WORDS.get(random.nextInt(WORDS.size()))
                    + text.substring(token.end());
          };
    }
    return text;
  }

  private void survives(String name, Function<Random, byte[]> mutant, Consumer<Path> use)
      throws IOException {
    int refused = 0;
    List<String> crashes = new ArrayList<>();
    for (int seed = 0; seed < MUTANTS; seed++) {
      Path file = Files.write(folder.resolve(name), mutant.apply(new Random(1_000_003L * seed)));
      try {
        use.accept(file);
      } catch (BadInputException expected) {
        refused++;
      } catch (RuntimeException | StackOverflowError e) {
        crashes.add(
            "seed "
                + seed
                + ": "
                + e
                + " at "
                + Arrays.stream(e.getStackTrace())
                    .filter(f -> f.getClassName().startsWith("tbdy"))
                    .findFirst()
                    .orElseThrow());
      }
    }
    assertThat(crashes).isEmpty();
    assertThat(refused).isBetween(1, MUTANTS - 1);
  }

  private void survives(String name, String text, Consumer<Path> use) throws IOException {
    survives(name, random -> mutate(text, random).getBytes(UTF_8), use);
  }

  private static Building read(Path file, Path... with) {
    return Submission.read(file, List.of(with), Map.of()).building();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sound.yaml", "basement-core.yaml", "sta4cad/shed.ST4", "etabs/hall.e2k"})
  void models(String fixture) throws IOException {
    Path file = Path.of("fixtures", fixture);
    survives(file.getFileName().toString(), Files.readString(file), HostileInputTest::read);
  }

  @Test
  void json() throws IOException {
    survives(
        "b.json",
        new BuildingWriter(read(Path.of("fixtures/faulty.yaml"))).json(),
        HostileInputTest::read);
  }

  @Test
  void theDesignersModel() throws IOException {
    survives(
        "m.e2k",
        Files.readString(Path.of("fixtures/etabs/hall.e2k")),
        file -> Fixtures.AUDITOR.analyse(file, List.of(), true, new Stopwatch()));
  }

  @Test
  void reports() throws IOException {
    survives(
        "r.gpr",
        Sta4cadReportTest.REPORT + "0,0,0\n",
        file -> read(Path.of("fixtures/sta4cad/shed.ST4"), file));
  }

  @Test
  void schedules() throws IOException {
    Path model =
        Fixtures.write(folder, "m.yaml", Fixtures.HEAD + Fixtures.TWO_STOREYS + Fixtures.BAY);
    survives(
        "s.csv",
        "eleman;kat;boyut (cm);donatı;etriye;üst;not\n"
            + "S1;Z;40x40;8Ø16+4Ø14;Ø8/20/10;;a\n"
            + "K1;Z..K1;;;2Ø8/10;3Ø14;\"b; c\"\n",
        file -> read(model, file));
  }

  @Test
  void workbooks() throws IOException {
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    BuildingBook.write(read(Path.of("fixtures/faulty.yaml")), Map.of(), Language.TR, book);
    Map<String, String> parts = new LinkedHashMap<>();
    try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(book.toByteArray()))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    survives(
        "b.xlsx",
        random -> {
          Map<String, String> changed = new LinkedHashMap<>(parts);
          String name =
              random.nextBoolean()
                  ? "xl/sharedStrings.xml"
                  : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
          changed.put(name, mutate(parts.get(name), random));
          byte[] bytes = zip(changed);
          return random.nextInt(20) == 0
              ? Arrays.copyOf(bytes, random.nextInt(bytes.length))
              : bytes;
        },
        HostileInputTest::read);
    parts.compute(
        "xl/worksheets/sheet1.xml",
        (name, xml) -> xml.replace("<sheetData>", "<sheetData>" + " ".repeat(20 << 20)));
    assertThatThrownBy(() -> read(Files.write(folder.resolve("b.xlsx"), zip(parts))))
        .hasMessageContaining("over a limit");
  }

  private static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Stream<String> excesses() {
    return Stream.of(
        "a: " + "[".repeat(5000) + "]".repeat(5000),
        IntStream.range(1, 12)
            .mapToObj(i -> "a%d: &a%1$d [%s]\n".formatted(i, ("*a" + (i - 1) + ", ").repeat(9)))
            .collect(Collectors.joining("", "a0: &a0 [x]\n", "")),
        IntStream.range(0, 200)
                .mapToObj(i -> "{name: K" + i + ", height: 3}")
                .collect(Collectors.joining(", ", "storeys: [", "]\n"))
            + "columns: ["
            + "{id: S}, ".repeat(1001)
            + "]");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("excesses")
  void limitsAreRefused(String text) {
    assertThatThrownBy(() -> read(Fixtures.write(folder, "b.yaml", text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit");
  }
}
