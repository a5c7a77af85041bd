package tbdy.input.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.common.Problem;
import tbdy.common.Text;
import tbdy.input.file.Merger;

/** Keys and values as they are gathered from cells, each by its path. */
final class Draft {
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<String, Node> implied = new LinkedHashMap<>();
  private final Place place;

  Draft(Place place) {
    this.place = place;
  }

  /**
   * Returns false if the path had a value already. Shorthand's keys give way to those set by name.
   */
  boolean put(List<String> path, Node value) {
    String key = path.get(0);
    if (path.size() > 1 || value instanceof Node.Fields) {
      if (!(values.computeIfAbsent(key, k -> new Draft(value.place())) instanceof Draft inner)) {
        return false;
      } else if (path.size() > 1) {
        return inner.put(path.subList(1, path.size()), value);
      }
      ((Node.Fields) value).fields().forEach(inner.implied::put);
      return true;
    }
    return values.putIfAbsent(key, value) == null;
  }

  /** The same for a whole record under a name. */
  boolean putWhole(String table, String name, Node.Fields record) {
    return values.computeIfAbsent(table, k -> new Draft(record.place())) instanceof Draft inner
        && inner.values.putIfAbsent(name, record) == null;
  }

  Node.Fields fields() {
    Map<String, Node> fields = new LinkedHashMap<>(implied);
    values.forEach(
        (key, value) -> {
          Node own = value instanceof Draft inner ? inner.fields() : (Node) value;
          fields.merge(
              key,
              own,
              (under, over) ->
                  under instanceof Node.Fields a && over instanceof Node.Fields b
                      ? Merger.merge(a, b)
                      : over);
        });
    return new Node.Fields(place, fields);
  }

  static Problem twice(Place place, String name) {
    return new Problem(
        place,
        Text.of("'%s' iki kez verilmiş. Birini silin.", "'%s' is given twice. Remove one.", name));
  }
}
