package org.affineinv;

import java.math.BigInteger;
import org.affineinv.algorithms.AlcoveCount;
import org.affineinv.algorithms.Region;
import org.affineinv.algorithms.Work;

/** The limits that words, intervals, bounds and repairs share. Their number can grow exponentially with n. */
final class Searches {
  static final int MAX_N = 1000;

  private static final int MAX_LENGTH = 1_000_000;
  private static final long MAX_STEPS = 1_000_000_000;
  private static final long MAX_REPAIR = 500_000_000;
  private static final long MAX_ENTRIES = 500_000_000;

  private Searches() {}

  static int length(BigInteger length, String what) {
    if (length.compareTo(BigInteger.valueOf(MAX_LENGTH)) > 0) {
      throw new LimitExceededException(what + " is " + length + ", over the limit of " + MAX_LENGTH);
    }
    return length.intValue();
  }

  static int wordLength(AffinePermutation w) {
    Checks.size(w.n(), MAX_N);
    return length(w.length(), "the length of a reduced word");
  }

  static BigInteger count(Region region) {
    return AlcoveCount.of(region, counting());
  }

  private static Work counting() {
    return new Work(MAX_STEPS, "the count is over the limit of " + MAX_STEPS + " steps; a listing has no such limit");
  }

  /** The work allowed from one repair to the next. */
  static Work repairing(int n, int maxChanges) {
    Checks.size(n, MAX_N);
    Checks.weight(maxChanges, 1, "the number of changes");
    return new Work(MAX_REPAIR, "the search for a repair is over the limit of " + MAX_REPAIR + " steps; allow fewer changes");
  }

  /** Whether a job may visit each element of the region. */
  static boolean canVisit(Region region) {
    BigInteger tooMany = BigInteger.valueOf(MAX_ENTRIES / region.n() + 1);
    return AlcoveCount.upTo(tooMany, region, counting()).compareTo(tooMany) < 0;
  }

  /** Refuses, before such a job, if they are too many. */
  static void checkVisit(Region region) {
    if (!canVisit(region)) {
      throw new LimitExceededException(tooManyToVisit(region.n()));
    }
  }

  /** The same limit, for a job that spends n on each element as it finds them. */
  static Work visiting(int n) {
    return new Work(MAX_ENTRIES, tooManyToVisit(n));
  }

  private static String tooManyToVisit(int n) {
    return "this count visits each element of an interval, and they are over the limit of " + MAX_ENTRIES
        + " entries in all, which for n = " + n + " allows " + MAX_ENTRIES / n + " windows";
  }
}
