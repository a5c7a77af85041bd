package tbdy.input.sta4cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tbdy.common.BadInputException;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.common.SourceFile;
import tbdy.common.Text;
import tbdy.input.file.Merger;

/**
 * The tables of a Sta4CAD calculation report: a drawing script in which commands alternate with
 * lines of text.
 */
final class GprReport {
  /** Stands for a table's vertical rule. */
  private static final String RULE = "¡";

  private static final Pattern COMMAND = Pattern.compile("[-0-9.,]+");
  private static final Pattern MEMBER = Pattern.compile("¡ ?([KSPMN][^ ¡]{0,11}[0-9])");

  /**
   * Hoops as 2×ø8/20/9: how many, their diameter, then one spacing or the middle's and the ends',
   * in cm.
   */
  static final String HOOPS = "(\\d)?×?ø(\\d\\d?)/\\[?(\\d\\d?)]?(?:/(\\d\\d?))?\\(etriye\\)";

  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  /** The rows of the design tables that start with one member's name. */
  record Entry(Place place, String text) {
    Optional<MatchResult> find(String pattern) {
      return PATTERNS
          .computeIfAbsent(pattern, Pattern::compile)
          .matcher(text)
          .results()
          .findFirst();
    }

    boolean gives(String key, double cm) {
      return find("[¡ ]" + key + "=(\\d{1,4})")
          .filter(size -> Math.abs(whole(size, 1) - cm) < 1)
          .isPresent();
    }

    /** What matched {@link #HOOPS}, with further keys and values. */
    Node hoops(MatchResult hoops, Object... more) {
      return Merger.merge(
          Tree.fields(
              place,
              "diameter",
              hoops.group(2),
              "midSpacing",
              10 * whole(hoops, 3),
              "endSpacing",
              10 * whole(hoops, hoops.group(4) == null ? 3 : 4)),
          Tree.fields(place, more));
    }

    /**
     * The groups of bars under a label such as "mon.", joined by "+"; empty for none. A strip of
     * slab gives a spacing, which its width turns into a count.
     */
    String bars(String label) {
      int width = find("¡B=(\\d{1,4})").map(size -> whole(size, 1)).orElse(0);
      return PATTERNS
          .computeIfAbsent(
              "(\\d{1,3})?ø(\\d\\d?)(?:/([1-9]\\d?))?\\(" + Pattern.quote(label) + "\\)",
              Pattern::compile)
          .matcher(text)
          .results()
          .filter(g -> g.group(1) != null || g.group(3) != null)
          .map(
              g ->
                  (g.group(1) != null
                          ? whole(g, 1)
                          : Math.max(1, Math.round((double) width / whole(g, 3))))
                      + "Ø"
                      + g.group(2))
          .collect(Collectors.joining("+"));
    }
  }

  private final Map<String, List<Entry>> members = new HashMap<>();

  /** The lines that are text and in no table. */
  private final List<String> words = new ArrayList<>();

  GprReport(SourceFile file) {
    List<String> lines = file.text().lines().toList();
    if (!file.text().stripTrailing().endsWith("\n0,0,0")) {
      throw new BadInputException(
          file.line(lines.size()),
          Text.of(
              "Sta4CAD raporu erken bitiyor ya da bir rapor değil. Raporu Sta4CAD'den yeniden"
                  + " alın.",
              "The Sta4CAD report ends early, or is not a report. Write it again from Sta4CAD."));
    }
    List<Integer> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith(RULE)) {
        rows.add(i);
      } else if (!COMMAND.matcher(lines.get(i)).matches()) {
        words.add(lines.get(i));
        if (!rows.isEmpty()) {
          add(
              file.line(rows.get(0) + 1),
              String.join("\n", rows.stream().map(lines::get).toList()));
          rows.clear();
        }
      }
    }
  }

  private void add(Place place, String text) {
    boolean design =
        text.contains("(etriye)")
            || text.contains("(yatay)")
            || text.contains("(düz)")
            || text.contains("X/Y kol:");
    MEMBER
        .matcher(text)
        .results()
        .findFirst()
        .filter(name -> design && name.start() == 0)
        .ifPresent(
            name ->
                members
                    .computeIfAbsent(name.group(1), id -> new ArrayList<>())
                    .add(new Entry(place, text)));
  }

  /**
   * A beam has an entry for each of its pieces, in the model's order; a column one in each table.
   */
  List<Entry> member(String id) {
    return members.getOrDefault(id, List.of());
  }

  /** The grade of steel, where the columns' table names just one. */
  Optional<String> grade() {
    List<String> grades =
        members.values().stream()
            .flatMap(List::stream)
            .flatMap(entry -> entry.find(" (B\\d{3}[ABC]),").stream())
            .map(found -> found.group(1))
            .distinct()
            .toList();
    return grades.size() == 1 ? Optional.of(grades.get(0)) : Optional.empty();
  }

  static int whole(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }

  /** A member's entry, if it is there and has the model's sizes. */
  static Optional<Entry> confirmed(
      Optional<Entry> found, St4Notes notes, Predicate<Entry> sameSize) {
    notes.count(St4Notes.NO_BARS, found.isEmpty());
    return found.filter(entry -> !notes.count(St4Notes.OTHER_REVISION, !sameSize.test(entry)));
  }

  /** The members that the report designs. */
  Set<String> names() {
    return members.keySet();
  }

  /** The first group of the first line that matches. */
  Optional<String> text(String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return words.stream()
        .flatMap(line -> compiled.matcher(line).results())
        .findFirst()
        .map(found -> found.group(1));
  }

  Optional<Double> number(String pattern) {
    return text(pattern)
        .map(text -> text.replace(',', '.'))
        .filter(text -> text.matches("[0-9]*\\.?[0-9]+"))
        .map(Double::valueOf);
  }

  /** The hooks' angle; "" where it is not given. */
  Object hook() {
    return option("KOLON-PERDE BETONARME OPSIYONLARI", "etriye kanca")
        .map(Object.class::cast)
        .orElse("");
  }

  /** In mm, under a heading of the options; "" where it is not given. */
  Object cover(String heading) {
    return option(heading, "paspayı").<Object>map(cm -> 10 * cm).orElse("");
  }

  /** The first number after the "=" of an option, under a heading of the options' pages. */
  private Optional<Double> option(String heading, String name) {
    Pattern number = Pattern.compile("= ?(\\d{1,3}([.,]\\d{1,2})?)");
    return words.stream()
        .dropWhile(line -> !line.contains(heading))
        .skip(1)
        .takeWhile(line -> !line.contains("BETONARME OPSIYONLARI") || line.contains(heading))
        .filter(line -> line.contains(name))
        .flatMap(line -> number.matcher(line).results())
        .findFirst()
        .map(found -> Double.parseDouble(found.group(1).replace(',', '.')));
  }
}
