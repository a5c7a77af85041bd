package tbdy.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tbdy.common.BadInputException;
import tbdy.common.Node;
import tbdy.common.Text;

/** A case with a table stands for one case for each row, with $name replaced by the row's value. */
final class CaseTable {
  private static final Pattern NAME = Pattern.compile("\\$(\\w+)");

  private CaseTable() {}

  /** The cases that an entry of a file stands for. */
  static List<Node> expand(Node entry) {
    if (!(entry instanceof Node.Fields given) || !given.fields().containsKey("table")) {
      return List.of(entry);
    }
    List<Node> rows = given.list("table");
    if (rows.size() < 2) {
      throw malformed(entry);
    }
    List<String> names = cells(rows.get(0));
    List<Node> cases = new ArrayList<>();
    for (Node row : rows.subList(1, rows.size())) {
      List<String> cells = cells(row);
      if (cells.size() != names.size()) {
        throw malformed(row);
      }
      Map<String, String> values = new HashMap<>();
      for (int i = 0; i < names.size(); i++) {
        values.put(names.get(i), cells.get(i));
      }
      Map<String, Node> fields = filled(given, values);
      fields.remove("table");
      fields.put("case", new Node.Scalar(row.place(), given.text("case") + " " + cells));
      cases.add(new Node.Fields(row.place(), fields));
    }
    return cases;
  }

  private static List<String> cells(Node row) {
    if (row instanceof Node.Items cells
        && cells.items().stream().allMatch(Node.Scalar.class::isInstance)) {
      return cells.items().stream().map(cell -> ((Node.Scalar) cell).text()).toList();
    }
    throw malformed(row);
  }

  private static Map<String, Node> filled(Node.Fields map, Map<String, String> values) {
    Map<String, Node> fields = new LinkedHashMap<>();
    map.fields().forEach((key, value) -> fields.put(key, filled(value, values)));
    return fields;
  }

  private static Node filled(Node node, Map<String, String> values) {
    if (node instanceof Node.Fields map) {
      return new Node.Fields(map.place(), filled(map, values));
    } else if (node instanceof Node.Items list) {
      return new Node.Items(
          list.place(), list.items().stream().map(item -> filled(item, values)).toList());
    } else if (node instanceof Node.Scalar scalar) {
      return new Node.Scalar(
          scalar.place(),
          NAME.matcher(scalar.text())
              .replaceAll(name -> Matcher.quoteReplacement(column(name.group(1), values, node))));
    }
    return node;
  }

  private static String column(String name, Map<String, String> values, Node asker) {
    String value = values.get(name);
    if (value == null) {
      throw new BadInputException(
          asker.place(),
          Text.of(
              "Tabloda '%s' sütunu yok. Adını düzeltin ya da sütunu ekleyin.",
              "The table has no column '%s'. Correct the name, or add the column.", name));
    }
    return value;
  }

  private static BadInputException malformed(Node node) {
    return new BadInputException(
        node.place(),
        Text.of(
            "Tablonun ilk satırına sütun adlarını, sonrakilere her sütun için bir değer yazın: -"
                + " [a, b]",
            "Name the columns in the table's first row, and give a value for each in the others: -"
                + " [a, b]"));
  }
}
