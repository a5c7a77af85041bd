package tbdy.cli;

import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tbdy.common.BadInputException;
import tbdy.common.Json;
import tbdy.common.Place;
import tbdy.common.Text;
import tbdy.engine.Clause;
import tbdy.engine.Register;
import tbdy.engine.RuleCase;
import tbdy.engine.Rules;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** {@code tbdy rules}. */
@Command(
    name = "rules",
    description = "Tools for rule authors.",
    subcommands = {
      AuthorCommands.Start.class,
      AuthorCommands.Linting.class,
      DiffCommand.class,
      AuthorCommands.Facts.class,
      AuthorCommands.Catalogue.class,
      RulesCommand.Listing.class,
      RulesCommand.Cases.class,
      RulesCommand.Coverage.class
    })
final class RulesCommand {
  /** {@code tbdy rules list}. */
  @Command(name = "list", description = "List the rules that make findings, with their files.")
  static final class Listing extends Subcommand {
    @Mixin private Options.Chosen packs = new Options.Chosen();

    @Override
    public Integer call() {
      Rules rules = packs.load();
      List<String> order = rules.register().ids();
      rules.rules().stream()
          .filter(rule -> !rule.clause().isEmpty())
          .sorted(Comparator.comparingInt(rule -> order.indexOf(rule.clause())))
          .forEach(
              rule ->
                  main()
                      .say(
                          Text.of(
                              "%-10s %s  (%s:%s)",
                              "%-10s %s  (%s:%s)",
                              rule.clause(),
                              rule.title(),
                              rule.source(),
                              rule.place().line())));
      return 0;
    }
  }

  /** {@code tbdy rules test}. */
  @Command(name = "test", description = "Run the rules' YAML cases.")
  static final class Cases extends Subcommand {
    @Parameters(
        arity = "0..1",
        paramLabel = "CLAUSE",
        description = "Only this clause, or the clauses under it.")
    private String clause = "";

    @Mixin private Options.Chosen packs = new Options.Chosen();

    @Override
    public Integer call() {
      List<RuleCase> cases =
          clause.isEmpty() ? RuleCase.of(packs.load()) : RuleCase.of(packs.read(), clause);
      if (cases.isEmpty()) {
        throw new BadInputException(
            new Place(clause.isEmpty() ? "rules" : clause, 0),
            Text.of(
                "Örnek bulunamadı. Madde numarasını denetleyin.",
                "No cases were found. Check the clause number."));
      }
      int failed = 0;
      for (RuleCase one : cases) {
        List<Text> differences = one.run().differences();
        if (!differences.isEmpty()) {
          failed++;
          main().out.println(one.place() + ": " + one.name());
          differences.forEach(text -> main().out.println("  " + text.in(main().language)));
        }
      }
      main()
          .say(
              Text.of("%s geçti, %s kaldı", "%s passed, %s failed", cases.size() - failed, failed));
      return failed == 0 ? 0 : 1;
    }
  }

  /** {@code tbdy rules coverage}. */
  @Command(name = "coverage", description = "Count each chapter's clauses by how they are checked.")
  static final class Coverage extends Subcommand {
    private static final String ROW = "%-8s %8s %10s %7s %12s %12s  %s";

    @Option(names = "--json", description = "Print JSON, with the clauses that are not covered.")
    private boolean json;

    @Mixin private Options.Chosen packs = new Options.Chosen();

    @Override
    public Integer call() {
      List<Register.Coverage> chapters = packs.load().register().coverage();
      if (json) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        for (Register.Coverage c : chapters) {
          ObjectNode node =
              root.withArrayProperty("chapters")
                  .addObject()
                  .put("id", c.chapter().id())
                  .put("clauses", c.chapter().clauses().size())
                  .put("automated", c.automated())
                  .put("manual", c.manual())
                  .put("informative", c.informative())
                  .put("notCovered", c.notCovered().size());
          c.notCovered().stream().map(Clause::id).forEach(node.putArray("notCoveredClauses")::add);
        }
        main().out.print(Json.pretty(root));
        return 0;
      }
      main()
          .say(
              Text.of(
                  ROW,
                  ROW,
                  Text.of("Bölüm", "Chapter"),
                  Text.of("Madde", "Clauses"),
                  Text.of("Otomatik", "Automated"),
                  Text.of("Elle", "Manual"),
                  Text.of("Bilgi", "Informative"),
                  Text.of("Kapsanmayan", "Not covered"),
                  ""));
      chapters.forEach(
          c ->
              main()
                  .say(
                      Text.of(
                          ROW,
                          ROW,
                          c.chapter().id(),
                          c.chapter().clauses().size(),
                          c.automated(),
                          c.manual(),
                          c.informative(),
                          c.notCovered().size(),
                          c.chapter().title())));
      return 0;
    }
  }
}
