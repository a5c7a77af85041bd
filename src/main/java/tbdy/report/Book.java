package tbdy.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import tbdy.common.Language;
import tbdy.common.Resources;
import tbdy.common.Text;

/** A streamed workbook whose sheets print on A4, with the same heading and foot on every page. */
final class Book implements AutoCloseable {
  private static final int LONGEST_HEADER = 90;

  /** That of the sheet made last. */
  private @Nullable RowWriter latest;

  final SXSSFWorkbook book =
      new SXSSFWorkbook(new XSSFWorkbook()) {
        @Override
        protected SheetDataWriter createSheetDataWriter() throws IOException {
          latest = new RowWriter();
          return latest;
        }

        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
          ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
          zip.setLevel(Deflater.BEST_SPEED);
          return zip;
        }
      };
  final Language language;
  private final Styles styles = new Styles(book.getXSSFWorkbook());
  private final String title;
  private final String corner;
  private final String foot;

  Book(Language language, String title, String corner, String foot) {
    this.language = language;
    this.title = title;
    this.corner = corner;
    this.foot = foot;
    book.setShouldCalculateSheetDimensions(false);
    book.getXSSFWorkbook()
        .getProperties()
        .getCoreProperties()
        .setCreator("tbdy " + Resources.version());
    book.getXSSFWorkbook().getProperties().getCoreProperties().setTitle(title);
  }

  SheetWriter sheet(Text name, boolean landscape, int... widths) {
    SXSSFSheet sheet = book.createSheet(name.in(language));
    sheet
        .getHeader()
        .setLeft(
            "&8 "
                + title.substring(0, Math.min(LONGEST_HEADER, title.length())).replace("&", "&&"));
    sheet.getHeader().setRight("&8 " + corner);
    sheet.getFooter().setLeft("&8 tbdy " + Resources.version() + foot);
    sheet.getFooter().setRight("&8 &A · &P / &N");
    return new SheetWriter(sheet, requireNonNull(latest), styles, language, landscape, widths);
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
