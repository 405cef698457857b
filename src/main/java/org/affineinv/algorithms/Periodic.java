package org.affineinv.algorithms;

import java.math.BigInteger;

/** Integers modulo n, and sums of windows. */
public final class Periodic {
  private Periodic() {}

  /** The vertex in 1..n that is congruent to x. */
  public static int vertex(long x, int n) {
    int residue = Math.floorMod(x, n);
    return residue == 0 ? n : residue;
  }

  /** The exact sum. Each half of the bits adds up without overflow. */
  public static BigInteger sum(long[] values) {
    long high = 0;
    long low = 0;
    for (long value : values) {
      high += value >> 32;
      low += value & 0xFFFFFFFFL;
    }
    return BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(low));
  }
}
