package tbdy.input.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tbdy.building.Building;
import tbdy.building.Point;
import tbdy.building.Storeys;
import tbdy.common.Json;
import tbdy.common.SourceFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a building as YAML or JSON that reads back the same. */
public final class BuildingWriter {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Pattern PLAIN =
      Pattern.compile("\\p{L}[\\p{L}\\p{N}_./+-]*|[0-9]+Ø[0-9Ø+]+");
  private static final Set<String> RESERVED =
      Set.of("true", "false", "null", "yes", "no", "on", "off");

  private final Building building;

  public BuildingWriter(Building building) {
    this.building = building;
  }

  public JsonNode tree() {
    return tree(building);
  }

  /** Names the building's content, apart from its cover text and the reviewer's decisions. */
  public String revision() {
    JsonNode design = ((ObjectNode) tree()).deepCopy().remove(List.of("project", "review"));
    return "r-" + SourceFile.sha256(design.toString().getBytes(UTF_8)).substring(0, 10);
  }

  public String json() {
    return Json.pretty(tree(building));
  }

  /** Block style down to the members and types, each of which takes one line. */
  public String yaml() {
    StringBuilder out = new StringBuilder();
    for (Map.Entry<String, JsonNode> entry : tree(building).properties()) {
      JsonNode value = entry.getValue();
      out.append(entry.getKey()).append(':');
      if (!value.valueStream().anyMatch(JsonNode::isContainer)) {
        out.append(' ').append(flow(value));
      } else if (value.isArray()) {
        value.forEach(item -> out.append("\n  - ").append(flow(item)));
      } else {
        value.forEachEntry(
            (key, item) -> out.append("\n  ").append(word(key)).append(": ").append(flow(item)));
      }
      out.append('\n');
    }
    return out.toString();
  }

  /** On one line. */
  public static String flow(JsonNode node) {
    if (node.isArray()) {
      return node.valueStream()
          .map(BuildingWriter::flow)
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (node.isObject()) {
      return node.propertyStream()
          .map(e -> word(e.getKey()) + ": " + flow(e.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return node.isString() ? word(node.asString()) : node.toString();
  }

  /** A JSON string is a YAML string too. */
  private static String word(String text) {
    return PLAIN.matcher(text).matches() && !RESERVED.contains(text.toLowerCase(Locale.ROOT))
        ? text
        : NODES.stringNode(text).toString();
  }

  private JsonNode tree(Object value) {
    if (value instanceof Point point) {
      return point(point);
    } else if (value instanceof Storeys storeys) {
      return storeys(storeys.names());
    } else if (value instanceof List<?> list) {
      ArrayNode array = NODES.arrayNode();
      list.forEach(item -> array.add(tree(item)));
      return array;
    } else if (value instanceof Map<?, ?> map) {
      ObjectNode object = NODES.objectNode();
      map.forEach((key, item) -> object.set(key.toString(), tree(item)));
      return object;
    } else if (value instanceof Number number) {
      double exact = number.doubleValue();
      return exact == Math.rint(exact)
          ? NODES.numberNode(number.longValue())
          : NODES.numberNode(exact);
    } else if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    }
    return value instanceof Record ? record(value) : NODES.stringNode(value.toString());
  }

  private JsonNode record(Object record) {
    ObjectNode object = NODES.objectNode();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value;
      try {
        value = component.getAccessor().invoke(record);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
      boolean empty = List.of().equals(value) || Map.of().equals(value);
      if (value != null && (!empty || Keys.nullable(component))) {
        object.set(component.getName(), tree(value));
      }
    }
    return object;
  }

  private JsonNode point(Point point) {
    Building.Grid grid = building.grid();
    if (grid != null) {
      Optional<String> x = axisAt(grid.x(), point.x());
      Optional<String> y = axisAt(grid.y(), point.y());
      if (x.isPresent() && y.isPresent()) {
        return NODES.stringNode(x.get() + "-" + y.get());
      }
    }
    return tree(List.of(point.x(), point.y()));
  }

  private static Optional<String> axisAt(Map<String, Double> axes, double coordinate) {
    return axes.entrySet().stream()
        .filter(axis -> axis.getValue() == coordinate && !axis.getKey().contains("-"))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private JsonNode storeys(List<String> names) {
    if (names.size() == 1) {
      return tree(names.get(0));
    }
    List<String> all = building.storeys().stream().map(Building.Storey::name).toList();
    boolean range =
        Collections.indexOfSubList(all, names) >= 0
            && names.stream().noneMatch(name -> name.contains("."));
    return tree(range ? names.get(0) + ".." + names.get(names.size() - 1) : names);
  }
}
