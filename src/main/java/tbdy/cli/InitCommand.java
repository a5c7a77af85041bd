package tbdy.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tbdy.common.BadInputException;
import tbdy.common.OutputFiles;
import tbdy.common.Resources;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/** {@code tbdy init}. */
@Command(name = "init", description = "Write a commented starter building.")
final class InitCommand extends Subcommand {
  /** A comment of the starter, given in both languages. */
  private static final Pattern COMMENT = Pattern.compile("# (.*) \\|\\| (.*)");

  @Parameters(paramLabel = "FILE", description = "The .yaml file to write.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    if (!Set.of("yaml", "yml").contains(SourceFile.extension(file))) {
      throw new BadInputException(
          file,
          Text.of(
              "Bu türde dosya yazılamıyor. Adı .yaml ile bitirin.",
              "This kind of file cannot be written. End the name in .yaml."));
    }
    if (Files.exists(file)) {
      throw new BadInputException(
          file,
          Text.of(
              "Bu dosya zaten var. Başka bir ad seçin ya da önce silin.",
              "This file exists. Choose another name, or delete it first."));
    }
    new OutputFiles()
        .add(
            file,
            COMMENT
                .matcher(Resources.text("starter.yaml"))
                .replaceAll(main().language.pick("# $1", "# $2")))
        .write();
    main()
        .say(
            Text.of(
                "%s yazıldı. Düzenleyin, sonra: tbdy check %1$s",
                "Wrote %s. Edit it, then run: tbdy check %1$s", file));
    return 0;
  }
}
