package org.affineinv;

import java.math.BigInteger;
import org.affineinv.core.Limits;

/** Integers modulo n, and windows made from their levels and ranks. */
final class Periodic {
  private Periodic() {}

  /** The vertex in 1..n that is congruent to x. */
  static int vertex(long x, int n) {
    int residue = Math.floorMod(x, n);
    return residue == 0 ? n : residue;
  }

  static Pair representative(long x, long y, int n) {
    return new Pair(vertex(x, n), vertex(x, n) + (y - x));
  }

  /** The permutation whose entries are n level + rank, plus a constant. The ranks are 0, ..., n - 1 in some order. */
  static AffinePermutation assemble(long[] level, int[] rank) {
    int n = level.length;
    long limit = 2 * (Limits.MAX_ENTRY / n) + 1;
    long sum = 0;
    for (long each : level) {
      if (Math.abs(each - level[0]) > limit) {
        throw Checks.tooLarge("an entry of the window");
      }
      sum += each - level[0];
    }
    long[] window = new long[n];
    for (int a = 0; a < n; a++) {
      window[a] = n * (level[a] - level[0]) - sum + rank[a] + 1;
    }
    return AffinePermutation.bounded(window);
  }

  /** The exact sum. Each half of the bits adds up without overflow. */
  static BigInteger sum(long[] values) {
    long high = 0;
    long low = 0;
    for (long value : values) {
      high += value >> 32;
      low += value & 0xFFFFFFFFL;
    }
    return BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(low));
  }
}
