package tbdy.engine;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import tbdy.common.Parallel;

/** Runs rules on a thread of their own, and gives up on one that makes no progress. */
final class Watchdog {
  private static final int TICK_MILLIS = 100;

  /** Counted in ticks, so that a pause of the whole program counts once. */
  private static final int PATIENCE_IN_A_CONSEQUENCE = 60;

  private static final int PATIENCE_IN_CONDITIONS = 900;

  private Watchdog() {}

  /** Returns false if the work was given up. What it throws is thrown here. */
  static boolean run(Runnable work, Firing firing) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    Thread thread = new Thread(task, "rules");
    thread.setDaemon(true);
    thread.start();
    int idle = 0;
    while (idle < (firing.isFiring() ? PATIENCE_IN_A_CONSEQUENCE : PATIENCE_IN_CONDITIONS)) {
      int before = firing.progress();
      try {
        return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        idle = firing.progress() == before ? idle + 1 : 0;
      } catch (ExecutionException e) {
        throw Parallel.unwrapped(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }
    stop(thread);
    return false;
  }

  /** A loop cannot be interrupted. From Java 20 it cannot be stopped, and spins until the exit. */
  private static void stop(Thread thread) {
    try {
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException unsupported) {
      thread.interrupt();
    }
  }
}
