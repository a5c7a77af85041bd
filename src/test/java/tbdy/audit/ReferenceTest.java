package tbdy.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tbdy.Fixtures;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The five reference buildings against OpenSees, to the tolerances that come with them. */
class ReferenceTest {
  private static final Map<String, Double> RELATIVE =
      Map.of(
          "modalBaseShear",
          0.01,
          "modalScale",
          0.01,
          "N",
          0.02,
          "V",
          0.01,
          "M",
          0.01,
          "massCentre",
          0.0);
  private static final Map<String, Double> ABSOLUTE =
      Map.of(
          "massX",
          0.005,
          "massY",
          0.005,
          "massCentre",
          0.01,
          "wallOverturningShare",
          0.002,
          "N",
          0.5,
          "V",
          0.5,
          "M",
          0.5);

  @ParameterizedTest
  @ValueSource(strings = {"frame-5", "dual-8", "school-4", "walls-10", "tower-20"})
  void agrees(String name) {
    JsonNode expected =
        JsonMapper.shared().readTree(Path.of("fixtures/reference/" + name + ".expected.json"));
    assertThat(
            compare(
                expected,
                Fixtures.json(Fixtures.check("fixtures/reference/" + name + ".yaml")),
                "",
                name))
        .isGreaterThan(200);
  }

  /** Returns how many values it compared. */
  private static int compare(JsonNode want, JsonNode got, String key, String path) {
    if (want.isObject()) {
      return want.propertyStream()
          .mapToInt(
              e -> compare(e.getValue(), got.path(e.getKey()), e.getKey(), path + "." + e.getKey()))
          .sum();
    } else if (want.isArray()) {
      return IntStream.range(0, want.size())
          .map(
              i ->
                  compare(
                      want.get(i),
                      key.equals("members") ? twin(want.get(i), got) : got.path(i),
                      key,
                      path + "[" + i + "]"))
          .sum();
    } else if (want.isNumber()) {
      assertThat(got.isNumber()).as(path).isTrue();
      assertThat(got.asDouble())
          .as(path)
          .isCloseTo(
              want.asDouble(),
              within(
                  Math.max(
                      RELATIVE.getOrDefault(key, 0.005) * Math.abs(want.asDouble()),
                      ABSOLUTE.getOrDefault(key, 0.0))));
    } else {
      assertThat((Object) got).as(path).isEqualTo(want);
    }
    return 1;
  }

  private static JsonNode twin(JsonNode member, JsonNode members) {
    return members
        .valueStream()
        .filter(
            m ->
                m.get("id").equals(member.get("id"))
                    && m.get("storey").equals(member.get("storey")))
        .findFirst()
        .orElseThrow();
  }
}
