package tbdy.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tbdy.common.BadInputException;
import tbdy.common.OutputFiles;
import tbdy.common.Resources;
import tbdy.common.SourceFile;
import tbdy.common.Text;
import tbdy.engine.Rules;
import tbdy.input.Submission;
import tbdy.input.sheet.BuildingBook;

/** {@code tbdy init}. */
@Command(name = "init", description = "Write a commented starter building.")
final class InitCommand extends Subcommand {
  /** A comment of the starter, given in both languages. */
  private static final Pattern COMMENT = Pattern.compile("# (.*) \\|\\| (.*)");

  @Parameters(paramLabel = "FILE", description = "The .yaml or .xlsx file to write.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    if (!Set.of("yaml", "yml", "xlsx").contains(SourceFile.extension(file))) {
      throw new BadInputException(
          file,
          Text.of(
              "Bu türde dosya yazılamıyor. Adı .yaml ya da .xlsx ile bitirin.",
              "This kind of file cannot be written. End the name in .yaml or .xlsx."));
    }
    if (Files.exists(file)) {
      throw new BadInputException(
          file,
          Text.of(
              "Bu dosya zaten var. Başka bir ad seçin ya da önce silin.",
              "This file exists. Choose another name, or delete it first."));
    }
    String starter =
        COMMENT
            .matcher(Resources.text("starter.yaml"))
            .replaceAll(main().language.pick("# $1", "# $2"));
    if (SourceFile.extension(file).equals("xlsx")) {
      new OutputFiles()
          .add(
              file,
              out ->
                  BuildingBook.write(
                      Submission.parse(starter),
                      Rules.load(List.of()).vocabulary(),
                      main().language,
                      out))
          .write();
    } else {
      new OutputFiles().add(file, starter).write();
    }
    main()
        .say(
            Text.of(
                "%s yazıldı. Düzenleyin, sonra: tbdy check %1$s",
                "Wrote %s. Edit it, then run: tbdy check %1$s", file));
    return 0;
  }
}
