package tbdy.input.sheet;

import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import tbdy.building.Notation;
import tbdy.building.Point;
import tbdy.building.Storeys;
import tbdy.common.Language;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.common.Problem;
import tbdy.common.Text;
import tbdy.input.file.BuildingWriter;
import tbdy.input.file.Glossary;
import tbdy.input.file.Keys;
import tbdy.input.file.Shorthand;
import tbdy.input.file.Tidier;
import tbdy.input.file.Tree;
import tools.jackson.databind.JsonNode;

/**
 * A value in one cell. Semicolons part a list, and bars a list of lists: "0; 0 | 4,5; 0". Anything
 * else is written as in YAML.
 */
final class Cells {
  private static final Map<String, Integer> POWERS = Map.of("mm", -3, "cm", -2, "m", 0);

  private final List<Problem> problems;

  Cells(List<Problem> problems) {
    this.problems = problems;
  }

  /** The value in the program's own spelling and unit; empty after a mistake. */
  Node read(Table.Cell cell, Field field, String unit, Place place) {
    Function<Text, Node> refuse =
        cause -> {
          problems.add(new Problem(place, Text.of("%s: %s", "%s: %s", field.name(), cause)));
          return new Node.Empty(place);
        };
    if (cell.stored() == Table.Stored.DATE) {
      return refuse.apply(
          Text.of(
              "Excel bu hücreyi tarihe çevirmiş. Hücreyi metin olarak biçimlendirip yeniden yazın.",
              "Excel has turned this cell into a date. Format it as text, and type it again."));
    } else if (cell.stored() == Table.Stored.ERROR) {
      return refuse.apply(
          Text.of(
              "hücredeki formülün değeri yok (%s). Excel'de açıp düzeltin ve kaydedin.",
              "the formula in this cell has no value (%s). Open it in Excel, correct it and save"
                  + " it.",
              cell.text()));
    }
    String given = Glossary.caseless(unit).replace(" ", "");
    String wanted = Glossary.caseless(field.unit()).replace(" ", "");
    boolean converts =
        POWERS.containsKey(given) && POWERS.containsKey(wanted) && !given.equals(wanted);
    if (!converts
        && !given.equals(wanted)
        && given.matches("mm|cm|m|(t|tf|ton|kg|kgf|n|kn|mpa)(/c?m[23]?)?")
        && !wanted.isEmpty()) {
      return refuse.apply(
          Text.of(
              "birimi %s olarak yazılmış; %s olmalıdır. Değerleri çevirin.",
              "its unit is given as %s, and must be %s. Convert the values.", unit, field.unit()));
    }
    boolean spaced =
        POWERS.containsKey(given)
            && wanted.isEmpty()
            && cell.text().matches(".*/ ?[0-9.,]+")
            && (field.group() || field.key().form() == Notation.MESH);
    Node node = split(spaced ? cell.text() + given : cell.text(), field.type(), place);
    if (converts) {
      return new Tidier(problems, false)
          .value(
              scaled(node, POWERS.getOrDefault(given, 0) - POWERS.getOrDefault(wanted, 0)),
              field.type(),
              field.key(),
              field.name());
    }
    return new Tidier(problems, cell.stored() == Table.Stored.TEXT && !isYaml(cell.text()))
        .value(node, field.type(), field.key(), field.name());
  }

  private static boolean isYaml(String text) {
    return text.startsWith("[") || text.startsWith("{");
  }

  private static Node scaled(Node node, int power) {
    if (node instanceof Node.Items list) {
      return new Node.Items(
          list.place(), list.items().stream().map(item -> scaled(item, power)).toList());
    }
    return node instanceof Node.Scalar number
            && number.text().matches("-?[0-9]{1,20}([.,][0-9]{1,20})?")
        ? new Node.Scalar(
            node.place(),
            new BigDecimal(number.text().replace(',', '.'))
                .scaleByPowerOfTen(power)
                .toPlainString())
        : node;
  }

  private Node split(String text, Type type, Place place) {
    Class<?> raw = Keys.raw(type);
    if (raw != String.class && isYaml(text)) {
      return Node.parse(text, place, problems);
    } else if (raw == List.class && Glossary.match(text, List.of("none")).isPresent()) {
      return new Node.Items(place, List.of());
    } else if (raw == List.class) {
      Type item = Keys.element(type);
      String separator =
          item == Double.class
              ? "[;xX×*/]"
              : item == String.class
                  ? ";"
                  : item == Point.class
                          || Keys.raw(item) != List.class
                          || Keys.element(item) == Double.class
                      ? "[|\n]"
                      : "//";
      return new Node.Items(
          place,
          Arrays.stream(text.split(separator))
              .map(piece -> split(piece.strip(), item, place))
              .toList());
    }
    return (raw == Point.class || raw == Storeys.class) && text.contains(";")
        ? Tree.node(place, Arrays.stream(text.split(";")).map(String::strip).toList())
        : Tree.node(place, text);
  }

  /** A number, or text that reads back as the value. */
  static Object write(JsonNode value, Field field, Language language) {
    if (value.isNumber()) {
      return value.doubleValue();
    } else if (value.isBoolean()) {
      return flag(value.booleanValue(), language);
    } else if (value.isString() && field.raw() == String.class) {
      boolean word = field.key().oneOf().length > 0 || field.key().names().equals("use");
      return word
          ? Glossary.in(language, value.asString())
          : field.key().form() == Notation.MESH
              ? Shorthand.unmistakable(value.asString())
              : value.asString();
    } else if (value.isArray() && value.isEmpty()) {
      return Glossary.in(language, "none");
    }
    List<Problem> ignored = new ArrayList<>();
    Place nowhere = new Place("", 0);
    String flow = BuildingWriter.flow(value);
    String plain = joined(value, field.type(), field.path().equals(List.of("size")));
    boolean same =
        !isYaml(plain)
            && Tree.content(
                    new Cells(ignored)
                        .read(new Table.Cell(plain, Table.Stored.TEXT), field, "", nowhere))
                .equals(Tree.content(Node.parse(flow, nowhere, ignored)));
    return same ? plain : value.isContainer() ? flow : "[" + flow + "]";
  }

  static String flag(boolean value, Language language) {
    return value ? language.pick("evet", "yes") : language.pick("hayır", "no");
  }

  private static String joined(JsonNode value, Type type, boolean size) {
    if (!value.isArray()) {
      return value.isContainer() ? "{" : value.isString() ? value.asString() : value.toString();
    }
    Type item = Keys.raw(type) == List.class ? Keys.element(type) : String.class;
    String separator =
        size
            ? " x "
            : item == Point.class
                ? " | "
                : Keys.raw(item) != List.class
                    ? "; "
                    : Keys.element(item) == Point.class ? " // " : " | ";
    return value
        .valueStream()
        .map(each -> joined(each, item, false))
        .collect(Collectors.joining(separator));
  }
}
