package tbdy.input.sta4cad;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tbdy.building.Point;
import tbdy.common.Node;
import tbdy.common.Place;

/** Builds the building file's tree, each value carrying the line that it was imported from. */
final class Tree {
  private Tree() {}

  /** Keys and values in turn. */
  static Node.Fields fields(Place place, Object... keysAndValues) {
    Map<String, Node> fields = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      fields.put((String) keysAndValues[i], node(place, keysAndValues[i + 1]));
    }
    return new Node.Fields(place, fields);
  }

  private static Node node(Place place, Object value) {
    if (value instanceof Node node) {
      return node;
    } else if (value instanceof Point point) {
      // Turning y upwards gives the plan as it is drawn.
      return node(place, List.of(point.x(), -point.y()));
    } else if (value instanceof List<?> list) {
      return new Node.Items(place, list.stream().map(item -> node(place, item)).toList());
    } else if (value instanceof Map<?, ?> map) {
      return fields(
          place,
          map.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toArray());
    } else if (value instanceof Double number) {
      return new Node.Scalar(
          place,
          BigDecimal.valueOf(Math.round(number * 1e4), 4).stripTrailingZeros().toPlainString());
    }
    return value.toString().isEmpty()
        ? new Node.Empty(place)
        : new Node.Scalar(place, value.toString());
  }
}
