package tbdy.input.etabs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tbdy.common.BadInputException;
import tbdy.common.Place;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/** The records of an ETABS text model by their keywords, and its units. */
final class E2kFile {
  /** ETABS's own, in m/s². */
  static final double GRAVITY = 9.80665;

  /** Two quotes within a name stand for one. */
  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*+(?:\"\"[^\"]*+){0,20})\"|([^\\s\"]++)");

  private static final Map<String, Double> FORCES =
      Map.of(
          "N",
          0.001,
          "KN",
          1.0,
          "KGF",
          GRAVITY / 1000,
          "TON",
          GRAVITY,
          "TONF",
          GRAVITY,
          "LB",
          0.0044482216,
          "KIP",
          4.4482216);
  private static final Map<String, Double> LENGTHS =
      Map.of("MICRON", 1e-6, "MM", 0.001, "CM", 0.01, "M", 1.0, "IN", 0.0254, "FT", 0.3048);

  final SourceFile source;

  /** The file's unit of force in kN, and of length in m. */
  final double force;

  final double length;

  private final Map<String, List<Entry>> lines = new HashMap<>();
  private final Map<String, Map<List<String>, Entry>> merged = new HashMap<>();

  E2kFile(SourceFile source) {
    this.source = source;
    List<String> text = source.text().lines().toList();
    boolean comment = false;
    for (int i = 0; i < text.size(); i++) {
      List<String> words =
          WORD.matcher(text.get(i))
              .results()
              .map(w -> w.group(1) == null ? w.group(2) : w.group(1).replace("\"\"", "\"").strip())
              .toList();
      String keyword = words.isEmpty() ? "$" : words.get(0).toUpperCase(Locale.ROOT);
      comment = keyword.equals("STARTCOMMENTS") || (comment && !keyword.equals("ENDCOMMENTS"));
      if (!comment && !keyword.startsWith("$")) {
        lines
            .computeIfAbsent(keyword, k -> new ArrayList<>())
            .add(new Entry(source.line(i + 1), words.subList(1, words.size())));
      }
    }
    if (lines("UNITS").isEmpty()) {
      throw new BadInputException(
          source.line(1),
          Text.of(
              "Bu bir ETABS metin modeli değil. ETABS'te File > Export > ETABS .e2k Text File ile"
                  + " alın.",
              "This is not an ETABS text model. In ETABS, use File > Export > ETABS .e2k Text"
                  + " File."));
    }
    if (lines("END").isEmpty()) {
      throw damaged(
          source.line(text.size()), Text.of("dosya erken bitiyor", "the file ends early"));
    }
    force = unit(FORCES, 0);
    length = unit(LENGTHS, 1);
  }

  private double unit(Map<String, Double> known, int index) {
    Entry units = lines("UNITS").get(0);
    Double unit = known.get(units.word(index).toUpperCase(Locale.ROOT));
    if (unit == null) {
      throw damaged(
          units.place,
          Text.of("'%s' birimi bilinmiyor", "the unit '%s' is not known", units.word(index)));
    }
    return unit;
  }

  /** Its unit of force over a power of its unit of length, in kN and m. */
  double per(int power) {
    return force / Math.pow(length, power);
  }

  static BadInputException damaged(Place place, Text cause) {
    return new BadInputException(
        place,
        Text.of(
            "ETABS dosyası bozuk: %s. Modeli ETABS'ten yeniden .e2k olarak alın.",
            "The ETABS file is damaged: %s. Export the model again as .e2k.", cause));
  }

  List<Entry> lines(String keyword) {
    return lines.getOrDefault(keyword, List.of());
  }

  /** The objects of a keyword, each known by so many names. */
  Map<List<String>, Entry> objects(String keyword, int names) {
    return merged.computeIfAbsent(
        keyword,
        k -> {
          Map<List<String>, Entry> objects = new LinkedHashMap<>();
          for (Entry line : lines(keyword)) {
            objects
                .computeIfAbsent(
                    IntStream.range(0, names).mapToObj(line::word).toList(),
                    key -> new Entry(line.place, line.words))
                .with(line, names);
          }
          return objects;
        });
  }

  /** All that a keyword with no name says. */
  Entry options(String keyword) {
    return objects(keyword, 0)
        .getOrDefault(List.<String>of(), new Entry(source.line(0), List.of()));
  }

  Optional<Entry> find(String keyword, String name) {
    return Optional.ofNullable(objects(keyword, 1).get(List.of(name)));
  }

  /** The definition that another line refers to. */
  Entry definition(String keyword, String name, Entry user) {
    return find(keyword, name)
        .orElseThrow(
            () ->
                damaged(
                    user.place,
                    Text.of("%s \"%s\" tanımlı değil", "%s \"%s\" is not defined", keyword, name)));
  }
}
