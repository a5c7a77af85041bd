package tbdy.report;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import tbdy.audit.Verdict;
import tbdy.engine.Status;

/** The workbook's cell styles, each made once. */
final class Styles {
  /** How a cell looks. Colours are hex; "" is no fill. */
  record Look(int size, boolean bold, String ink, String fill, boolean boxed, boolean centred) {
    /** A header that reads upwards. */
    static final Look UPRIGHT = new Look(8, true, "FFFFFF", "1F3864", true, true);

    static final Look INPUT = new Look(9, false, "000000", "FFFBE0", true, false);
    static final Look CELL = new Look(9, false, "000000", "", true, false);
    static final Look CENTRED = new Look(9, false, "000000", "", true, true);
    static final Look LABEL = new Look(9, true, "000000", "F2F2F2", true, false);
    static final Look HEADER = new Look(9, true, "FFFFFF", "1F3864", true, true);
    static final Look LINK = new Look(9, false, LINK_INK, "", true, false);
    static final Look NOTE = new Look(9, false, "404040", "", false, false);
    static final Look HEADING = new Look(11, true, "1F3864", "", false, false);
    static final Look TITLE = new Look(16, true, "1F3864", "", false, false);
    static final Look BAND = new Look(9, true, "1F3864", "D9E1F2", true, false);

    static final Look CAUTION = new Look(10, true, "000000", "FFE699", true, false);

    Look centre() {
      return new Look(size, bold, ink, fill, boxed, true);
    }

    private static final Map<Status, Look> STATUSES =
        Arrays.stream(Status.values()).collect(Collectors.toMap(status -> status, Look::filled));

    static Look of(Status status) {
      return requireNonNull(STATUSES.get(status));
    }

    private static Look filled(Status status) {
      String fill =
          switch (status) {
            case FAIL -> "F8CBAD";
            case MISSING_DATA, WARNING -> "FFE699";
            case NOT_COVERED -> "E4DFEC";
            case MANUAL -> "DDEBF7";
            case PASS -> "D9EAD3";
            case INFO, NOT_APPLICABLE -> "";
          };
      return new Look(9, status == Status.FAIL, "000000", fill, true, false);
    }

    static Look of(Verdict verdict) {
      Status like =
          verdict == Verdict.FAIL
              ? Status.FAIL
              : verdict == Verdict.PASS ? Status.PASS : Status.WARNING;
      return new Look(18, true, "000000", of(like).fill(), true, true);
    }
  }

  private static final String LINK_INK = "0B4FA8";

  private final XSSFWorkbook book;
  private final Map<Look, Map<String, CellStyle>> made = new HashMap<>();

  /** The same by identity, since hashing a record for every cell is slow. */
  private final IdentityHashMap<Look, Map<String, CellStyle>> seen = new IdentityHashMap<>();

  Styles(XSSFWorkbook book) {
    this.book = book;
  }

  /** Four significant figures, as the formulas print them. */
  static String formatFor(double number) {
    double size = Math.abs(number);
    if (size >= 1000 || Math.abs(number - Math.rint(number)) < 1e-9) {
      return "0";
    }
    return size >= 100 ? "0.0" : size >= 10 ? "0.0#" : size >= 0.1 ? "0.0##" : "0.0####";
  }

  CellStyle of(Look look, String format) {
    Map<String, CellStyle> formats = seen.get(look);
    if (formats == null) {
      formats = made.computeIfAbsent(look, any -> new HashMap<>());
      seen.put(look, formats);
    }
    CellStyle style = formats.get(format);
    if (style == null) {
      style = make(look, format);
      formats.put(format, style);
    }
    return style;
  }

  private CellStyle make(Look look, String format) {
    XSSFFont font = book.createFont();
    font.setFontHeightInPoints((short) look.size());
    font.setBold(look.bold());
    font.setColor(colour(look.ink()));
    font.setUnderline(look.ink().equals(LINK_INK) ? Font.U_SINGLE : Font.U_NONE);
    XSSFCellStyle style = book.createCellStyle();
    style.setFont(font);
    style.setWrapText(!look.equals(Look.UPRIGHT));
    style.setRotation((short) (look.equals(Look.UPRIGHT) ? 90 : 0));
    style.setVerticalAlignment(look.centred() ? VerticalAlignment.CENTER : VerticalAlignment.TOP);
    style.setAlignment(look.centred() ? HorizontalAlignment.CENTER : HorizontalAlignment.GENERAL);
    style.setDataFormat(book.createDataFormat().getFormat(look.equals(Look.INPUT) ? "@" : format));
    if (!look.fill().isEmpty()) {
      style.setFillForegroundColor(colour(look.fill()));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (look.boxed()) {
      List.<Consumer<BorderStyle>>of(
              style::setBorderTop,
              style::setBorderBottom,
              style::setBorderLeft,
              style::setBorderRight)
          .forEach(side -> side.accept(BorderStyle.THIN));
      List.<Consumer<Short>>of(
              style::setTopBorderColor,
              style::setBottomBorderColor,
              style::setLeftBorderColor,
              style::setRightBorderColor)
          .forEach(side -> side.accept(IndexedColors.GREY_40_PERCENT.getIndex()));
    }
    return style;
  }

  private static XSSFColor colour(String hex) {
    return new XSSFColor(HexFormat.of().parseHex(hex));
  }
}
