package tbdy.input.sheet;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tbdy.building.Key;
import tbdy.building.Point;
import tbdy.building.Quantity;
import tbdy.building.Storeys;
import tbdy.common.Language;
import tbdy.input.file.Glossary;
import tbdy.input.file.Keys;

/**
 * A key of the building file as a column of a sheet, by its path from the sheet's record.
 *
 * @param group whether other fields lie under it
 */
record Field(List<String> path, Type type, Key key, boolean group) {

  /** Every key under a record, each group before its own keys. */
  static List<Field> under(Class<?> record) {
    List<Field> fields = new ArrayList<>();
    add(record, List.of(), fields);
    return fields;
  }

  private static void add(Class<?> record, List<String> above, List<Field> fields) {
    Keys.components(record)
        .forEach(
            (name, component) -> {
              List<String> path = Stream.concat(above.stream(), Stream.of(name)).toList();
              Class<?> raw = component.getType();
              boolean group = raw.isRecord() && raw != Point.class && raw != Storeys.class;
              fields.add(new Field(path, component.getGenericType(), Keys.of(component), group));
              if (group) {
                add(raw, path, fields);
              }
            });
  }

  Class<?> raw() {
    return Keys.raw(type);
  }

  String name() {
    return String.join(".", path);
  }

  /** The record of each row, if it is a table of its own. */
  Optional<Class<?>> rows() {
    Class<?> item =
        raw() == List.class || raw() == Map.class ? Keys.raw(Keys.element(type)) : Object.class;
    return item.isRecord() && item != Point.class ? Optional.of(item) : Optional.empty();
  }

  boolean isNumber() {
    return Set.of(double.class, Double.class, int.class, Integer.class).contains(raw());
  }

  boolean isFlag() {
    return raw() == boolean.class || raw() == Boolean.class;
  }

  String unit() {
    return type.getTypeName().contains(Point.class.getName())
        ? Quantity.COORDINATE.unit
        : key.is().unit;
  }

  String label(Language language) {
    return path.stream()
        .map(word -> Glossary.in(language, word))
        .collect(Collectors.joining(language.pick(" / ", ".")));
  }

  String header(Language language) {
    String unit = key.is() == Quantity.DIAMETERS ? "× Ø" : unit();
    return label(language) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** Folded, with its words forwards or backwards, as in "top start" and "sol üst". */
  List<String> spellings() {
    List<String> forwards = List.of("");
    List<String> backwards = List.of("");
    for (String word : path) {
      forwards =
          forwards.stream()
              .flatMap(start -> Glossary.spellings(word).stream().map(next -> start + next))
              .toList();
      backwards =
          backwards.stream()
              .flatMap(end -> Glossary.spellings(word).stream().map(next -> next + end))
              .toList();
    }
    return Stream.concat(forwards.stream(), backwards.stream()).toList();
  }
}
