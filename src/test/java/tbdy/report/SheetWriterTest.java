package tbdy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import tbdy.common.Language;
import tbdy.common.Text;

class SheetWriterTest {
  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    String odd = " <a & ğ𝜑>\n=1 ";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Book book = new Book(Language.EN, "", "", "")) {
      SheetWriter out = book.sheet(Text.plain("S"), false, 10, 10, 10, 10, 10);
      out.row().cells(odd, "a\u0001b\uFFFFc\uFFFD", null, 1.5e-7, "x".repeat(9000));
      out.row().cells(Double.POSITIVE_INFINITY).link("up", "S", 0).height(30);
      book.book.write(bytes);
    }
    try (XSSFWorkbook read = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
      Sheet sheet = read.getSheet("S");
      assertThat(sheet.getRow(0))
          .extracting(Object::toString)
          .containsExactly(odd, "a?b?c\uFFFD", "", "1.5E-7", "x".repeat(9000));
      Row last = sheet.getRow(1);
      assertThat(last.getCell(0).toString()).isEqualTo("Infinity");
      assertThat(last.getCell(1).getHyperlink().getAddress()).isEqualTo("'S'!A1");
      assertThat(last.getHeightInPoints()).isEqualTo(30);
    }
  }
}
