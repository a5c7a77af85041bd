package tbdy.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tbdy.Fixtures.status;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tbdy.Fixtures;
import tbdy.building.Accelerogram;
import tbdy.common.BadInputException;
import tbdy.common.SourceFile;
import tbdy.engine.Status;
import tbdy.fem.Oscillator;
import tbdy.input.RecordFile;
import tools.jackson.databind.JsonNode;

/** Records from their files to the findings. The records are made up, from seeded noise. */
class TimeHistoryTest {
  private static final String PEER =
      "PEER NGA STRONG MOTION DATABASE RECORD\n"
          + "Made up, 1/1/2000, Nowhere, 90\n"
          + "ACCELERATION TIME SERIES IN UNITS OF G\n";
  private static final String AFAD =
      "EVENT_NAME: Uydurma_Şehir\n"
          + "SAMPLING_INTERVAL_S: 0.010000\n"
          + "NDATA: %s\n"
          + "UNITS: cm/s^2\n"
          + "DATA_TYPE: ACCELERATION\n"
          + "USER5: \n";

  @TempDir Path folder;

  private Accelerogram read(String name, String text) {
    return RecordFile.read(SourceFile.read(Fixtures.write(folder, name, text)));
  }

  @Test
  void everyLayoutGivesTheSameSamples() {
    for (Accelerogram record :
        List.of(
            read(
                "a.AT2",
                PEER
                    + "NPTS=      3, DT=   .0100 SEC,\n"
                    + "  .1000000E+00 -.2000000E+00\n"
                    + "  .5000000E-01\n"),
            read(
                "b.at2",
                (PEER + "3    0.01000    NPTS, DT\n.1E+00-.2E+00 .5D-01").replace("\n", "\r\n")),
            read("c.asc", AFAD.formatted(3) + "98.1\n-196.2\n49.05\n\n"))) {
      assertThat(record.step()).isEqualTo(0.01);
      assertThat(record.samples()).containsExactly(new double[] {0.1, -0.2, 0.05}, within(1e-12));
    }
  }

  static Stream<Arguments> damaged() {
    return Stream.of(
        Arguments.of("a.asc", AFAD.formatted(4) + "1\n2\n3\n", "promises 4"),
        Arguments.of("a.asc", AFAD.formatted(2) + "1\n2x\n", "no number"),
        Arguments.of("a.asc", AFAD.formatted(2) + "0\n0\n", "greatest acceleration"),
        Arguments.of("a.asc", AFAD.formatted(2) + "1\n1E999\n", "greatest acceleration"),
        Arguments.of(
            "a.asc",
            AFAD.formatted(2).replace("cm/s^2", "cm/s") + "1\n2\n",
            "not a record of acceleration"),
        Arguments.of("a.asc", "1\n2\n", "has no UNITS"),
        Arguments.of("a.AT2", "", "has no DT"),
        Arguments.of("a.AT2", PEER + "NPTS= 2, DT= 0\n1 2", "no earthquake record"),
        Arguments.of(
            "a.AT2",
            PEER.replace("ACCELERATION", "VELOCITY") + "NPTS= 2, DT= .01\n1 2",
            "not a record of acceleration"),
        Arguments.of("a.txt", "1 2", "is not read"));
  }

  @ParameterizedTest
  @MethodSource("damaged")
  void aDamagedRecordIsRefused(String name, String text, String cause) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name)
        .hasMessageContaining(cause);
  }

  private Result check(String model, int pairs, double scale) {
    StringBuilder file =
        new StringBuilder(
            "method: time-history\ngroundMotions:\n  fitting: scaled\n  level: DD2\n  records:\n");
    Random random = new Random(11);
    for (int i = 0; i < pairs; i++) {
      Fixtures.write(
          folder,
          i + "e.asc",
          AFAD.formatted(1000)
              + random
                  .doubles(1000, -400, 400)
                  .mapToObj(Double::toString)
                  .collect(Collectors.joining("\n")));
      Fixtures.write(
          folder,
          i + "n.AT2",
          PEER
              + "NPTS= 800, DT= .01 SEC\n"
              + random
                  .doubles(800, -0.4, 0.4)
                  .mapToObj(Double::toString)
                  .collect(Collectors.joining(" ")));
      file.append(
          "    - {name: R%s, earthquake: E%s, scale: %s, files: [%se.asc, %sn.AT2]}\n"
              .formatted(i, i, scale, i, i));
    }
    return Fixtures.check(Path.of("fixtures", model + ".yaml"), folder, file.toString());
  }

  @Test
  void theBaseShearFollowsTheRecordsOwnSpectrum() {
    Result result = check("sound", 11, 3);
    JsonNode json = Fixtures.json(result);
    assertThat(json.at("/parameters/method").asString()).isEqualTo("time-history");
    assertThat(result.provenance().inputs()).hasSize(24);
    assertThat(Stream.of("2.5.1.3", "4B.3.5").map(clause -> status(result, clause)))
        .containsOnly(Status.PASS);
    assertThat(result.judgement().findings())
        .filteredOn(
            f ->
                f.clause().matches("4(B|\\.[489]).*")
                    && (f.status() == Status.NOT_COVERED || f.status() == Status.MISSING_DATA))
        .isEmpty();
    // The root of the sum of the squares of the modes' peaks is a fair guess at the peak of their
    // sum.
    List<Accelerogram> records =
        IntStream.range(0, 22)
            .mapToObj(
                i ->
                    RecordFile.read(
                        SourceFile.read(
                            folder.resolve(
                                Math.floorDiv(i, 2) + (i % 2 == 0 ? "e.asc" : "n.AT2")))))
            .toList();
    double mass =
        json.get("storeys").valueStream().mapToDouble(s -> s.get("mass").asDouble()).sum();
    double squares =
        json.get("modes")
            .valueStream()
            .mapToDouble(
                mode -> {
                  double period = mode.get("period").asDouble();
                  double peak =
                      records.stream()
                          .mapToDouble(r -> Oscillator.peak(r.samples(), 0.01, period, 0.05))
                          .average()
                          .orElseThrow();
                  return Math.pow(
                      mode.get("massX").asDouble()
                          * mass
                          * 9.81
                          * 3
                          * peak
                          / Math.min(7, 2.5 + 4.5 * period / 0.3438),
                      2);
                })
            .sum();
    assertThat(json.at("/directions/x/modalBaseShear").asDouble())
        .isCloseTo(Math.sqrt(squares), withinPercentage(25));
  }

  @Test
  void tooFewAndTooWeakRecordsFailEvenOverABasement() {
    Result result = check("basement-core", 2, 0.1);
    assertThat(Stream.of("2.5.1.3", "2.5.2.1", "4B.3.5").map(clause -> status(result, clause)))
        .containsOnly(Status.FAIL);
  }

  @Test
  void withNoRecordsItIsMissingData() {
    assertThat(
            status(
                Fixtures.check(Path.of("fixtures/sound.yaml"), folder, "method: time-history"),
                "4.8.3.1"))
        .isEqualTo(Status.MISSING_DATA);
  }
}
