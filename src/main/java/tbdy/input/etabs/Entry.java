package tbdy.input.etabs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import tbdy.common.Place;
import tbdy.common.Text;

/** The keys and values that the file gives one object, which may come from several lines. */
final class Entry {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]{1,30}[.,]?[0-9]{0,30}|[.,][0-9]{1,30})([eE][-+]?[0-9]{1,3})?");
  private static final double LARGEST = 1e30;

  final Place place;

  /** The words of its first line, after the keyword. */
  final List<String> words;

  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, Place> places = new HashMap<>();

  Entry(Place place, List<String> words) {
    this.place = place;
    this.words = words;
  }

  /** Takes the pairs of a line that follow its names. */
  Entry with(Entry line, int names) {
    for (int i = names; i + 1 < line.words.size(); i += 2) {
      String key = line.words.get(i).toUpperCase(Locale.ROOT);
      values.put(key, line.words.get(i + 1));
      places.put(key, line.place);
    }
    return this;
  }

  String word(int index) {
    if (index >= words.size()) {
      throw E2kFile.damaged(place, Text.of("satır yarım kalmış", "the line is cut short"));
    }
    return words.get(index);
  }

  Set<String> keys() {
    return values.keySet();
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** The value of the first of these keys that it has; "" for none. */
  String text(String... keys) {
    return Arrays.stream(keys).filter(this::has).map(values::get).findFirst().orElse("");
  }

  /** The same in capitals, for words of the program's own. */
  String term(String... keys) {
    return text(keys).toUpperCase(Locale.ROOT);
  }

  boolean yes(String key) {
    return term(key).equals("YES");
  }

  double number(double absent, String... keys) {
    for (String key : keys) {
      if (has(key)) {
        return parse(text(key), places.getOrDefault(key, place));
      }
    }
    return absent;
  }

  /** A value that must be there, and above zero. */
  double positive(String... keys) {
    double value = number(0, keys);
    if (value <= 0) {
      throw E2kFile.damaged(
          place,
          Text.of(
              "\"%s\" için %s yok ya da pozitif değil",
              "%2$s of \"%1$s\" is absent or not positive", word(0), keys[0]));
    }
    return value;
  }

  double numberAt(int index) {
    return parse(word(index), place);
  }

  private static double parse(String text, Place place) {
    double value =
        NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    if (!(Math.abs(value) < LARGEST)) {
      throw E2kFile.damaged(place, Text.of("'%s' bir sayı değil", "'%s' is not a number", text));
    }
    return value;
  }
}
