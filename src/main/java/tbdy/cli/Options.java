package tbdy.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine.Option;
import tbdy.common.BadInputException;
import tbdy.common.Text;
import tbdy.engine.Packs;
import tbdy.engine.Rules;

/** The options that several commands share. */
final class Options {
  private Options() {}

  /** {@code --with}. */
  static final class With {
    @Option(
        names = "--with",
        paramLabel = "FILE",
        description = "A partial building file to merge over the model; may repeat.")
    List<Path> files = new ArrayList<>();
  }

  /** {@code --rules}. */
  static final class Chosen {
    @Option(
        names = "--rules",
        paramLabel = "PACK",
        description =
            "A shipped pack's name or a folder; may repeat. Default: " + Rules.DEFAULT_PACK + ".")
    List<String> names = new ArrayList<>();

    Packs read() {
      return Packs.named(names);
    }

    Rules load() {
      return Rules.load(names);
    }
  }

  /** {@code --out}. */
  static final class Out {
    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: out.")
    Path folder = Path.of("out");

    Path file(String stem, String extension, Collection<Path> inputs) {
      return output(folder, stem, extension, inputs);
    }
  }

  /** The file for a result, which must not be one of the inputs. */
  static Path output(Path folder, String stem, String extension, Collection<Path> inputs) {
    Path file = folder.resolve(stem + "." + extension);
    if (inputs.stream().anyMatch(input -> same(input, file))) {
      throw new BadInputException(
          file,
          Text.of(
              "Sonuç, girdi dosyasının üzerine yazılırdı. --out ile başka bir klasör seçin.",
              "The result would overwrite an input file. Choose another folder with --out."));
    }
    return file;
  }

  static boolean same(Path a, Path b) {
    try {
      return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
    } catch (IOException e) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  static String stem(Path model) {
    return String.valueOf(model.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
