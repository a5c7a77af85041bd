package tbdy.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tbdy.building.Building;
import tbdy.common.BadInputException;
import tbdy.common.OutputFiles;
import tbdy.common.SourceFile;
import tbdy.common.Text;
import tbdy.input.Submission;
import tbdy.input.file.BuildingWriter;

/** {@code tbdy convert}. */
@Command(name = "convert", description = "Write any model as a building file.")
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A .yaml, .json or .ST4 file.")
  private Path model = Path.of("");

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FILE",
      description = "The .yaml or .json file to write.")
  private Path target = Path.of("");

  @Mixin private Options.With with = new Options.With();

  @Override
  public Integer call() {
    String extension = SourceFile.extension(target);
    if (!Set.of("yaml", "yml", "json").contains(extension)) {
      throw new BadInputException(
          target,
          Text.of(
              "Bu türde dosya yazılamıyor. Adı .yaml ya da .json ile bitirin.",
              "This kind of file cannot be written. End the name in .yaml or .json."));
    }
    if (Stream.concat(Stream.of(model), with.files.stream())
        .anyMatch(input -> Options.same(input, target))) {
      throw new BadInputException(
          target,
          Text.of(
              "Bu, girdi dosyalarından biri. Başka bir ad seçin.",
              "This is one of the input files. Choose another name."));
    }
    Building building = Submission.read(model, with.files, Map.of()).building();
    BuildingWriter writer = new BuildingWriter(building);
    new OutputFiles().add(target, extension.equals("json") ? writer.json() : writer.yaml()).write();
    building
        .importNotes()
        .forEach(
            note ->
                main()
                    .say(
                        Text.of("%s: %s", "%s: %s", new Text(note.tr(), note.en()), note.count())));
    main().say(Text.of("%s yazıldı.", "Wrote %s.", target));
    return 0;
  }
}
