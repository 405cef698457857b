package org.affineinv.algorithms;

import java.util.function.LongConsumer;
import org.affineinv.LimitExceededException;
import org.jspecify.annotations.Nullable;

/** Ends a search whose cost cannot be told beforehand. It counts steps and not time, so every machine refuses alike. */
public final class Work {
  /** Is told of the steps of each search that starts on this thread. */
  public static final ThreadLocal<@Nullable LongConsumer> WATCHER = new ThreadLocal<>();

  private final @Nullable LongConsumer watcher = WATCHER.get();
  private final long limit;
  private final String refusal;
  private long spent;

  /** Allows so many steps, and then refuses with this message. */
  public Work(long limit, String refusal) {
    this.limit = limit;
    this.refusal = refusal;
  }

  /** For a search whose size has been checked beforehand. */
  public static Work unlimited() {
    return new Work(Long.MAX_VALUE, "");
  }

  /** Takes so many steps. */
  public void spend(long steps) {
    if (steps > limit - spent) {
      throw new LimitExceededException(refusal);
    }
    spent += steps;
    if (watcher != null) {
      watcher.accept(steps);
    }
  }

  /** Spends the product, which need not fit a long. */
  void spend(long times, long steps) {
    spend(times > limit / steps ? Long.MAX_VALUE : times * steps);
  }

  /** Allows as many steps again. */
  void renew() {
    spent = 0;
  }
}
