package tbdy.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import tools.jackson.core.io.NumberOutput;

/**
 * Writes a sheet's rows, which hold only text and numbers. POI's own writer handles every kind of
 * cell a character at a time, and takes four times as long over a tall building's findings.
 */
final class RowWriter extends SheetDataWriter {
  private final StringBuilder xml = new StringBuilder();
  private final List<String> columns = new ArrayList<>();

  RowWriter() throws IOException {}

  /** Each character written is one byte of UTF-8 already, which spares a slow encoder. */
  @Override
  public Writer createWriter(File file) throws IOException {
    OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file.toPath()), 1 << 16);
    return new OutputStreamWriter(bytes, ISO_8859_1) {
      @Override
      public void write(String row) throws IOException {
        bytes.write(row.getBytes(ISO_8859_1));
      }
    };
  }

  @Override
  public void writeRow(int index, SXSSFRow row) throws IOException {
    xml.setLength(0);
    String number = Integer.toString(index + 1);
    xml.append("<row r=\"").append(number);
    xml.append("\" customHeight=\"1\" ht=\"")
        .append(NumberOutput.toString(row.getHeight() / 20.0, true))
        .append("\">");
    // Every row is filled from its first column, without gaps.
    int column = 0;
    for (Cell cell : row) {
      if (columns.size() == column) {
        columns.add(CellReference.convertNumToColString(columns.size()));
      }
      xml.append("<c r=\"").append(columns.get(column++)).append(number);
      xml.append("\" s=\"").append(cell.getCellStyle().getIndex());
      if (cell.getCellType() == CellType.NUMERIC) {
        number(cell.getNumericCellValue());
      } else if (cell.getCellType() == CellType.STRING) {
        xml.append("\" t=\"inlineStr\">");
        text(cell.getStringCellValue());
      } else {
        xml.append("\"/>");
      }
    }
    _out.write(xml.append("</row>\n").toString());
  }

  private void number(double value) {
    xml.append("\"><v>").append(NumberOutput.toString(value, true)).append("</v></c>");
  }

  private void text(String whole) {
    boolean padded = whole.strip().length() < whole.length();
    String text =
        new String(whole.replace('\uFFFE', '?').replace('\uFFFF', '?').getBytes(UTF_8), ISO_8859_1);
    xml.append(padded ? "<is><t xml:space=\"preserve\">" : "<is><t>");
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '<' || c == '>' || c == '&') {
        // XML has no way to write the other control characters.
        xml.append(text, from, i).append("<>&\n\r\t".indexOf(c) >= 0 ? "&#" + (int) c + ";" : "?");
        from = i + 1;
      }
    }
    xml.append(from == 0 ? text : text.substring(from)).append("</t></is></c>");
  }
}
