import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import tbdy.audit.Auditor;
import tbdy.audit.Stopwatch;
import tbdy.engine.Rules;

/** The time of one model's analysis once Java has optimised it: the median of runs 16 to 20. */
final class Warm {
  public static void main(String[] arguments) {
    Auditor auditor = new Auditor(Rules.load(List.of()));
    Path model = Path.of(arguments[0]);
    double[] seconds =
        DoubleStream.generate(
                () ->
                    auditor
                        .analyse(model, List.of(), false, new Stopwatch())
                        .timings()
                        .get("analysis"))
            .limit(20)
            .toArray();
    double median = DoubleStream.of(seconds).skip(15).sorted().toArray()[2];
    System.out.printf("%-44s %6.2f s%n", "analysis alone, once warm", median);
  }
}
