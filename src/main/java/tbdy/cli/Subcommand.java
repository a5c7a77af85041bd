package tbdy.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import tbdy.audit.Stopwatch;

/** A command under {@code tbdy}. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  Main main() {
    return (Main) requireNonNull(spec).root().userObject();
  }

  /** It shows each long step on a terminal, and says nothing into a file or a pipe. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
  Stopwatch stopwatch() {
    return System.console() == null
        ? new Stopwatch()
        : new Stopwatch(step -> main().err.println("  " + step.in(main().language) + "..."));
  }
}
