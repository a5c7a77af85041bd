package tbdy.report;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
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
import tbdy.common.Language;
import tbdy.common.Text;
import tbdy.report.Styles.Look;

/** Native charts on a sheet, each with the table that it is drawn from. */
final class LineCharts {
  /** The rows that a chart covers. */
  static final int ROWS = 27;

  private static final int COLUMNS = 8;
  private static final List<String> COLOURS = List.of("0072B2", "D55E00", "000000", "009E73");

  /** Lines differ by their dashes too, for a black and white print. */
  private static final List<PresetLineDash> DASHES =
      List.of(
          PresetLineDash.SOLID,
          PresetLineDash.DASH,
          PresetLineDash.SYSTEM_DOT,
          PresetLineDash.DASH_DOT);

  record Series(Text name, List<Double> values) {
    /** Whole numbers have no decimals, and ratios as small as drifts have five. */
    String format() {
      if (values.stream().allMatch(value -> value == Math.rint(value))) {
        return "0";
      }
      return values.stream().allMatch(value -> value < 0.1) ? "0.00000" : "0.000";
    }
  }

  private final SheetWriter out;
  private final Language language;

  LineCharts(SheetWriter out, Language language) {
    this.out = out;
    this.language = language;
  }

  /** Writes the table, and draws it; an upright chart has the argument on its vertical axis. */
  void plot(
      int topRow,
      Text title,
      Text valueName,
      boolean upright,
      Series argument,
      List<Series> series) {
    out.heading(title).row().cell(argument.name(), Look.HEADER);
    series.forEach(s -> out.cell(s.name(), Look.HEADER));
    int first = out.nextRow();
    List<Series> columns = Stream.concat(Stream.of(argument), series.stream()).toList();
    List<String> formats = columns.stream().map(Series::format).toList();
    for (int i = 0; i < argument.values().size(); i++) {
      out.row();
      for (int k = 0; k < columns.size(); k++) {
        out.number(columns.get(k).values().get(i), formats.get(k));
      }
    }
    SXSSFSheet sheet = out.sheet;
    sheet.createDrawingPatriarch();
    XSSFDrawing drawing = sheet.getDrawingPatriarch();
    XSSFChart chart =
        drawing.createChart(
            drawing.createAnchor(0, 0, 0, 0, 0, topRow, COLUMNS, topRow + ROWS - 1));
    chart.setTitleText(title.in(language));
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
      line.setTitle(series.get(k).name().in(language), null);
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
    axis.setTitle(title.in(language));
    axis.setMinimum(0);
    axis.setNumberFormat("General");
    axis.getOrAddMajorGridProperties().setLineProperties(pen("D9D9D9", 0.5));
    return axis;
  }

  private XDDFNumericalDataSource<Double> source(Series series, int firstRow, int column) {
    String range =
        new CellRangeAddress(firstRow, firstRow + series.values().size() - 1, column, column)
            .formatAsString(out.sheet.getSheetName(), true);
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
