package tbdy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tbdy.audit.Auditor;
import tbdy.audit.Effect;
import tbdy.audit.Result;
import tbdy.audit.Stopwatch;
import tbdy.common.BadInputException;
import tbdy.common.OutputFiles;
import tbdy.common.Parallel;
import tbdy.common.Place;
import tbdy.common.Text;
import tbdy.engine.RuleChange;
import tbdy.engine.Rules;
import tbdy.report.RulesDiff;

/** {@code tbdy rules diff}. */
@Command(
    name = "diff",
    description = "Show what changes between two packs, and what that does to buildings.")
final class DiffCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = ModelFiles.DESCRIPTION + ", or a folder of them.")
  private List<Path> given = new ArrayList<>();

  @Option(
      names = "--rules",
      required = true,
      paramLabel = "PACK",
      description = "Twice: before and after. Once: after, against " + Rules.DEFAULT_PACK + ".")
  private List<String> names = new ArrayList<>();

  @Mixin private Options.With with = new Options.With();
  @Mixin private Options.Out out = new Options.Out();

  @Override
  public Integer call() {
    if (names.size() > 2) {
      throw new BadInputException(
          new Place("--rules", 0),
          Text.of(
              "Yalnız iki paket karşılaştırılır. İki tane verin.",
              "Only two packs can be compared. Give two."));
    }
    String first = names.size() == 2 ? names.get(0) : Rules.DEFAULT_PACK;
    String second = names.get(names.size() - 1);
    Rules before = Rules.load(List.of(first));
    Rules after = Rules.load(List.of(second));
    List<Path> models = ModelFiles.of(given, with.files, main());
    List<Effect> effects = new ArrayList<>();
    List<RulesDiff.Refusal> refusals = new ArrayList<>();
    RulesDiff diff =
        new RulesDiff(first, second, RuleChange.between(before.packs(), after.packs()), effects);
    diff.ruleLines().forEach(main()::say);
    Auditor old = new Auditor(before);
    Auditor amended = new Auditor(after);
    for (Path model : models) {
      try {
        Supplier<Result> other =
            Parallel.start(() -> amended.check(model, with.files, new Stopwatch()));
        Effect effect =
            Effect.of(model.toString(), old.check(model, with.files, new Stopwatch()), other.get());
        effects.add(effect);
        RulesDiff.lines(effect).forEach(main()::say);
      } catch (RuntimeException e) {
        main().report(e);
        refusals.add(new RulesDiff.Refusal(model.toString(), Main.cause(e)));
      }
    }
    Path file =
        out.file(
            "rules-diff", "xlsx", Stream.concat(models.stream(), with.files.stream()).toList());
    new OutputFiles().add(file, bytes -> diff.write(refusals, main().language, bytes)).write();
    main()
        .say(
            Text.of(
                "%s binadan %s tanesinin sonucu değişiyor, %s tanesinde yeni aykırılık var: %s",
                "Of %s buildings, %s change verdict and %s fail a new clause: %s",
                effects.size(),
                effects.stream().filter(e -> e.before() != e.after()).count(),
                effects.stream()
                    .filter(e -> e.shifts().stream().anyMatch(Effect.Shift::newlyFails))
                    .count(),
                file));
    return refusals.isEmpty() ? 0 : Main.BAD_INPUT;
  }
}
