package tbdy.report;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import tools.jackson.core.io.NumberOutput;

/**
 * Writes a sheet's rows, which hold only text and numbers, straight to the file that POI takes them
 * from. POI's own rows and cells take five times as long over a tall building's findings.
 */
final class RowWriter extends SheetDataWriter {
  private static final byte[] CELL = "<c r=\"".getBytes(US_ASCII);
  private static final byte[] STYLE = "\" s=\"".getBytes(US_ASCII);
  private static final byte[] TEXT = "\" t=\"inlineStr\"><is><t>".getBytes(US_ASCII);
  private static final byte[] END_TEXT = "</t></is></c>".getBytes(US_ASCII);

  /** Of the open row, in points. */
  float height;

  private final OutputStream file;
  private byte[][] columns = {};
  private byte[] cells = new byte[4096];
  private int size;

  /** The open row's number; empty where none is open. */
  private byte[] number = {};

  RowWriter() throws IOException {
    file = new BufferedOutputStream(Files.newOutputStream(getTempFile().toPath()), 1 << 16);
  }

  /** Ends the open row, and opens a later one. */
  void open(int index) {
    try {
      finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    number = Integer.toString(index + 1).getBytes(US_ASCII);
  }

  void blank(int column, int style) {
    start(column, style);
    add("\"/>");
  }

  void number(int column, int style, double value) {
    start(column, style);
    add("\"><v>" + NumberOutput.toString(value, true) + "</v></c>");
  }

  void text(int column, int style, String text) {
    start(column, style);
    if (text.strip().length() < text.length()) {
      add("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    } else {
      add(TEXT);
    }
    byte[] bytes = text.getBytes(UTF_8);
    int from = 0;
    for (int i = 0; i < bytes.length; i++) {
      byte c = bytes[i];
      if (c >= 0 && (c < ' ' || c == '<' || c == '>' || c == '&')) {
        add(bytes, from, i);
        // XML has no way to write the other control characters.
        add("<>&\n\r\t".indexOf(c) >= 0 ? "&#" + c + ";" : "?");
        from = i + 1;
      } else if (c == (byte) 0xEF && bytes[i + 1] == (byte) 0xBF && bytes[i + 2] >= (byte) 0xBE) {
        // Nor U+FFFE and U+FFFF.
        add(bytes, from, i);
        add("?");
        from = i + 3;
      }
    }
    add(bytes, from, bytes.length);
    add(END_TEXT);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      finish();
    } finally {
      super.close();
    }
  }

  private void finish() throws IOException {
    if (number.length > 0) {
      String points = NumberOutput.toString((int) (height * 20) / 20.0, true);
      file.write(("<row customHeight=\"1\" ht=\"" + points + "\" r=\"").getBytes(US_ASCII));
      file.write(number);
      file.write('"');
      file.write('>');
      add("</row>\n");
      file.write(cells, 0, size);
      size = 0;
      number = new byte[0];
    }
  }

  private void start(int column, int style) {
    if (column >= columns.length) {
      columns = new byte[2 * column + 1][];
      Arrays.setAll(columns, i -> CellReference.convertNumToColString(i).getBytes(US_ASCII));
    }
    add(CELL);
    add(columns[column]);
    add(number);
    add(STYLE);
    add(Integer.toString(style));
  }

  private void add(String markup) {
    add(markup.getBytes(US_ASCII));
  }

  private void add(byte[] bytes) {
    add(bytes, 0, bytes.length);
  }

  private void add(byte[] bytes, int from, int to) {
    if (size + to - from > cells.length) {
      cells = Arrays.copyOf(cells, 2 * (size + to - from));
    }
    System.arraycopy(bytes, from, cells, size, to - from);
    size += to - from;
  }
}
