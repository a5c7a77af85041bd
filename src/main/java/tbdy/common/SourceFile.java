package tbdy.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;

/**
 * A text file as read, with the SHA-256 of its bytes.
 *
 * @param text with LF line ends and no byte-order mark; "" for a workbook
 * @param legacy whether it was not Unicode, and so was read as Windows-1254
 */
public record SourceFile(Path path, String text, String sha256, boolean legacy) {

  public static SourceFile read(Path path) {
    byte[] bytes;
    try {
      if (Files.size(path) > Limits.FILE_BYTES) {
        throw new BadInputException(
            path,
            Text.of(
                "Dosya bir model olamayacak kadar büyük. Dosya adını denetleyin.",
                "The file is too large to be a model. Check the file name."));
      }
      bytes = Files.readAllBytes(path);
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          path,
          Text.of(
              "Böyle bir dosya yok. Adını ve klasörünü denetleyin.",
              "No such file. Check its name and folder."));
    } catch (IOException e) {
      throw new BadInputException(
          path,
          Text.of(
              "Dosya okunamıyor (%s). Klasör olmadığını ve okuma izninizi denetleyin.",
              "The file cannot be read (%s). Check that it is not a folder and that you may read"
                  + " it.",
              String.valueOf(e.getMessage())));
    }
    if (extension(path).startsWith("xls")) {
      return new SourceFile(path, "", sha256(bytes), false);
    }
    String text;
    boolean legacy = false;
    try {
      text = unicodeOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, Charset.forName("windows-1254"));
      legacy = true;
    }
    text = text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    return new SourceFile(path, text, sha256(bytes), legacy);
  }

  public static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  /** The file's ending in lower case, without the dot. */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }

  public Place line(int number) {
    return new Place(path.toString(), number);
  }

  private static Charset unicodeOf(byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return StandardCharsets.UTF_8;
  }
}
