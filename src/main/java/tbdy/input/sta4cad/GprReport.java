package tbdy.input.sta4cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tbdy.common.BadInputException;
import tbdy.common.Place;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/**
 * The tables of a Sta4CAD calculation report: a drawing script in which commands alternate with
 * lines of text.
 */
final class GprReport {
  /** Stands for a table's vertical rule. */
  private static final String RULE = "¡";

  private static final Pattern MEMBER = Pattern.compile("¡ ?([KS][^ ¡]{1,12})");

  /** The rows of the design tables that start with one member's name. */
  record Entry(Place place, String text) {
    Optional<MatchResult> find(String pattern) {
      return Pattern.compile(pattern).matcher(text).results().findFirst();
    }

    /** The groups of bars under a label such as "mon.", joined by "+"; empty for none. */
    String bars(String label) {
      return String.join(
          "+",
          Pattern.compile("(\\d{1,3})ø(\\d\\d)\\(" + Pattern.quote(label) + "\\)")
              .matcher(text)
              .results()
              .map(g -> g.group(1) + "Ø" + g.group(2))
              .toList());
    }
  }

  private final Map<String, List<Entry>> members = new HashMap<>();
  private final List<String> lines;

  GprReport(SourceFile file) {
    lines = file.text().lines().toList();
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
      } else if (!rows.isEmpty() && !lines.get(i).matches("[-0-9.,]+")) {
        add(file.line(rows.get(0) + 1), String.join("\n", rows.stream().map(lines::get).toList()));
        rows.clear();
      }
    }
  }

  private void add(Place place, String text) {
    boolean design = text.contains("(etriye)") || text.contains("X/Y kol:");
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

  /** The first number after the "=" of an option, under a heading of the options' pages. */
  Optional<Double> option(String heading, String name) {
    Pattern number = Pattern.compile("= ?(\\d{1,3}([.,]\\d{1,2})?)");
    return lines.stream()
        .dropWhile(line -> !line.contains(heading))
        .skip(1)
        .takeWhile(line -> !line.contains("BETONARME OPSIYONLARI") || line.contains(heading))
        .filter(line -> line.contains(name))
        .flatMap(line -> number.matcher(line).results())
        .findFirst()
        .map(found -> Double.parseDouble(found.group(1).replace(',', '.')));
  }
}
