package tbdy.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import tbdy.audit.Result;
import tbdy.common.Language;
import tbdy.common.Text;

/**
 * The Excel report: it prints on A4, and says all that is needed to read it without the program.
 */
public final class Workbook {
  private static final int ROWS_IN_MEMORY = 400;
  private static final int LONGEST_HEADER = 90;

  final Result result;
  final Result.Judgement judgement;
  final Language language;
  private final SXSSFWorkbook book;
  private final Styles styles;

  private Workbook(Result result, Language language, SXSSFWorkbook book) {
    this.result = result;
    this.judgement = requireNonNull(result.judgement());
    this.language = language;
    this.book = book;
    styles = new Styles(book.getXSSFWorkbook());
  }

  /** Starts loading the library on another thread, which takes a second that is better shared. */
  public static void prepare() {
    Thread thread =
        new Thread(
            () -> {
              try (XSSFWorkbook empty = new XSSFWorkbook()) {
                empty
                    .createSheet()
                    .createRow(0)
                    .createCell(0)
                    .setCellStyle(empty.createCellStyle());
                empty.write(OutputStream.nullOutputStream());
              } catch (IOException e) {
                throw new java.io.UncheckedIOException(e);
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  public static void write(Result result, Language language, OutputStream out) throws IOException {
    try (SXSSFWorkbook book = new SXSSFWorkbook(new XSSFWorkbook(), ROWS_IN_MEMORY)) {
      book.setZip64Mode(org.apache.commons.compress.archivers.zip.Zip64Mode.AsNeeded);
      Workbook workbook = new Workbook(result, language, book);
      CoverSheet.write(workbook);
      MatrixSheets.write(workbook);
      AnalysisSheet.write(workbook);
      ForceSheets.write(workbook);
      AssumptionsSheet.write(workbook);
      ChartsSheet.write(workbook);
      book.getXSSFWorkbook()
          .getProperties()
          .getCoreProperties()
          .setCreator("tbdy " + result.provenance().version());
      book.getXSSFWorkbook().getProperties().getCoreProperties().setTitle(Words.title(result));
      book.write(out);
    }
  }

  /** Every printed page names the project, the verdict and the input that it belongs to. */
  SheetWriter sheet(Text name, boolean landscape, int... widths) {
    Sheet sheet = book.createSheet(name.in(language));
    String title = Words.title(result);
    sheet
        .getHeader()
        .setLeft(
            "&8 "
                + title.substring(0, Math.min(LONGEST_HEADER, title.length())).replace("&", "&&"));
    sheet.getHeader().setRight("&8 " + Words.of(judgement.verdict()).in(language));
    sheet
        .getFooter()
        .setLeft(
            "&8 tbdy "
                + result.provenance().version()
                + " · "
                + result.provenance().inputs().get(0).sha256().substring(0, 12));
    sheet.getFooter().setRight("&8 &A · &P / &N");
    return new SheetWriter(sheet, styles, language, landscape, widths);
  }

  void moveAfter(Text name, Text other) {
    book.setSheetOrder(name.in(language), book.getSheetIndex(other.in(language)) + 1);
  }
}
