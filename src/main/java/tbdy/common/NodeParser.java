package tbdy.common;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;

/** Reads YAML or JSON into nodes, within the limits on size, nesting and aliases. */
final class NodeParser {
  private final IntFunction<Place> lines;
  private final List<Problem> problems;
  private long values;

  NodeParser(IntFunction<Place> lines, List<Problem> problems) {
    this.lines = lines;
    this.problems = problems;
  }

  Node parse(String source, boolean json) {
    Limits.require(
        lines.apply(0), source.length(), Limits.TREE_CHARACTERS, Text.of("karakter", "characters"));
    TokenStreamFactory factory =
        json
            ? JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build()
            : YAMLAnchorReplayingFactory.builder()
                .loadSettings(
                    LoadSettings.builder()
                        .setCodePointLimit(Limits.TREE_CHARACTERS)
                        .setAllowDuplicateKeys(true)
                        .setBufferSize(1 << 16)
                        .build())
                .build();
    // Word and web pages leave no-break spaces, which YAML would take for part of a name.
    String text = source.replace('\u00A0', ' ');
    try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
      if (parser.nextToken() == null) {
        return new Node.Empty(lines.apply(1));
      }
      Node root = read(parser, here(parser), 0);
      if (parser.nextToken() != null
          && !parser.getString().isEmpty()
          && parser.currentToken() != JsonToken.VALUE_NULL) {
        problems.add(
            new Problem(
                here(parser),
                Text.of(
                    "Burada ikinci bir belge başlıyor. Dosyada tek belge bırakın.",
                    "A second document starts here. Keep one in a file.")));
      }
      return root;
    } catch (StreamConstraintsException e) {
      throw new BadInputException(
          lines.apply(0),
          Text.of(
              "Dosya bir sınırı aşıyor (%s). Takma adları (*) açarak yazın ya da değeri kısaltın.",
              "The file is over a limit (%s). Write out its aliases (*), or shorten the value.",
              String.valueOf(e.getOriginalMessage())));
    } catch (JacksonException e) {
      throw syntaxError(json ? "JSON" : "YAML", e);
    }
  }

  private BadInputException syntaxError(String format, JacksonException e) {
    int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
    String detail = String.valueOf(e.getOriginalMessage());
    if (e.getCause() instanceof MarkedYamlEngineException yaml) {
      line = yaml.getProblemMark().map(mark -> mark.getLine() + 1).orElse(line);
      detail = yaml.getProblem();
    }
    return new BadInputException(
        lines.apply(line),
        Text.of(
            "Geçerli %s değil (%s). Bu satırda ve öncesinde parantezleri, tırnakları, virgülleri ve"
                + " girintiyi (sekme değil boşluk) denetleyin.",
            "Not valid %s (%s). Check the brackets, quotes, commas and indentation (spaces, not"
                + " tabs) on this line and the one before.",
            format,
            detail.lines().findFirst().orElse("")));
  }

  private Place here(JsonParser parser) {
    return lines.apply(parser.currentTokenLocation().getLineNr());
  }

  private Node read(JsonParser parser, Place place, int depth) {
    if (depth > Limits.NESTING || ++values > Limits.VALUES) {
      Limits.require(
          place, depth, Limits.NESTING, Text.of("düzey iç içe değer", "levels of nesting"));
      Limits.require(
          place,
          values,
          Limits.VALUES,
          Text.of("değer (takma adlar açılmış olarak)", "values, with aliases expanded,"));
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser, here(parser), depth + 1));
      }
      return new Node.Items(place, items);
    } else if (token == JsonToken.START_OBJECT) {
      return fields(parser, place, depth);
    }
    String text = token == null || token == JsonToken.VALUE_NULL ? "" : normal(parser.getString());
    return text.isEmpty() ? new Node.Empty(place) : new Node.Scalar(place, text);
  }

  private Node fields(JsonParser parser, Place place, int depth) {
    Map<String, Node> fields = new LinkedHashMap<>();
    String last = "";
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = normal(requireNonNullElse(parser.currentName(), ""));
      Place keyPlace = here(parser);
      parser.nextToken();
      Node value = read(parser, keyPlace, depth + 1);
      // Within braces, YAML takes the digits after a decimal comma for a key with no value.
      if (value instanceof Node.Empty
          && key.matches("[0-9]+")
          && fields.get(last) instanceof Node.Scalar whole
          && whole.text().matches("-?[0-9]+")
          && whole.place().equals(keyPlace)) {
        fields.put(last, new Node.Scalar(whole.place(), whole.text() + "," + key));
        continue;
      }
      Node first = fields.putIfAbsent(key, value);
      last = key;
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
    return new Node.Fields(place, fields);
  }

  private static String normal(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
  }
}
