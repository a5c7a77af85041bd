package tbdy.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tbdy.report.Resubmission;

/** {@code tbdy changes}. */
@Command(
    name = "changes",
    description = "List what a resubmission cured, what remains and what is new.")
final class ChangesCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier result, a .json file.")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
  private Path after = Path.of("");

  @Option(names = "--all", description = "Name every member, however many a clause has.")
  private boolean all;

  @Override
  public Integer call() {
    Resubmission.between(before, after, all).forEach(main()::say);
    return 0;
  }
}
