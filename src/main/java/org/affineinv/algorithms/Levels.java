package org.affineinv.algorithms;

import java.util.Random;
import org.affineinv.core.Limits;

/**
 * The window whose entries are n level + rank, plus the constant that makes their sum right.
 *
 * @param level any integers whose differences fit a long
 * @param rank 0, ..., n - 1 in some order
 */
public record Levels(long[] level, int[] rank) implements Placing {
  /** With the ranks of this order of the indices. */
  static Levels inOrder(long[] level, int[] order) {
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    return new Levels(level, rank);
  }

  /** Independent levels below the bound, and shuffled ranks. */
  public static Levels random(int n, long bound, long seed) {
    // The JDK specifies the results of these two calls, so seeds keep their meaning.
    Random random = new Random(seed);
    long[] level = new long[n];
    int[] rank = new int[n];
    for (int a = 0; a < n; a++) {
      level[a] = Math.floorMod(random.nextLong(), bound);
      int other = random.nextInt(a + 1);
      rank[a] = rank[other];
      rank[other] = a;
    }
    return new Levels(level, rank);
  }

  /** Whether the levels are so far apart that the window and its inverse are both over the limit, and could overflow. */
  public boolean areTooFarApart() {
    // An inverse is less than 2n wider, and levels are rounded.
    long limit = 2 * Limits.MAX_ENTRY / level.length + 4;
    for (long each : level) {
      if (Math.abs(each - level[0]) > limit) {
        return true;
      }
    }
    return false;
  }

  /** The window, for levels that are not too far apart. */
  public long[] window() {
    int n = level.length;
    long sum = 0;
    for (long each : level) {
      sum += each - level[0];
    }
    long[] window = new long[n];
    for (int a = 0; a < n; a++) {
      window[a] = n * (level[a] - level[0]) - sum + rank[a] + 1;
    }
    return window;
  }
}
