package tbdy.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tbdy.audit.GivenFacts;
import tbdy.common.Text;
import tbdy.engine.Rules;
import tbdy.engine.authoring.Lint;
import tbdy.engine.authoring.Reference;
import tbdy.engine.authoring.Scaffold;

/** The commands under {@code tbdy rules} that help to write a pack. */
final class AuthorCommands {
  private AuthorCommands() {}

  /** {@code tbdy rules new}. */
  @Command(
      name = "new",
      description = "Start a pack, or a clause in one; an existing clause is copied.")
  static final class Start extends Subcommand {
    @Parameters(index = "0", paramLabel = "FOLDER", description = "The pack's folder.")
    private Path folder = Path.of("");

    @Parameters(
        index = "1",
        arity = "0..1",
        paramLabel = "CLAUSE",
        description = "The clause's number.")
    private String clause = "";

    @Option(
        names = {"--extends", "--rules"},
        paramLabel = "PACK",
        description = "What a new pack extends. Default: " + Rules.DEFAULT_PACK + ".")
    private String parent = Rules.DEFAULT_PACK;

    @Override
    public Integer call() {
      Scaffold.write(folder, parent, clause)
          .forEach(file -> main().say(Text.of("%s yazıldı.", "Wrote %s.", file)));
      return 0;
    }
  }

  /** {@code tbdy rules lint}. */
  @Command(name = "lint", description = "Find mistakes in rules, with their files and lines.")
  static final class Linting extends Subcommand {
    @Mixin private Options.Chosen packs = new Options.Chosen();

    @Override
    public Integer call() {
      Lint.Report report = Lint.of(packs.read(), GivenFacts.terms());
      report.problems().forEach(problem -> main().out.println(problem.in(main().language)));
      main()
          .say(
              Text.of(
                  "%s kural, %s sorun",
                  "%s rules, %s problems", report.rules(), report.problems().size()));
      return !report.loads() ? Main.BAD_INPUT : report.problems().isEmpty() ? 0 : 1;
    }
  }

  /** {@code tbdy rules reference}. */
  @Command(name = "reference", description = "Print every fact and helper that a rule can use.")
  static final class Facts extends Subcommand {
    @Override
    public Integer call() {
      main().out.print(Reference.facts(GivenFacts.terms()));
      return 0;
    }
  }

  /** {@code tbdy rules catalogue}. */
  @Command(
      name = "catalogue",
      description = "Print the rules of the given packs, or of all shipped ones.")
  static final class Catalogue extends Subcommand {
    @Mixin private Options.Chosen packs = new Options.Chosen();

    @Override
    public Integer call() {
      main()
          .out
          .print(packs.names.isEmpty() ? Reference.catalogue() : Reference.catalogue(packs.read()));
      return 0;
    }
  }
}
