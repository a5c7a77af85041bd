package tbdy.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One of the results that AFAD, ideCAD and Sta4CAD printed. */
record PublishedExample(JsonNode node) {
  static Stream<PublishedExample> matching(String ids) {
    return JsonMapper.shared()
        .readTree(Path.of("fixtures/reference/published-examples.json"))
        .get("examples")
        .valueStream()
        .map(PublishedExample::new)
        .filter(e -> e.toString().matches(ids));
  }

  /** An input by its JSON pointer, such as "W_tf/0". */
  double in(String pointer) {
    return node.get("inputs").requiredAt("/" + pointer).asDouble();
  }

  JsonNode input(String key) {
    return node.get("inputs").path(key);
  }

  boolean prints(String pointer) {
    return !node.get("printed").at("/" + pointer).isMissingNode();
  }

  /** Holds a value to the printed one, where the source prints it. */
  void expect(String pointer, DoubleSupplier ours) {
    if (prints(pointer)) {
      double printed = node.get("printed").at("/" + pointer).asDouble();
      JsonNode absolute = node.at("/tolerance/absolute");
      double allowed =
          Math.max(
              node.at("/tolerance/relative").asDouble() * Math.abs(printed),
              absolute.isObject() ? absolute.path(pointer).asDouble(0) : absolute.asDouble());
      assertThat(ours.getAsDouble()).as(this + " " + pointer).isCloseTo(printed, within(allowed));
    }
  }

  @Override
  public String toString() {
    return node.get("id").asString();
  }
}
