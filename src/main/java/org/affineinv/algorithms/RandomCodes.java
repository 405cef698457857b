package org.affineinv.algorithms;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Uniformly random codes of a length: vectors of n numbers that add up to it, with none negative and at least one zero. */
public final class RandomCodes {
  private final int n;
  private final long length;
  private final SplittableRandom random;

  private RandomCodes(int n, long length, long seed) {
    this.n = n;
    this.length = length;
    random = new SplittableRandom(seed);
  }

  /** For n = 1 the length must be 0. */
  public static Stream<long[]> stream(int n, long length, long seed) {
    RandomCodes codes = new RandomCodes(n, length, seed);
    // Unlike generate, this keeps its order in a parallel stream.
    return Stream.iterate(codes.next(), previous -> codes.next());
  }

  private long[] next() {
    long[] code = new long[n];
    if (length == 0) {
      return code;
    }
    int zero = firstZero();
    // The places before it have 1 already. The rest of the length is a row of stars, which n - 2 bars divide.
    long slots = length - zero + n - 2;
    long[] bars = subset(n - 2, slots);
    for (int part = 0; part < n - 1; part++) {
      long stars = (part < n - 2 ? bars[part] : slots) - (part > 0 ? bars[part - 1] + 1 : 0);
      if (part < zero) {
        code[part] = stars + 1;
      } else {
        code[part + 1] = stars;
      }
    }
    return code;
  }

  /**
   * The place z has C(L - z + n - 2, n - 2) codes, which is the share (L - j) / (L - j + n - 2), for j = z - 1, of those
   * that the place before has. So a uniform place is kept if it wins a draw with each of these odds.
   */
  private int firstZero() {
    while (true) {
      int zero = (int) below(n);
      int j = 0;
      while (j < zero && below(length - j + n - 2) < length - j) {
        j++;
      }
      if (j == zero) {
        return zero;
      }
    }
  }

  /** So many of the numbers below the bound, in increasing order, by Floyd's method. */
  private long[] subset(int size, long bound) {
    Set<Long> chosen = new HashSet<>();
    for (long last = bound - size; last < bound; last++) {
      if (!chosen.add(below(last + 1))) {
        chosen.add(last);
      }
    }
    return chosen.stream().mapToLong(Long::longValue).sorted().toArray();
  }

  /** The JDK's own bounded draw may change from one version to the next, and seeds are to keep their meaning. */
  private long below(long bound) {
    long mask = 2 * Long.highestOneBit(bound) - 1;
    long drawn;
    do {
      drawn = random.nextLong() & mask;
    } while (drawn >= bound);
    return drawn;
  }
}
