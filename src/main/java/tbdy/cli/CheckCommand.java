package tbdy.cli;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tbdy.audit.Auditor;
import tbdy.audit.Result;
import tbdy.audit.Stopwatch;
import tbdy.common.BadInputException;
import tbdy.common.Language;
import tbdy.common.OutputFiles;
import tbdy.common.Text;
import tbdy.report.Page;
import tbdy.report.ResultFile;
import tbdy.report.Summary;
import tbdy.report.Workbook;

/** {@code tbdy check}. */
@Command(
    name = "check",
    description =
        "Analyse and judge buildings; write a workbook, a result file and a page for each.")
final class CheckCommand extends Subcommand {
  /** Exit statuses, from the one that outranks all others. */
  private static final List<Integer> RANK = List.of(Main.BAD_INPUT, 1, 3, 0);

  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description = "A .yaml, .json, .xlsx, .ST4, .e2k or .$et file, or a folder of them.")
  private List<Path> given = new ArrayList<>();

  @Mixin private Options.With with = new Options.With();
  @Mixin private Options.Chosen packs = new Options.Chosen();
  @Mixin private Options.Out out = new Options.Out();

  @Override
  public Integer call() {
    List<Path> models = ModelFiles.of(given, with.files, main());
    Workbook.prepare();
    Stopwatch first = stopwatch();
    Auditor auditor = first.time("rules", () -> new Auditor(packs.load()));
    List<Path> inputs = Stream.concat(models.stream(), with.files.stream()).toList();
    Set<String> stems = new HashSet<>();
    List<Integer> statuses = new ArrayList<>();
    for (Path model : models) {
      String stem = Options.stem(model);
      for (int n = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); n++) {
        stem = Options.stem(model) + "-" + n;
      }
      try {
        statuses.add(check(auditor, model, stem, inputs, statuses.isEmpty() ? first : stopwatch()));
      } catch (RuntimeException e) {
        statuses.add(main().report(e));
      }
    }
    return Collections.min(statuses, Comparator.comparingInt(RANK::indexOf));
  }

  private int check(Auditor auditor, Path model, String stem, List<Path> inputs, Stopwatch watch) {
    Language language = main().language;
    Result result = auditor.check(model, with.files, watch);
    watch.say(Text.of("Rapor yazılıyor", "Writing the report"));
    Path workbook = out.file(stem, "xlsx", inputs);
    CompletableFuture<ByteArrayOutputStream> sheets =
        CompletableFuture.supplyAsync(() -> watch.time("report", () -> workbook(result, language)));
    ByteArrayOutputStream json =
        ResultFile.of(
            result,
            language,
            () -> sheets.exceptionally(failed -> new ByteArrayOutputStream()).join());
    new OutputFiles()
        .add(workbook, outcome(sheets)::writeTo)
        .add(out.file(stem, "html", inputs), Page.of(result, language))
        .add(out.file(stem, "json", inputs), json::writeTo)
        .write();
    Summary.of(result, language).forEach(main().out::println);
    main().out.println("  " + workbook + " (.json, .html)");
    return switch (requireNonNull(result.judgement()).verdict()) {
      case PASS -> 0;
      case FAIL -> 1;
      case INCOMPLETE -> 3;
    };
  }

  /** What another thread made, or what it threw. */
  private static <T> T outcome(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own ? own : e;
    }
  }

  private static ByteArrayOutputStream workbook(Result result, Language language) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Workbook.write(result, language, bytes);
    } catch (IOException e) {
      throw new BadInputException(
          Path.of(System.getProperty("java.io.tmpdir")),
          Text.of(
              "Geçici klasöre yazılamıyor (%s). Yer açın.",
              "The temporary folder cannot be written (%s). Make room in it.",
              String.valueOf(e.getMessage())));
    }
    return bytes;
  }
}
