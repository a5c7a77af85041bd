package tbdy.audit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tbdy.common.Text;

/** Sums the time spent in each stage. */
public final class Stopwatch {
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private String running = "";
  private long since;

  private final Consumer<Text> progress;

  public Stopwatch() {
    this(step -> {});
  }

  /** One that also reports each long step as it starts. */
  public Stopwatch(Consumer<Text> progress) {
    this.progress = progress;
    Stream.of("read", "rules", "analysis", "report").forEach(stage -> seconds.put(stage, 0.0));
  }

  /** Runs a task on a stage's account; time in a stage nested within it goes to that one. */
  public <T> T time(String stage, Supplier<T> task) {
    String outer = running;
    switchTo(stage);
    try {
      return task.get();
    } finally {
      switchTo(outer);
    }
  }

  /** A live view, so that a report can include the time that the reports before it took. */
  public Map<String, Double> seconds() {
    return Collections.unmodifiableMap(seconds);
  }

  /** Adds the time since a moment of {@link System#nanoTime}, for work on several threads. */
  public void add(String stage, long start) {
    seconds.merge(stage, (System.nanoTime() - start) / 1e9, Double::sum);
  }

  public void say(Text step) {
    progress.accept(step);
  }

  private void switchTo(String stage) {
    long now = System.nanoTime();
    seconds.computeIfPresent(running, (name, sum) -> sum + (now - since) / 1e9);
    running = stage;
    since = now;
  }
}
