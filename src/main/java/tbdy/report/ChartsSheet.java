package tbdy.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import tbdy.audit.Analysis;
import tbdy.common.Text;
import tbdy.report.Styles.Look;

/** Native charts of the spectrum and the drifts, over the tables that they are drawn from. */
final class ChartsSheet {
  private static final Text NAME = Text.of("Grafikler", "Charts");
  private static final int CHART_ROWS = 27;
  private static final int COLUMNS = 8;
  private static final List<String> COLOURS = List.of("0072B2", "D55E00", "000000");

  /** Lines differ by their dashes too, for a black and white print. */
  private static final List<PresetLineDash> DASHES =
      List.of(PresetLineDash.SOLID, PresetLineDash.DASH, PresetLineDash.SYSTEM_DOT);

  private record Series(Text name, List<Double> values) {}

  private final Workbook book;
  private final SheetWriter out;

  private ChartsSheet(Workbook book) {
    this.book = book;
    out = book.sheet(NAME, false, 12, 12, 12, 12, 12, 12, 12, 12);
  }

  static void write(Workbook book) {
    Analysis analysis = book.result.analysis();
    if (analysis.spectrum().isEmpty()) {
      return;
    }
    ChartsSheet sheet = new ChartsSheet(book);
    IntStream.range(0, 2 * CHART_ROWS).forEach(i -> sheet.out.row());
    sheet.out.sheet.setRowBreak(2 * CHART_ROWS - 1);
    Function<ToDoubleFunction<Analysis.SpectrumPoint>, List<Double>> of =
        value -> analysis.spectrum().stream().mapToDouble(value).boxed().toList();
    sheet.plot(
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
    plot(
        CHART_ROWS,
        Text.of("Göreli kat ötelemeleri", "Storey drifts"),
        Text.plain("λδ/h"),
        true,
        new Series(
            Text.of("Kot (m)", "Level (m)"),
            storeys.stream().map(Analysis.StoreyResult::elevation).toList()),
        series);
  }

  /** Writes the table, and draws it; an upright chart has the argument on its vertical axis. */
  private void plot(
      int topRow,
      Text title,
      Text valueName,
      boolean upright,
      Series argument,
      List<Series> series) {
    out.heading(title).row().cell(argument.name(), Look.HEADER);
    series.forEach(s -> out.cell(s.name(), Look.HEADER));
    int first = out.nextRow();
    for (int i = 0; i < argument.values().size(); i++) {
      out.row().number(argument.values().get(i), "0.000");
      for (Series s : series) {
        out.number(s.values().get(i), "0.00000");
      }
    }
    SXSSFSheet sheet = (SXSSFSheet) out.sheet;
    sheet.createDrawingPatriarch();
    XSSFDrawing drawing = sheet.getDrawingPatriarch();
    XSSFChart chart =
        drawing.createChart(
            drawing.createAnchor(0, 0, 0, 0, 0, topRow, COLUMNS, topRow + CHART_ROWS - 1));
    chart.setTitleText(title.in(book.language));
    chart.setTitleOverlay(false);
    chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
    XDDFValueAxis across = axis(chart, AxisPosition.BOTTOM, upright ? valueName : argument.name());
    XDDFValueAxis up = axis(chart, AxisPosition.LEFT, upright ? argument.name() : valueName);
    XDDFScatterChartData data =
        (XDDFScatterChartData) chart.createData(ChartTypes.SCATTER, across, up);
    data.setVaryColors(false);
    for (int k = 0; k < series.size(); k++) {
      XDDFNumericalDataSource<Double> given = source(argument, first, 0);
      XDDFNumericalDataSource<Double> values = source(series.get(k), first, k + 1);
      XDDFScatterChartData.Series line =
          (XDDFScatterChartData.Series)
              (upright ? data.addSeries(values, given) : data.addSeries(given, values));
      line.setTitle(series.get(k).name().in(book.language), null);
      line.setSmooth(false);
      line.setMarkerStyle(argument.values().size() == 1 ? MarkerStyle.CIRCLE : MarkerStyle.NONE);
      XDDFLineProperties pen = pen(COLOURS.get(k), 1.75);
      pen.setPresetDash(new XDDFPresetLineDash(DASHES.get(k)));
      line.setLineProperties(pen);
    }
    chart.plot(data);
  }

  private XDDFValueAxis axis(XSSFChart chart, AxisPosition position, Text title) {
    XDDFValueAxis axis = chart.createValueAxis(position);
    axis.setTitle(title.in(book.language));
    axis.setMinimum(0);
    axis.setNumberFormat("General");
    axis.getOrAddMajorGridProperties().setLineProperties(pen("D9D9D9", 0.5));
    return axis;
  }

  private XDDFNumericalDataSource<Double> source(Series series, int firstRow, int column) {
    String range =
        new CellRangeAddress(firstRow, firstRow + series.values().size() - 1, column, column)
            .formatAsString(NAME.in(book.language), true);
    return XDDFDataSourcesFactory.fromArray(series.values().toArray(Double[]::new), range, column);
  }

  private static XDDFLineProperties pen(String colour, double width) {
    XDDFLineProperties pen =
        new XDDFLineProperties(
            new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(colour))));
    pen.setWidth(width);
    return pen;
  }
}
