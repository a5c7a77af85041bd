package tbdy.common;

import java.util.List;
import java.util.Map;

/**
 * A YAML or JSON value that remembers its line. Scalars keep their text as typed, so that a name
 * such as 7.10 or 01 is never read as a number.
 */
public sealed interface Node {
  Place place();

  /** A number, word or text. */
  record Scalar(Place place, String text) implements Node {}

  /** A null, or a key with nothing after it. */
  record Empty(Place place) implements Node {}

  /** A list. */
  record Items(Place place, List<Node> items) implements Node {}

  /** Keys with their values, in the file's order. */
  record Fields(Place place, Map<String, Node> fields) implements Node {
    /** The scalar under a key; empty where there is none. */
    public String text(String key) {
      return fields.get(key) instanceof Scalar scalar ? scalar.text() : "";
    }

    public List<Node> list(String key) {
      return fields.get(key) instanceof Items list ? list.items() : List.of();
    }

    public Fields map(String key) {
      return fields.get(key) instanceof Fields map ? map : new Fields(place, Map.of());
    }
  }

  /** Parses a file. Duplicate keys are added to the problems; broken syntax throws at once. */
  static Node parse(SourceFile file, List<Problem> problems) {
    return new NodeParser(file::line, problems)
        .parse(file.text(), SourceFile.extension(file.path()).equals("json"));
  }

  /** Parses YAML that stands in one place, such as a cell. */
  static Node parse(String yaml, Place place, List<Problem> problems) {
    return new NodeParser(line -> place, problems).parse(yaml, false);
  }
}
