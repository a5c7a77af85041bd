package tbdy.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tbdy.audit.Analysis;
import tbdy.common.Text;
import tbdy.report.LineCharts.Series;

/** Native charts of the spectrum and the drifts, over the tables that they are drawn from. */
final class ChartsSheet {
  private static final Text NAME = Text.of("Grafikler", "Charts");

  private final LineCharts charts;
  private final SheetWriter out;

  private ChartsSheet(Workbook book) {
    out = book.sheet(NAME, false, 12, 12, 12, 12, 12, 12, 12, 12);
    charts = new LineCharts(out, book.language);
  }

  static void write(Workbook book) {
    Analysis analysis = book.result.analysis();
    if (analysis.spectrum().isEmpty()) {
      return;
    }
    ChartsSheet sheet = new ChartsSheet(book);
    IntStream.range(0, 2 * LineCharts.ROWS).forEach(i -> sheet.out.row());
    sheet.out.sheet.setRowBreak(2 * LineCharts.ROWS - 1);
    Function<ToDoubleFunction<Analysis.SpectrumPoint>, List<Double>> of =
        value -> analysis.spectrum().stream().mapToDouble(value).boxed().toList();
    sheet.charts.plot(
        0,
        Text.of("Tasarım spektrumu", "Design spectrum"),
        Text.of("İvme (g)", "Acceleration (g)"),
        false,
        new Series(Text.of("Periyot (s)", "Period (s)"), of.apply(Analysis.SpectrumPoint::period)),
        List.of(
            new Series(
                Text.of("Azaltılmış, X", "Reduced, X"), of.apply(Analysis.SpectrumPoint::reducedX)),
            new Series(
                Text.of("Azaltılmış, Y", "Reduced, Y"), of.apply(Analysis.SpectrumPoint::reducedY)),
            new Series(Text.of("Elastik", "Elastic"), of.apply(Analysis.SpectrumPoint::elastic))));
    sheet.drifts(analysis);
    book.moveAfter(NAME, AnalysisSheet.NAME);
  }

  private void drifts(Analysis analysis) {
    List<Analysis.StoreyResult> storeys =
        analysis.storeys().stream()
            .filter(
                s ->
                    s.along().values().stream()
                        .allMatch(values -> values.containsKey("driftRatio")))
            .toList();
    if (storeys.isEmpty()) {
      return;
    }
    List<Series> series = new ArrayList<>();
    for (String axis : analysis.directions().keySet()) {
      series.add(
          new Series(
              Text.plain(axis.toUpperCase(Locale.ROOT)),
              storeys.stream()
                  .map(
                      s ->
                          (Double)
                              s.along()
                                  .getOrDefault(axis, Map.of())
                                  .getOrDefault("driftRatio", 0.0))
                  .toList()));
    }
    analysis.directions().values().stream()
        .filter(values -> values.containsKey("driftLimit"))
        .map(values -> (Double) values.getOrDefault("driftLimit", 0.0))
        .min(Comparator.naturalOrder())
        .ifPresent(
            limit ->
                series.add(
                    new Series(
                        Text.of("Sınır", "Limit"), Collections.nCopies(storeys.size(), limit))));
    charts.plot(
        LineCharts.ROWS,
        Text.of("Göreli kat ötelemeleri", "Storey drifts"),
        Text.plain("λδ/h"),
        true,
        new Series(
            Text.of("Kot (m)", "Level (m)"),
            storeys.stream().map(Analysis.StoreyResult::elevation).toList()),
        series);
  }
}
