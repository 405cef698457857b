package org.affineinv.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Leaves out the entries that all windows of a Bruhat interval share, and closes the gaps in places and values. That keeps the
 * order. An interval whose ends differ in length by d has at most 2d entries that move, however large n is.
 */
final class Flattening {
  private final long[] bottom;
  private final int[] moving;
  /** Those of the moving entries, in increasing order. */
  private final long[] residues;

  /** For u at most v. It takes O(n&sup2;), and keeps at least one entry. */
  Flattening(long[] u, long[] v) {
    int n = u.length;
    bottom = u;
    int[] differing = IntStream.range(0, n).filter(a -> u[a] != v[a]).toArray();
    // Where the counts of the criterion agree at a shared entry, every window between has the same counts round it.
    moving = differing.length == 0 ? new int[1] : IntStream.range(0, n).filter(a -> u[a] != v[a]
        || Arrays.stream(differing).mapToLong(b -> above(v, b, a) - above(u, b, a)).sum() != 0).toArray();
    residues = Arrays.stream(moving).mapToLong(a -> Math.floorMod(u[a], n)).sorted().toArray();
  }

  /** How many of the places b, b + n, b - n, ... are before a, with a value over that of a. */
  private static long above(long[] w, int b, int a) {
    return Math.max(0, Math.floorDiv(w[b] - w[a], w.length) + (b < a ? 1 : 0));
  }

  /** The short window of an element. Its sum need not be the usual one, but is the same for all. */
  long[] flatten(long[] w) {
    return Arrays.stream(moving).mapToLong(a -> moving.length * Math.floorDiv(w[a], w.length)
        + Arrays.binarySearch(residues, Math.floorMod(w[a], w.length))).toArray();
  }

  long[] restore(long[] flat) {
    long[] w = bottom.clone();
    for (int i = 0; i < flat.length; i++) {
      w[moving[i]] = w.length * Math.floorDiv(flat[i], flat.length) + residues[Math.floorMod(flat[i], flat.length)];
    }
    return w;
  }
}
