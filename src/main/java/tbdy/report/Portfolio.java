package tbdy.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tbdy.audit.Analysis;
import tbdy.audit.Result;
import tbdy.audit.Verdict;
import tbdy.common.Language;
import tbdy.common.Text;
import tbdy.engine.ChapterOutcome;
import tbdy.engine.Status;
import tbdy.report.Styles.Look;

/** A row for each building of a batch. It keeps a few cells of each, and never a whole result. */
public final class Portfolio {
  private static final List<Status> COUNTED =
      List.of(Status.FAIL, Status.MISSING_DATA, Status.NOT_COVERED, Status.MANUAL, Status.WARNING);

  /**
   * One building.
   *
   * @param verdict null where it could not be checked
   * @param report the name of its workbook, or "" for none
   * @param remark its worst failure, or why it could not be checked
   */
  public record Row(
      String model,
      String report,
      @Nullable Verdict verdict,
      List<Object> cells,
      Text remark,
      List<Text> rules) {
    public static Row refused(String model, Text cause) {
      return new Row(model, "", null, Collections.nCopies(14, ""), cause, List.of());
    }

    public static Row of(String model, String report, Result result) {
      Result.Judgement judgement = requireNonNull(result.judgement());
      Analysis analysis = result.analysis();
      List<Object> cells = new ArrayList<>(List.of(result.project().getOrDefault("name", "")));
      COUNTED.forEach(status -> cells.add(judgement.count(status)));
      cells.add(analysis.storeys().size());
      Stream.of("HN", "SDS", "DTS", "BYS")
          .forEach(key -> cells.add(analysis.parameters().getOrDefault(key, "")));
      cells.add(analysis.modes().isEmpty() ? "" : analysis.modes().get(0).period());
      List<ChapterOutcome.Row> failures = judgement.worst(Status.FAIL);
      cells.add(Words.few(failures.stream().map(ChapterOutcome.Row::clause).toList()));
      cells.add(result.provenance().inputs().get(0).sha256().substring(0, 12));
      Text remark =
          failures.stream()
              .map(ChapterOutcome.Row::governing)
              .map(
                  f ->
                      Text.of(
                          "%s %s: %s%s",
                          "%s %s: %s%s", f.clause(), Words.where(f), f.message(), Words.numbers(f)))
              .findFirst()
              .orElse(Text.EMPTY);
      List<Text> rules = new ArrayList<>(Words.packs(result.provenance()));
      rules.addAll(Words.cautions(result.provenance()));
      return new Row(model, report, judgement.verdict(), cells, remark, rules);
    }
  }

  private Portfolio() {}

  public static Text totals(List<Row> rows) {
    Function<@Nullable Verdict, Long> count =
        v -> rows.stream().filter(row -> row.verdict() == v).count();
    return Text.of(
        "%s bina: %s uygun, %s uygun değil, %s tamamlanmadı, %s kontrol edilemedi",
        "%s buildings: %s pass, %s fail, %s incomplete, %s could not be checked",
        rows.size(),
        count.apply(Verdict.PASS),
        count.apply(Verdict.FAIL),
        count.apply(Verdict.INCOMPLETE),
        count.apply(null));
  }

  public static void write(List<Row> rows, Language language, OutputStream stream)
      throws IOException {
    Text title = Text.of("Portföy", "Portfolio");
    try (Book book = new Book(language, title.in(language), "", "")) {
      SheetWriter out =
          book.sheet(title, true, 26, 18, 15, 20, 11, 7, 11, 7, 8, 7, 6, 6, 5, 5, 6, 22, 13, 46);
      out.line(totals(rows), Look.HEADING);
      rows.stream()
          .flatMap(row -> row.rules().stream())
          .distinct()
          .forEach(text -> out.line(text, Look.NOTE));
      out.row()
          .headers(
              "Model",
              Text.of("Rapor", "Report"),
              Text.of("Sonuç", "Verdict"),
              Words.projectKey("name"));
      COUNTED.forEach(status -> out.headers(Words.of(status)));
      out.headers(Text.of("Kat", "Storeys"), "HN (m)", "SDS", "DTS", "BYS", "T1 (s)")
          .headers(Text.of("Sağlanmayan maddeler", "Clauses that fail"), "SHA-256")
          .headers(Text.of("En ağır aykırılık ya da hata", "Worst failure, or the error"));
      int header = out.freezeHeader();
      for (Row row : rows) {
        Verdict verdict = row.verdict();
        out.row().cells(row.model());
        if (verdict == null) {
          out.cells("")
              .cell(Text.of("KONTROL EDİLEMEDİ", "NOT CHECKED"), Look.of(Status.NOT_COVERED));
        } else {
          out.file(row.report()).verdict(verdict);
        }
        out.cells(row.cells().toArray()).cells(row.remark());
      }
      out.filterFrom(header);
      book.book.write(stream);
    }
  }
}
