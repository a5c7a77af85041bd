package tbdy.common;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work on another thread, whose failure is thrown as if it had happened here. */
public final class Parallel {
  private Parallel() {}

  /** Starts the work now; the supplier waits for its result. */
  public static <T> Supplier<T> start(Supplier<T> work) {
    CompletableFuture<T> future =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task);
              thread.setDaemon(true);
              thread.start();
            });
    return () -> {
      try {
        return future.join();
      } catch (CompletionException e) {
        throw unwrapped(e);
      }
    };
  }

  /** What another thread threw; an error is thrown at once. */
  public static RuntimeException unwrapped(Exception wrapper) {
    if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return wrapper.getCause() instanceof RuntimeException own
        ? own
        : new IllegalStateException(wrapper);
  }
}
