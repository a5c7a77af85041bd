package tbdy.input.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import tbdy.common.Limits;
import tbdy.common.Place;
import tbdy.common.Text;

/** One sheet of the building's workbook: a title, a header, and rows to read and to fill in. */
final class Form {
  private static final int LONGEST_TEXT = 32_767;

  /** Drop-downs reach this many rows past the last. */
  private static final int SPARE_ROWS = 500;

  private static final int FIRST_ROW = 2;

  /** The characters that Excel allows in a drop-down's own list. */
  private static final int LONGEST_LIST = 255;

  private static final String LISTS = "#lists";

  /** The workbook's few styles. */
  record Looks(CellStyle title, CellStyle header, CellStyle text, CellStyle number) {
    static Looks in(XSSFWorkbook book) {
      Looks looks =
          new Looks(
              book.createCellStyle(),
              book.createCellStyle(),
              book.createCellStyle(),
              book.createCellStyle());
      Font grey = book.createFont();
      grey.setColor(IndexedColors.GREY_50_PERCENT.getIndex());
      looks.title.setFont(grey);
      Font white = book.createFont();
      white.setBold(true);
      white.setColor(IndexedColors.WHITE.getIndex());
      looks.header.setFont(white);
      looks.header.setFillForegroundColor(IndexedColors.DARK_TEAL.getIndex());
      looks.header.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      looks.header.setWrapText(true);
      looks.header.setVerticalAlignment(VerticalAlignment.CENTER);
      // As text, 1-2 does not become a date, nor 7.10 a number.
      looks.text.setDataFormat(book.createDataFormat().getFormat("@"));
      looks.number.setAlignment(HorizontalAlignment.LEFT);
      return looks;
    }
  }

  private final Sheet sheet;
  private final Looks looks;
  private final int[] widths;
  private int next = FIRST_ROW;

  Form(XSSFWorkbook book, Looks looks, String name, String title, List<String> headers) {
    this.looks = looks;
    sheet = book.createSheet(name);
    put(sheet.createRow(0), 0, title).setCellStyle(looks.title());
    Row header = sheet.createRow(1);
    header.setHeightInPoints(48);
    widths = new int[headers.size()];
    for (int i = 0; i < headers.size(); i++) {
      put(header, i, headers.get(i)).setCellStyle(looks.header());
      widen(
          i,
          Math.max(
              headers.get(i).length() / 2,
              Arrays.stream(headers.get(i).split(" ")).mapToInt(String::length).max().orElse(0)));
    }
    sheet.createFreezePane(1, FIRST_ROW);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.setFitToPage(true);
  }

  private void widen(int column, int characters) {
    int width = Math.min(70, Math.max(8, characters + 3));
    if (width > widths[column]) {
      widths[column] = width;
      sheet.setColumnWidth(column, 256 * width);
    }
  }

  private static Cell put(Row row, int column, Object value) {
    Cell cell = row.createCell(column);
    if (value instanceof Double number) {
      cell.setCellValue(number);
    } else if (!value.equals("")) {
      Limits.require(
          new Place(row.getSheet().getSheetName(), row.getRowNum() + 1),
          value.toString().length(),
          LONGEST_TEXT,
          Text.of("karakterlik hücreler", "characters in a cell"));
      cell.setCellValue(value.toString());
    }
    return cell;
  }

  /** Each value is a number or text. Returns the row's index. */
  int row(List<?> values) {
    Row row = sheet.createRow(next);
    for (int i = 0; i < values.size(); i++) {
      if (!values.get(i).equals("")) {
        put(row, i, values.get(i))
            .setCellStyle(values.get(i) instanceof Double ? looks.number() : looks.text());
        widen(
            i,
            Math.min(values.get(i) instanceof Double ? 8 : 70, values.get(i).toString().length()));
      }
    }
    return next++;
  }

  /** Says what a whole column takes, once its rows are written. */
  void column(int column, boolean numbers, List<String> choices, String source) {
    sheet.setDefaultColumnStyle(column, numbers ? looks.number() : looks.text());
    offer(new CellRangeAddressList(FIRST_ROW, next + SPARE_ROWS, column, column), choices, source);
  }

  /** The same for one cell. */
  void cell(int row, int column, boolean number, List<String> choices, String source) {
    sheet
        .getRow(row)
        .getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK)
        .setCellStyle(number ? looks.number() : looks.text());
    offer(new CellRangeAddressList(row, row, column, column), choices, source);
  }

  /** A drop-down of some words, or of a range; other spellings may still be typed. */
  private void offer(CellRangeAddressList cells, List<String> choices, String source) {
    if (source.isEmpty() && String.join(",", choices).length() > LONGEST_LIST) {
      offer(cells, List.of(), stored(choices));
    } else if (!choices.isEmpty() || !source.isEmpty()) {
      var helper = sheet.getDataValidationHelper();
      var validation =
          helper.createValidation(
              source.isEmpty()
                  ? helper.createExplicitListConstraint(choices.toArray(String[]::new))
                  : helper.createFormulaListConstraint(source),
              cells);
      validation.setShowErrorBox(false);
      sheet.addValidationData(validation);
    }
  }

  /** Puts a long list in a row of a hidden sheet, which is not read back. */
  private String stored(List<String> choices) {
    Workbook book = sheet.getWorkbook();
    Sheet lists = book.getSheet(LISTS) == null ? book.createSheet(LISTS) : book.getSheet(LISTS);
    book.setSheetHidden(book.getSheetIndex(lists), true);
    Row row = lists.createRow(lists.getLastRowNum() + 1);
    IntStream.range(0, choices.size()).forEach(i -> put(row, i, choices.get(i)));
    return new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, choices.size() - 1)
        .formatAsString(LISTS, true);
  }

  /** A column of a sheet, as a drop-down's source. */
  static String range(String sheet, int column, int rows) {
    return new CellRangeAddress(FIRST_ROW, FIRST_ROW + rows, column, column)
        .formatAsString(sheet, true);
  }
}
