package tbdy.input.file;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tbdy.building.Point;
import tbdy.common.Node;
import tbdy.common.Place;

/** Builds a building file's tree, each value carrying the line that it was imported from. */
public final class Tree {
  private Tree() {}

  /** Keys and values in turn; "" leaves a key empty. */
  public static Node.Fields fields(Place place, Object... keysAndValues) {
    Map<String, Node> fields = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      fields.put((String) keysAndValues[i], node(place, keysAndValues[i + 1]));
    }
    return new Node.Fields(place, fields);
  }

  public static Node.Fields without(Node.Fields node, String key) {
    Map<String, Node> fields = new LinkedHashMap<>(node.fields());
    fields.remove(key);
    return new Node.Fields(node.place(), fields);
  }

  /** What a node holds, wherever it stands; equal for equal values. */
  public static String content(Node node) {
    if (node instanceof Node.Fields map) {
      return map.fields().entrySet().stream()
          .map(e -> e.getKey() + ": " + content(e.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (node instanceof Node.Items list) {
      return list.items().stream().map(Tree::content).collect(Collectors.joining(", ", "[", "]"));
    }
    return node instanceof Node.Scalar scalar ? scalar.text() : "";
  }

  public static Node node(Place place, Object value) {
    if (value instanceof Node node) {
      return node;
    } else if (value instanceof Point point) {
      return node(place, List.of(point.x(), point.y()));
    } else if (value instanceof Collection<?> list) {
      return new Node.Items(place, list.stream().map(item -> node(place, item)).toList());
    } else if (value instanceof Map<?, ?> map) {
      return fields(
          place,
          map.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toArray());
    } else if (value instanceof Double number && Math.abs(number) < 1e14) {
      return new Node.Scalar(
          place,
          BigDecimal.valueOf(Math.round(number * 1e4), 4).stripTrailingZeros().toPlainString());
    }
    return value.toString().isEmpty()
        ? new Node.Empty(place)
        : new Node.Scalar(place, value.toString());
  }
}
