package tbdy.report;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import tbdy.audit.Result;
import tbdy.common.Language;
import tbdy.common.Resources;
import tbdy.common.Text;
import tbdy.engine.ChapterOutcome;
import tbdy.engine.Finding;
import tbdy.engine.Status;

/** The verdict and the matrix as one web page that needs no other file. */
public final class Page {
  private final StringBuilder html = new StringBuilder();
  private final Result.Judgement judgement;
  private final Language language;

  private Page(Result.Judgement judgement, Language language) {
    this.judgement = judgement;
    this.language = language;
  }

  public static String of(Result result, Language language) {
    Page page = new Page(requireNonNull(result.judgement()), language);
    page.write(result);
    return page.html.toString();
  }

  private void write(Result result) {
    html.append("<!doctype html>\n<html lang=\"")
        .append(language.pick("tr", "en"))
        .append(
            "\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">");
    tag("title", "", Text.plain(Words.title(result)));
    html.append("<style>").append(Resources.text("page.css")).append("</style>");
    tag("h1", "", Text.plain(Words.title(result)));
    tag("p", "verdict " + judgement.verdict().key(), Words.of(judgement.verdict()));
    tag("p", "", Words.meaning(judgement.verdict()));
    Words.cautions(result.provenance()).forEach(text -> tag("p", "verdict incomplete", text));
    List<ChapterOutcome.Row> worst =
        Stream.of(Status.FAIL, Status.MISSING_DATA, Status.WARNING)
            .flatMap(status -> judgement.rows(status).stream())
            .toList();
    if (!worst.isEmpty()) {
      tag("h2", "", Text.of("Önce bunlara bakın", "Look at these first"));
      table(worst);
    }
    tag("h2", "", Text.of("Uygunluk matrisi", "Compliance matrix"));
    for (ChapterOutcome chapter : judgement.chapters()) {
      html.append("<details>");
      Status status =
          chapter.rows().stream()
              .map(row -> row.governing().status())
              .min(Comparator.naturalOrder())
              .orElse(Status.INFO);
      tag(
          "summary",
          "",
          Text.of("%s. %s: %s", "%s. %s: %s", chapter.id(), chapter.title(), Words.of(status)));
      table(chapter.rows());
      html.append("</details>");
    }
    tag("h2", "", Text.of("Kabuller", "Assumptions"));
    result.assumptions().forEach(text -> tag("p", "", text));
    Words.packs(result.provenance()).forEach(text -> tag("p", "", text));
    result
        .provenance()
        .inputs()
        .forEach(
            source -> tag("p", "hash", Text.plain(source.name() + " SHA-256 " + source.sha256())));
    html.append("</html>\n");
  }

  private void table(List<ChapterOutcome.Row> rows) {
    html.append("<table><tr>");
    Stream.of(
            Text.of("Madde", "Clause"),
            Text.of("Konu", "Subject"),
            Text.of("Durum", "Status"),
            Text.of("Belirleyici", "Governing"),
            Text.of("Bulgu", "Finding"))
        .forEach(head -> tag("th", "", head));
    for (ChapterOutcome.Row row : rows) {
      Finding worst = row.governing();
      html.append("<tr>");
      tag("td", "", Text.plain(row.clause()));
      tag("td", "", row.title());
      tag("td", "status " + worst.status().key(), Words.of(worst.status()));
      tag("td", "", Text.plain(Words.where(worst)));
      html.append("<td>");
      tag("div", "", Words.note(judgement, worst));
      tag("div", "formula", Text.plain(worst.measure().formula()));
    }
    html.append("</table>");
  }

  private void tag(String name, String classes, Text text) {
    html.append('<')
        .append(name)
        .append(classes.isEmpty() ? "" : " class=\"" + classes + "\"")
        .append('>')
        .append(StringEscapeUtils.escapeXml10(text.in(language)))
        .append("</")
        .append(name)
        .append(">\n");
  }
}
