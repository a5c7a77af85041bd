package tbdy.input.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import tbdy.common.BadInputException;
import tbdy.common.Limits;
import tbdy.common.Place;
import tbdy.common.Text;

/**
 * Reads the cells of a workbook as a stream, so that a large sheet that is not wanted costs
 * nothing.
 */
final class XlsxFile {
  private static final int MOST_COLUMNS = 16_384;

  private final Path path;
  private final SharedStrings strings;
  private final org.apache.poi.xssf.model.@Nullable StylesTable styles;
  private final Map<Integer, Boolean> dates = new HashMap<>();
  private long cells;

  private XlsxFile(Path path, OPCPackage zip, XSSFReader reader) throws Exception {
    this.path = path;
    strings = new ReadOnlySharedStringsTable(zip, false);
    styles = reader.getStylesTable();
  }

  /** Every sheet in order; one whose name is not wanted has no rows. */
  static List<Table> read(Path path, Predicate<String> wanted) {
    return read(path, wanted, null);
  }

  /** Hands over each row as it is read, so that no limit on size is needed. */
  static void stream(Path path, Predicate<String> wanted, BiConsumer<String, Table.Row> sink) {
    read(path, wanted, sink);
  }

  private static List<Table> read(
      Path path, Predicate<String> wanted, @Nullable BiConsumer<String, Table.Row> sink) {
    ZipSecureFile.setMaxEntrySize(sink == null ? Limits.UNZIPPED_BYTES : Integer.MAX_VALUE);
    try (OPCPackage zip = OPCPackage.open(path.toFile(), PackageAccess.READ)) {
      XSSFReader reader = new XSSFReader(zip);
      XlsxFile file = new XlsxFile(path, zip, reader);
      List<Table> tables = new ArrayList<>();
      for (XSSFReader.SheetIterator sheets = reader.getSheetIterator(); sheets.hasNext(); ) {
        try (InputStream sheet = sheets.next()) {
          String name = sheets.getSheetName();
          tables.add(new Table(name, wanted.test(name) ? file.rows(name, sheet, sink) : List.of()));
        }
      }
      return tables;
    } catch (BadInputException e) {
      throw e;
    } catch (Exception e) {
      // POI and the XML parser under it throw a dozen kinds, checked and not, for a damaged file.
      throw new BadInputException(
          path,
          String.valueOf(e.getMessage()).contains("Zip bomb")
                  || String.valueOf(e.getCause()).contains("Zip bomb")
              ? Text.of(
                  "Dosya sınırı aşıyor: bir sayfa açıldığında en çok %s MB ve sıkıştırılmışının 100"
                      + " katı olabilir. Gereksiz satırları silin.",
                  "The file is over a limit: unzipped, a sheet may be at most %s MB, and 100 times"
                      + " its zipped size. Delete the rows that are not needed.",
                  Limits.UNZIPPED_BYTES >> 20)
              : Text.of(
                  "Çalışma kitabı okunamıyor: bozuk, yarım, parolalı ya da .xlsx değil. Excel'de"
                      + " parolasız .xlsx olarak yeniden kaydedin.",
                  "The workbook cannot be read: it is damaged, cut short, locked by a password, or"
                      + " not .xlsx. Save it again in Excel as .xlsx, with no password."));
    }
  }

  private List<Table.Row> rows(
      String name, InputStream sheet, @Nullable BiConsumer<String, Table.Row> sink)
      throws XMLStreamException {
    XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(sheet);
    NavigableMap<Integer, Table.Row> rows = new TreeMap<>();
    int row = 0;
    int column = -1;
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
      String reference =
          element.isEmpty()
              ? null
              : xml.getAttributeValue(null, element.equals("mergeCell") ? "ref" : "r");
      if (sink != null
          && (element.equals("row") || element.equals("mergeCell") || !xml.hasNext())) {
        rows.values().forEach(whole -> sink.accept(name, whole));
        rows.clear();
        cells = 0;
      }
      if (element.equals("row")) {
        row = reference == null ? row + 1 : Integer.parseInt(reference);
        column = -1;
      } else if (element.equals("c")) {
        column = reference == null ? column + 1 : new CellReference(reference).getCol();
        Table.Cell cell = cell(xml);
        if (!cell.text().isEmpty() && column >= 0 && column < MOST_COLUMNS) {
          count(1);
          rows.computeIfAbsent(
                  row,
                  number ->
                      new Table.Row(new Place(path + " [" + name + "]", number), new TreeMap<>()))
              .cells()
              .put(column, cell);
        }
      } else if (element.equals("mergeCell") && reference != null) {
        spread(CellRangeAddress.valueOf(reference), rows);
      }
    }
    return List.copyOf(rows.values());
  }

  private void count(int more) {
    cells += more;
    Limits.require(new Place(path.toString(), 0), cells, Limits.VALUES, Text.of("hücre", "cells"));
  }

  /** A cell merged downwards, such as a storey beside its members, counts in each of its rows. */
  private void spread(CellRangeAddress range, NavigableMap<Integer, Table.Row> rows) {
    Table.Row first = rows.get(range.getFirstRow() + 1);
    Table.Cell cell = first == null ? null : first.cells().get(range.getFirstColumn());
    if (cell != null && range.getLastRow() > range.getFirstRow()) {
      rows.subMap(range.getFirstRow() + 1, true, range.getLastRow() + 1, true)
          .values()
          .forEach(
              row -> {
                count(1);
                row.cells().putIfAbsent(range.getFirstColumn(), cell);
              });
    }
  }

  private Table.Cell cell(XMLStreamReader xml) throws XMLStreamException {
    String type = requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
    String style = xml.getAttributeValue(null, "s");
    StringBuilder value = new StringBuilder();
    boolean formula = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        formula |= xml.getLocalName().equals("f");
        value.append(Set.of("v", "t").contains(xml.getLocalName()) ? xml.getElementText() : "");
      }
    }
    String text = value.toString();
    if (text.isEmpty()) {
      // A program that writes a formula may leave it to Excel to work out.
      return formula && !type.equals("str")
          ? new Table.Cell("=", Table.Stored.ERROR)
          : Table.Cell.EMPTY;
    }
    return switch (type) {
      case "s" ->
          new Table.Cell(strings.getItemAt(Integer.parseInt(text)).getString(), Table.Stored.TEXT);
      case "b" -> new Table.Cell(String.valueOf(text.equals("1")), Table.Stored.TEXT);
      case "e" -> new Table.Cell(text, Table.Stored.ERROR);
      case "d" -> new Table.Cell(text, Table.Stored.DATE);
      case "n" ->
          new Table.Cell(
              BigDecimal.valueOf(Double.parseDouble(text)).stripTrailingZeros().toPlainString(),
              style != null && dates.computeIfAbsent(Integer.parseInt(style), this::isDate)
                  ? Table.Stored.DATE
                  : Table.Stored.NUMBER);
      default -> new Table.Cell(new XSSFRichTextString(text).getString(), Table.Stored.TEXT);
    };
  }

  private boolean isDate(int index) {
    CellStyle style = styles == null ? null : styles.getStyleAt(index);
    return style != null
        && DateUtil.isADateFormat(style.getDataFormat(), style.getDataFormatString());
  }
}
