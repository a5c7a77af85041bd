package tbdy.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes a set of files beside their targets, and renames them only once all are complete. */
public final class OutputFiles {
  /** Fills one file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Map<Path, Content> files = new LinkedHashMap<>();

  /** Adds a file. Add first the one likeliest to be locked, so that a failure replaces none. */
  public OutputFiles add(Path target, Content content) {
    files.put(target, content);
    return this;
  }

  public OutputFiles add(Path target, String text) {
    return add(target, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Excel and LibreOffice leave a mark beside an open workbook, and only Windows locks it. */
  private static void requireClosed(Path file) {
    String name = String.valueOf(file.getFileName());
    for (String mark : List.of("~$" + name, ".~lock." + name + "#")) {
      if (Files.exists(file) && Files.exists(file.resolveSibling(mark))) {
        throw new BadInputException(
            file,
            Text.of(
                "Dosya Excel'de ya da başka bir programda açık. Kapatın; açık değilse yanındaki %s"
                    + " dosyasını silin.",
                "The file is open in Excel or another program. Close it; if it is not open, delete"
                    + " %s beside it.",
                mark));
      }
    }
  }

  public void write() {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        current = file.getKey();
        if (Files.isDirectory(current)) {
          throw new IOException("a folder has this name");
        }
        requireClosed(current);
        Path folder = Files.createDirectories(requireNonNull(current.toAbsolutePath().getParent()));
        Path draft = folder.resolve(".tbdy-" + UUID.randomUUID() + ".tmp");
        drafts.put(current, draft);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          file.getValue().writeTo(out);
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        current = draft.getKey();
        Files.move(draft.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new BadInputException(
          current,
          Text.of(
              "Dosya yazılamıyor (%s). Excel'de açıksa kapatın ya da yazılabilir başka bir klasör"
                  + " seçin.",
              "The file cannot be written (%s). Close it if it is open in Excel, or choose a folder"
                  + " that you may write to.",
              String.valueOf(e.getMessage())));
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }
}
