package tbdy.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tbdy.audit.Effect;
import tbdy.common.Language;
import tbdy.common.Numbers;
import tbdy.common.ReportWords;
import tbdy.common.Text;
import tbdy.engine.Finding;
import tbdy.engine.RuleChange;
import tbdy.engine.Status;
import tbdy.report.Styles.Look;

/** What an amendment would do, for the terminal and as a workbook. */
public record RulesDiff(
    String first, String second, List<RuleChange> changes, List<Effect> effects) {
  private static final int MOST_SHIFTS = 12;
  private static final int MOST_FILES = 30;
  private static final int MOST_LINES = 8;

  /** A model that one of the sets could not check. */
  public record Refusal(String model, Text cause) {}

  public List<Text> ruleLines() {
    List<Text> lines = new ArrayList<>();
    lines.add(
        Text.of(
            "%s → %s: %s dosya farklı", "%s → %s: %s files differ", first, second, changes.size()));
    for (RuleChange change : changes.stream().limit(MOST_FILES).toList()) {
      lines.add(
          Text.of(
              "  %s: %s  %s",
              "  %s: %s  %s", change.kind().words(), change.path(), change.title()));
      change.lines().stream()
          .limit(MOST_LINES)
          .forEach(line -> lines.add(Text.plain("      " + line)));
    }
    more(changes.size() - MOST_FILES, lines);
    return lines;
  }

  public static List<Text> lines(Effect effect) {
    List<Text> lines = new ArrayList<>();
    lines.add(
        Text.of(
            "%s: %s → %s; %s",
            "%s: %s → %s; %s",
            effect.model(),
            Words.of(effect.before()),
            Words.of(effect.after()),
            outcome(effect)));
    for (Effect.Shift shift : effect.shifts().stream().limit(MOST_SHIFTS).toList()) {
      Finding worst = shift.after().worst();
      lines.add(
          Text.of(
              "  %s: %s → %s%s",
              "  %s: %s → %s%s",
              shift.clause(),
              side(shift.before()),
              side(shift.after()),
              worst == null || worst.status() != Status.FAIL
                  ? ""
                  : Text.of(
                      "  %s: %s%s",
                      "  %s: %s%s", Words.where(worst), worst.message(), Words.numbers(worst))));
    }
    more(effect.shifts().size() - MOST_SHIFTS, lines);
    return lines;
  }

  private static void more(int count, List<Text> lines) {
    if (count > 0) {
      lines.add(
          Text.of(
              "  ... ve çalışma kitabında %s tane daha",
              "  ... and %s more in the workbook", count));
    }
  }

  private static Text outcome(Effect effect) {
    String failing = clauses(effect, Effect.Shift::newlyFails);
    String cured = clauses(effect, Effect.Shift::cured);
    return (failing.isEmpty()
            ? Text.of("yeni aykırılık yok", "no new failure")
            : Text.of("yeni aykırılık: %s", "newly fails %s", failing))
        .then(cured.isEmpty() ? Text.EMPTY : Text.of("Giderilen: %s", "No longer fails %s", cured));
  }

  private static String clauses(Effect effect, Predicate<Effect.Shift> test) {
    return effect.shifts().stream()
        .filter(test)
        .map(Effect.Shift::clause)
        .collect(Collectors.joining(", "));
  }

  private static Text side(Effect.Side side) {
    Status status = side.status();
    Double ratio = side.ratio();
    return status == null
        ? Text.of("yok", "absent")
        : Text.of(
            "%s%s%s",
            "%s%s%s",
            Words.of(status),
            ratio == null ? "" : " " + Numbers.show(ratio, 3),
            side.failures() > 1 ? " (" + side.failures() + ")" : "");
  }

  public void write(List<Refusal> refusals, Language language, OutputStream out)
      throws IOException {
    try (Book book = new Book(language, first + " → " + second, "", "")) {
      buildings(book, refusals);
      clauses(book);
      SheetWriter rules = book.sheet(Text.of("Kurallar", "Rules"), true, 28, 14, 44, 70);
      rules
          .row()
          .headers(
              Words.FILE,
              Text.of("Değişiklik", "Change"),
              Words.TOPIC,
              Text.of("Satırlar", "Lines"));
      rules.freezeHeader();
      changes.forEach(
          c ->
              rules
                  .row()
                  .cells(c.path(), c.kind().words(), c.title(), String.join("\n", c.lines())));
      book.book.write(out);
    }
  }

  private void buildings(Book book, List<Refusal> refusals) {
    SheetWriter out = book.sheet(Text.of("Binalar", "Buildings"), true, 34, 20, 20, 46, 36);
    out.line(
        Text.of("Kural değişikliğinin etkisi", "The effect of changing the rules"), Look.TITLE);
    out.line("A: " + first + "\nB: " + second, Look.NOTE);
    out.row()
        .headers(
            "Model",
            Text.of("A ile sonuç", "Verdict under A"),
            Text.of("B ile sonuç", "Verdict under B"),
            Text.of("Yalnız B ile sağlanmayan", "Fails under B only"),
            Text.of("Yalnız A ile sağlanmayan", "Fails under A only"));
    out.freezeHeader();
    effects.forEach(
        effect ->
            out.row()
                .cells(effect.model())
                .verdict(effect.before())
                .verdict(effect.after())
                .cells(
                    clauses(effect, Effect.Shift::newlyFails),
                    clauses(effect, Effect.Shift::cured)));
    refusals.forEach(
        r -> out.row().cells(r.model()).merged(r.cause(), Look.of(Status.MISSING_DATA), 4));
  }

  private void clauses(Book book) {
    SheetWriter out =
        book.sheet(Text.of("Maddeler", "Clauses"), true, 20, 12, 30, 14, 7, 7, 14, 7, 7, 16, 48);
    out.row().headers("Model", ReportWords.CLAUSE, Words.TOPIC);
    for (String set : List.of("A", "B")) {
      out.headers(set, Text.of("Oran", "Ratio"), "×");
    }
    out.headers(Words.GOVERNING, Text.of("B ile bulgu", "Finding under B"));
    int header = out.freezeHeader();
    for (Effect effect : effects) {
      for (Effect.Shift shift : effect.shifts()) {
        out.row().cells(effect.model(), shift.clause(), shift.title());
        for (Effect.Side side : List.of(shift.before(), shift.after())) {
          Status status = side.status();
          (status == null ? out.cells("") : out.status(status))
              .number(side.ratio(), "0.00")
              .cells(side.failures() == 0 ? "" : side.failures());
        }
        Finding worst = shift.after().worst();
        out.cells(
            worst == null ? "" : Words.where(worst),
            worst == null ? "" : Text.of("%s%s", "%s%s", worst.message(), Words.numbers(worst)));
      }
    }
    out.filterFrom(header);
  }
}
