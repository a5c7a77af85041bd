package tbdy.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;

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
    boolean json = SourceFile.extension(file.path()).equals("json");
    TokenStreamFactory factory =
        json
            ? JsonFactory.builder()
                .enable(tools.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
            : new YAMLAnchorReplayingFactory();
    // Word and web pages leave no-break spaces, which YAML would take for part of a name.
    String text = file.text().replace('\u00A0', ' ');
    try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
      if (parser.nextToken() == null) {
        return new Empty(file.line(1));
      }
      Node root = read(parser, here(parser, file), file, problems);
      if (parser.nextToken() != null
          && !parser.getString().isEmpty()
          && parser.currentToken() != JsonToken.VALUE_NULL) {
        problems.add(
            new Problem(
                here(parser, file),
                Text.of(
                    "Burada ikinci bir belge başlıyor. Dosyada tek belge bırakın.",
                    "A second document starts here. Keep one in a file.")));
      }
      return root;
    } catch (JacksonException e) {
      throw syntaxError(file, json ? "JSON" : "YAML", e);
    }
  }

  private static BadInputException syntaxError(SourceFile file, String format, JacksonException e) {
    int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
    String detail = String.valueOf(e.getOriginalMessage());
    if (e.getCause() instanceof org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException yaml) {
      line = yaml.getProblemMark().map(mark -> mark.getLine() + 1).orElse(line);
      detail = yaml.getProblem();
    }
    return new BadInputException(
        file.line(line),
        Text.of(
            "Geçerli %s değil (%s). Bu satırda ve öncesinde parantezleri, tırnakları, virgülleri ve"
                + " girintiyi (sekme değil boşluk) denetleyin.",
            "Not valid %s (%s). Check the brackets, quotes, commas and indentation (spaces, not"
                + " tabs) on this line and the one before.",
            format,
            detail.lines().findFirst().orElse("")));
  }

  private static Place here(JsonParser parser, SourceFile file) {
    return file.line(parser.currentTokenLocation().getLineNr());
  }

  private static Node read(
      JsonParser parser, Place place, SourceFile file, List<Problem> problems) {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser, here(parser, file), file, problems));
      }
      return new Items(place, items);
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, Node> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = normal(parser.currentName());
        Place keyPlace = here(parser, file);
        parser.nextToken();
        Node first = fields.putIfAbsent(key, read(parser, keyPlace, file, problems));
        if (first != null) {
          problems.add(
              new Problem(
                  keyPlace,
                  Text.of(
                      "'%s' anahtarı yinelenmiş; ilki %s. satırda. Birini silin.",
                      "Duplicate key '%s'; the first is on line %s. Remove one.",
                      key,
                      first.place().line())));
        }
      }
      return new Fields(place, fields);
    }
    String text = token == JsonToken.VALUE_NULL ? "" : normal(parser.getString());
    return text.isEmpty() ? new Empty(place) : new Scalar(place, text);
  }

  private static String normal(String text) {
    return java.text.Normalizer.normalize(text.strip(), java.text.Normalizer.Form.NFC);
  }
}
