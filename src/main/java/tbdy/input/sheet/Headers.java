package tbdy.input.sheet;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tbdy.common.Language;
import tbdy.common.Problem;
import tbdy.common.Spelling;
import tbdy.common.Text;
import tbdy.input.file.Glossary;

/** Knows a record's fields by every header that may stand for them. */
final class Headers {
  private static final Pattern UNIT =
      Pattern.compile("(?s)(.{1,200}?)\\s*[(\\[]([^()\\[\\]]{0,30})[)\\]]");

  /** A header may say that it is about bars. */
  private static final Pattern BARS =
      Pattern.compile("(donatisi|donati|bars|steel|reinforcement)$");

  private static final Map<Class<?>, Headers> KNOWN = new ConcurrentHashMap<>();

  /** The header must be among the first so many rows that hold anything. */
  private static final int DEEPEST = 30;

  final List<Field> fields;

  private final Map<String, Field> bySpelling = new HashMap<>();

  private Headers(Class<?> record) {
    fields = Field.under(record);
    fields.forEach(field -> bySpelling.put(Glossary.fold(field.name()), field));
    fields.forEach(field -> bySpelling.putIfAbsent(Glossary.fold(field.label(Language.TR)), field));
    fields.forEach(
        field -> field.spellings().forEach(spelling -> bySpelling.putIfAbsent(spelling, field)));
    // The last word alone will do where no other field ends in it.
    fields.stream()
        .collect(
            Collectors.groupingBy(
                field -> field.path().get(field.path().size() - 1),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (word, same) -> {
              if (same.size() == 1) {
                Glossary.spellings(word)
                    .forEach(spelling -> bySpelling.putIfAbsent(spelling, same.get(0)));
              }
            });
  }

  static Headers of(Class<?> record) {
    return KNOWN.computeIfAbsent(record, Headers::new);
  }

  /** Without its unit. */
  static String words(String header) {
    Matcher parts = UNIT.matcher(header);
    return parts.matches() ? parts.group(1) : header;
  }

  static String unit(String header) {
    Matcher parts = UNIT.matcher(header);
    return parts.matches() ? parts.group(2).strip() : "";
  }

  static boolean says(String header, String word) {
    return Glossary.spellings(word).contains(Glossary.fold(words(header)));
  }

  Optional<Field> find(String header) {
    String folded = Glossary.fold(words(header));
    return Stream.of(Glossary.fold(header), folded, BARS.matcher(folded).replaceFirst(""))
        .flatMap(key -> Stream.ofNullable(bySpelling.get(key)))
        .findFirst();
  }

  /** The row with the most known headers, which may lie under a title; -1 if none has two. */
  static int row(Table table, Predicate<String> known) {
    return IntStream.range(0, Math.min(DEEPEST, table.rows().size()))
        .boxed()
        .filter(i -> count(table.rows().get(i), known) > 1)
        .max(Comparator.comparingInt(i -> count(table.rows().get(i), known)))
        .orElse(-1);
  }

  static int count(Table.Row row, Predicate<String> known) {
    return (int)
        row.cells().values().stream().map(Table.Cell::text).distinct().filter(known).count();
  }

  /** The column of the header that says a word; -1 for none. */
  static int column(Table.Row header, String word) {
    return header.cells().entrySet().stream()
        .filter(e -> says(e.getValue().text(), word))
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(-1);
  }

  static Problem unknown(Table.Row row, int column, String header, Collection<Field> fields) {
    return new Problem(
        row.place(),
        header.isEmpty()
            ? Text.of(
                "%s sütunundaki değerin başlığı yok; ondalık virgül bir hücreyi bölmüş olabilir."
                    + " Değeri silin ya da düzeltin.",
                "The value in column %s has no header; a decimal comma may have split a cell."
                    + " Remove or correct it.",
                Table.letter(column))
            : Text.of("'%s' başlığı bilinmiyor.", "The header '%s' is not known.", header)
                .then(
                    Spelling.suggest(
                        words(header),
                        Stream.of(Language.EN, Language.TR)
                            .flatMap(
                                language -> fields.stream().map(field -> field.label(language)))
                            .distinct()
                            .toList())));
  }
}
