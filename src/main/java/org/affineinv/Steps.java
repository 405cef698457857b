package org.affineinv;

import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.affineinv.algorithms.Work;

/**
 * Shows how a long count is getting on.
 *
 * <pre>{@code
 * var steps = new AtomicLong();   // for another thread to read
 * BigInteger count = Steps.watch(steps::addAndGet, interval::count);
 * }</pre>
 */
public final class Steps {
  private Steps() {}

  /**
   * Runs a job on this thread, and returns its result. Its counts and searches call the watcher again and again, with the
   * number of steps since the last call. A watcher that throws ends the job.
   */
  public static <T> T watch(LongConsumer watcher, Supplier<T> job) {
    LongConsumer outer = Work.WATCHER.get();
    Work.WATCHER.set(watcher);
    try {
      return job.get();
    } finally {
      Work.WATCHER.set(outer);
    }
  }
}
