package org.affineinv.algorithms;

import org.affineinv.LimitExceededException;

/** Ends a search whose cost cannot be told beforehand. It counts steps and not time, so every machine refuses alike. */
public final class Work {
  private final String refusal;
  private long left;

  /** Allows so many steps, and then refuses with this message. */
  public Work(long limit, String refusal) {
    this.refusal = refusal;
    left = limit;
  }

  void spend(long steps) {
    spend(1, steps);
  }

  /** Spends the product, which need not fit a long. */
  void spend(long times, long steps) {
    if (times > left / steps) {
      throw new LimitExceededException(refusal);
    }
    left -= times * steps;
  }
}
