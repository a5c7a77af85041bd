package tbdy.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tbdy.common.Text;
import tbdy.engine.ChapterOutcome;
import tbdy.engine.Finding;
import tbdy.engine.Status;

/** What changing the rules does to one building. */
public record Effect(String model, Verdict before, Verdict after, List<Shift> shifts) {
  /** A ratio that moves by less than this share has not moved. */
  private static final double NOTICEABLE = 5e-4;

  /** A clause under one set of rules: its worst finding, if it has one, and how many fail. */
  public record Side(@Nullable Finding worst, long failures) {
    private static final Side ABSENT = new Side(null, 0);

    public @Nullable Status status() {
      return worst == null ? null : worst.status();
    }

    public @Nullable Double ratio() {
      return worst == null ? null : worst.measure().ratio();
    }

    private boolean judges() {
      return worst != null && worst.status().compareTo(Status.PASS) <= 0;
    }
  }

  /** A clause whose outcome differs. */
  public record Shift(String clause, Text title, Side before, Side after) {
    public boolean newlyFails() {
      return after.failures() > 0 && before.failures() == 0;
    }

    public boolean cured() {
      return before.failures() > 0 && after.failures() == 0;
    }

    private boolean differs() {
      double first = requireNonNullElse(before.ratio(), 0.0);
      double second = requireNonNullElse(after.ratio(), 0.0);
      return (before.judges() || after.judges())
          && (before.status() != after.status()
              || before.failures() != after.failures()
              || Math.abs(first - second) > NOTICEABLE * Math.abs(first));
    }
  }

  /** New failures come first, then cures, each from the greatest ratio down. */
  public static Effect of(String model, Result first, Result second) {
    Map<String, ChapterOutcome.Row> before = rows(first);
    Map<String, ChapterOutcome.Row> after = rows(second);
    Map<String, ChapterOutcome.Row> all = new LinkedHashMap<>(before);
    all.putAll(after);
    return new Effect(
        model,
        requireNonNull(first.judgement()).verdict(),
        requireNonNull(second.judgement()).verdict(),
        all.values().stream()
            .map(
                row ->
                    new Shift(
                        row.clause(),
                        row.title(),
                        side(before.get(row.clause())),
                        side(after.get(row.clause()))))
            .filter(Shift::differs)
            .sorted(
                Comparator.comparing((Shift shift) -> !shift.newlyFails())
                    .thenComparing(shift -> !shift.cured())
                    .thenComparing(shift -> requireNonNullElse(shift.after().status(), Status.INFO))
                    .thenComparingDouble(shift -> -requireNonNullElse(shift.after().ratio(), 0.0)))
            .toList());
  }

  private static Map<String, ChapterOutcome.Row> rows(Result result) {
    Map<String, ChapterOutcome.Row> rows = new LinkedHashMap<>();
    requireNonNull(result.judgement()).chapters().stream()
        .flatMap(chapter -> chapter.rows().stream())
        .forEach(row -> rows.put(row.clause(), row));
    return rows;
  }

  private static Side side(ChapterOutcome.@Nullable Row row) {
    return row == null
        ? Side.ABSENT
        : new Side(
            row.governing(),
            row.findings().stream().filter(f -> f.status() == Status.FAIL).count());
  }
}
