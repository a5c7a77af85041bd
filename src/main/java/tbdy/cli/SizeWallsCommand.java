package tbdy.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tbdy.audit.WallSizing;
import tbdy.common.BadInputException;
import tbdy.common.OutputFiles;
import tbdy.common.Place;
import tbdy.common.Text;
import tbdy.engine.Rules;
import tbdy.report.SizingReport;

/** {@code tbdy size-walls}. */
@Command(
    name = "size-walls",
    description = "Size the walls from the storeys, the floor area and the site.")
final class SizeWallsCommand extends Subcommand {
  @Option(names = "--storeys", required = true, paramLabel = "N", description = "How many storeys.")
  private int storeys;

  @Option(
      names = "--area",
      required = true,
      paramLabel = "M2",
      description = "The area of one floor.")
  private double area;

  @Option(
      names = "--soil",
      required = true,
      paramLabel = "CLASS",
      description = "ZA to ZE with --Ss and --S1, or Z1 to Z4 with --zone.")
  private String soil = "";

  @Option(
      names = "--Ss",
      paramLabel = "G",
      description = "The map's value at short periods, for DD-2.")
  private @Nullable Double mapShort;

  @Option(names = "--S1", paramLabel = "G", description = "The map's value at 1 s, for DD-2.")
  private @Nullable Double mapLong;

  @Option(
      names = "--zone",
      paramLabel = "1-4",
      description = "The earthquake zone of the 1998 code.")
  private @Nullable Integer zone;

  @Option(
      names = "--walls",
      paramLabel = "N",
      description = "Equal walls in each direction. Default: 4.")
  private int walls = 4;

  @Option(names = "--thickness", paramLabel = "MM", description = "Their thickness. Default: 250.")
  private double thickness = 250;

  @Option(names = "--height", paramLabel = "M", description = "A storey's height. Default: 3.")
  private double height = 3;

  @Option(
      names = "--fck",
      paramLabel = "MPA",
      description = "The concrete's strength. Default: 30.")
  private double fck = 30;

  @Option(names = "--fyk", paramLabel = "MPA", description = "The steel's strength. Default: 420.")
  private double fyk = 420;

  @Option(names = "--frames", description = "The building has frames too.")
  private boolean frames;

  @Mixin private Options.Out out = new Options.Out();

  @Override
  public Integer call() {
    within("--storeys", storeys, 1, 40);
    within("--area", area, 10, 10_000);
    within("--walls", walls, 1, 100);
    within("--thickness", thickness, 100, 1500);
    within("--height", height, 2, 8);
    within("--fck", fck, 16, 80);
    within("--fyk", fyk, 220, 600);
    WallSizing.Brief brief =
        new WallSizing.Brief(storeys, height, area, site(), frames, walls, thickness, fck, fyk);
    List<WallSizing.Need> needs = WallSizing.of(Rules.load(List.of(WallSizing.PACK)), brief);
    Path file = out.file("walls", "xlsx", List.of());
    new OutputFiles()
        .add(file, stream -> SizingReport.write(brief, needs, main().language, stream))
        .write();
    SizingReport.lines(brief, needs).forEach(main()::say);
    main().say(Text.of("%s yazıldı.", "Wrote %s.", file));
    return 0;
  }

  private WallSizing.Site site() {
    String name = soil.toUpperCase(Locale.ROOT);
    if (zone != null && mapShort == null && mapLong == null && name.matches("Z[1-4]")) {
      within("--zone", zone, 1, 4);
    } else if (zone == null && mapShort != null && mapLong != null && name.matches("Z[A-E]")) {
      within("--Ss", mapShort, 0.01, 5);
      within("--S1", mapLong, 0.005, 3);
    } else {
      throw new BadInputException(
          new Place("--soil", 0),
          Text.of(
              "Saha anlaşılmadı. ZA–ZE ile --Ss ve --S1, ya da Z1–Z4 ile --zone verin.",
              "The site is unclear. Give ZA to ZE with --Ss and --S1, or Z1 to Z4 with --zone."));
    }
    return new WallSizing.Site(name, zone, mapShort, mapLong);
  }

  private static void within(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          new Place(option, 0),
          Text.of(
              "Değer aralığın dışında. %s ile %s arasında verin.",
              "The value is out of range. Give one from %s to %s.", least, most));
    }
  }
}
