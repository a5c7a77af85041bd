package tbdy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import tbdy.common.BadInputException;
import tbdy.common.Language;
import tbdy.common.Problem;
import tbdy.common.Resources;
import tbdy.common.Text;

/** The {@code tbdy} command. */
@Command(
    name = "tbdy",
    description = "Checks building designs against the Turkish earthquake code, TBDY 2018.",
    footer = "%nExit status: 0 pass, 1 fail, 2 bad input, rules or usage, 3 incomplete.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      CheckCommand.class,
      AnalyseCommand.class,
      ConvertCommand.class,
      InitCommand.class,
      VerifyCommand.class,
      ChangesCommand.class,
      SizeWallsCommand.class,
      ExplainCommand.class,
      RulesCommand.class
    })
public final class Main {
  static final int BAD_INPUT = 2;

  @Option(
      names = "--lang",
      paramLabel = "tr|en",
      scope = ScopeType.INHERIT,
      description = "Language; by default Turkish on a Turkish system, else English.")
  Language language = Language.ofSystem();

  final PrintWriter out;
  final PrintWriter err;

  private Main(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Charset charset = terminalCharset();
    System.exit(
        run(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Main main = new Main(out, err);
    CommandLine line =
        new CommandLine(main)
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false);
    line.setExecutionExceptionHandler((exception, command, parsed) -> main.report(exception));
    Language asked = Usage.language(arguments);
    line.setParameterExceptionHandler(
        (exception, given) -> {
          StringWriter text = new StringWriter();
          PrintWriter said = new PrintWriter(text);
          said.println(exception.getMessage());
          boolean suggested =
              CommandLine.UnmatchedArgumentException.printSuggestions(exception, said);
          err.print(
              Usage.in(asked, text.toString())
                  + (suggested ? "" : Usage.help(exception.getCommandLine(), asked)));
          return BAD_INPUT;
        });
    line.setExecutionStrategy(
        parsed -> {
          Optional<CommandLine> helped =
              parsed.asCommandLineList().stream()
                  .filter(CommandLine::isUsageHelpRequested)
                  .findFirst();
          helped.ifPresent(command -> out.print(Usage.help(command, asked)));
          return helped.isPresent() ? 0 : new CommandLine.RunLast().execute(parsed);
        });
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError e) {
      return main.report(e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** A Windows console has its own code page; everything else gets UTF-8. */
  private static Charset terminalCharset() {
    return Optional.ofNullable(System.console())
        .map(Console::charset)
        .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
        .orElse(UTF_8);
  }

  void say(Text text) {
    out.println(printable(text.in(language)));
  }

  /** Text from a model must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n\t]]", " ");
  }

  /** Even a fault of the program's own ends in 2, so that it is never taken for a verdict. */
  int report(Throwable thrown) {
    if (thrown instanceof BadInputException bad) {
      bad.problems().forEach(problem -> err.println(printable(problem.in(language))));
    } else if (System.getenv("TBDY_DEBUG") != null) {
      thrown.printStackTrace(err);
    } else {
      err.println(cause(thrown).in(language));
    }
    return BAD_INPUT;
  }

  static Text cause(Throwable thrown) {
    if (thrown instanceof BadInputException bad) {
      Problem first = bad.problems().get(0);
      return Text.of("%s: %s", "%s: %s", first.place(), first.message());
    }
    if (thrown instanceof OutOfMemoryError) {
      return Text.of(
          "tbdy: bellek yetmedi. Daha çoğunu verin, örneğin TBDY_OPTS=-Xmx8g.",
          "tbdy: out of memory. Allow more, for example with TBDY_OPTS=-Xmx8g.");
    }
    return Text.of(
        "tbdy: iç hata, sonuç yok: %s. Girdi dosyalarıyla birlikte bildirin; ayrıntı için"
            + " TBDY_DEBUG=1.",
        "tbdy: internal error, no result: %s. Report it with the input files; set TBDY_DEBUG=1 for"
            + " details.",
        thrown.toString());
  }

  /** The text of {@code --version}. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tbdy " + Resources.version()};
    }
  }
}
