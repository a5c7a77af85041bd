package tbdy.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tbdy.audit.Analysis;
import tbdy.common.Text;
import tbdy.engine.Finding;
import tbdy.report.Styles.Look;

/** The analysis in tables: directions, how R was arrived at, irregularities, storeys and modes. */
final class AnalysisSheet {
  static final Text NAME = Text.of("Analiz", "Analysis");
  private static final Text STOREY = Text.of("Kat", "Storey");
  private static final int MOST_MODES = 30;

  private final Workbook book;
  private final Analysis analysis;
  private final SheetWriter out;

  private AnalysisSheet(Workbook book) {
    this.book = book;
    analysis = book.result.analysis();
    out = book.sheet(NAME, false, 12, 12, 12, 12, 12, 12, 12, 12);
  }

  static void write(Workbook book) {
    AnalysisSheet sheet = new AnalysisSheet(book);
    sheet.directions();
    sheet.explain("R", Text.of("R nasıl bulundu", "How R was arrived at"));
    sheet.explain("irregularities", Text.of("Düzensizlikler", "Irregularities"));
    if (!sheet.analysis.storeys().isEmpty()) {
      sheet.masses();
      sheet.analysis.directions().keySet().forEach(sheet::storeys);
      sheet.modes();
    }
  }

  private void directions() {
    out.line(Text.of("Doğrultulara göre sonuçlar", "Results by direction"), Look.HEADING);
    out.row().merged("", Look.HEADER, 3).headers("X", "Y");
    Labels.DIRECTIONS.forEach(
        (key, label) -> {
          if (analysis.directions().values().stream().anyMatch(values -> values.containsKey(key))) {
            out.row().merged(label, Look.LABEL, 3);
            analysis
                .directions()
                .values()
                .forEach(values -> out.cell(values.get(key), Look.CENTRED));
          }
        });
  }

  private void explain(String topic, Text heading) {
    out.heading(heading);
    out.row()
        .headers(Text.of("Madde", "Clause"))
        .merged(Text.of("Bulgu", "Finding"), Look.HEADER, 3)
        .merged(Text.of("Formül ve sayılar", "Formula and numbers"), Look.HEADER, 4);
    for (Finding f : book.judgement.explaining(topic)) {
      out.row()
          .cells((f.clause() + "  " + Words.where(f)).strip())
          .merged(f.message(), Look.CELL, 3)
          .merged(f.measure().formula(), Look.CELL, 4);
    }
  }

  private List<Analysis.StoreyResult> topDown() {
    List<Analysis.StoreyResult> storeys = new ArrayList<>(analysis.storeys());
    Collections.reverse(storeys);
    return storeys;
  }

  private void masses() {
    out.sheet.setRowBreak(out.nextRow() - 1);
    out.heading(Text.of("Katlar", "Storeys"));
    out.row()
        .headers(
            STOREY,
            Text.of("Kot (m)", "Level (m)"),
            Text.of("Kütle (t)", "Mass (t)"),
            Text.of("Kütle merkezi x (m)", "Mass centre x (m)"),
            Text.of("Kütle merkezi y (m)", "Mass centre y (m)"));
    topDown()
        .forEach(
            s ->
                out.row()
                    .cells(s.name())
                    .number(s.elevation(), "0.00")
                    .number(s.mass(), "0.0")
                    .number(s.massCentre().x(), "0.00")
                    .number(s.massCentre().y(), "0.00"));
    out.row()
        .merged(Text.of("Toplam", "Total"), Look.LABEL, 2)
        .number(analysis.storeys().stream().mapToDouble(Analysis.StoreyResult::mass).sum(), "0.0");
  }

  private void storeys(String axis) {
    out.heading(
        Text.of(
            "%s doğrultusu: eşdeğer kat kuvvetleri, düzensizlik katsayıları, ötelemeler",
            "Along %s: equivalent floor forces, irregularity ratios, drifts",
            axis.toUpperCase(Locale.ROOT)));
    out.row().headers(STOREY).headers(Labels.STOREYS.values().toArray());
    for (Analysis.StoreyResult storey : topDown()) {
      Map<String, Object> values = storey.along().getOrDefault(axis, Map.of());
      out.row().cells(storey.name());
      Labels.STOREYS
          .keySet()
          .forEach(
              key ->
                  out.number(
                      values.get(key),
                      key.equals("force")
                          ? "0.0"
                          : key.equals("driftRatio") || key.equals("theta") ? "0.00000" : "0.000"));
    }
  }

  private void modes() {
    int count = analysis.modes().size();
    out.heading(
        Text.of(
            "Titreşim modları (%s moddan ilk %s)",
            "Modes (the first %2$s of %1$s)", count, Math.min(count, MOST_MODES)));
    out.row()
        .headers(
            Text.of("Mod", "Mode"),
            Text.of("Periyot (s)", "Period (s)"),
            Text.of("Etkin kütle X", "Mass X"),
            Text.of("Etkin kütle Y", "Mass Y"),
            Text.of("Toplam X", "Sum X"),
            Text.of("Toplam Y", "Sum Y"));
    double x = 0;
    double y = 0;
    for (int i = 0; i < Math.min(count, MOST_MODES); i++) {
      Analysis.Mode mode = analysis.modes().get(i);
      x += mode.massX();
      y += mode.massY();
      out.row()
          .cells(i + 1)
          .number(mode.period(), "0.0000")
          .number(mode.massX(), "0.0%")
          .number(mode.massY(), "0.0%")
          .number(x, "0.0%")
          .number(y, "0.0%");
    }
  }
}
