package org.affineinv.algorithms;

import java.util.Arrays;

/**
 * The Demazure product in O(n log n). Strands run from their sources through a middle row to their targets, and two
 * that have crossed once do not cross again. Three periods of the middle row decide the strands of the central one
 * (Gaevoy, Zolotov and Tiskin), and the finite product is found by halving that row (Tiskin).
 */
public final class Demazure {
  private Demazure() {}

  /** The product of u after v. */
  public static long[] product(long[] u, long[] v) {
    int n = u.length;
    long[] sources = threePeriods(Products.inverse(v));
    long[] targets = threePeriods(u);
    int[] bySource = InDegrees.order(sources);
    int[] byTarget = InDegrees.order(targets);
    int[] ends = finite(bySource, byTarget);
    long[] w = new long[n];
    for (int i = 0; i < ends.length; i++) {
      if (bySource[i] / n == 1) {
        long x = sources[bySource[i]];
        int a = Periodic.vertex(x, n);
        w[a - 1] = targets[byTarget[ends[i]]] - (x - a);
      }
    }
    return w;
  }

  private static long[] threePeriods(long[] w) {
    long[] values = Arrays.copyOf(w, 3 * w.length);
    for (int i = w.length; i < values.length; i++) {
      values[i] = values[i - w.length] + w.length;
    }
    return values;
  }

  /** Given the middle place of each source and of each target, finds the target of each source. */
  private static int[] finite(int[] bySource, int[] byTarget) {
    int size = bySource.length;
    if (size == 1) {
      return bySource;
    }
    int half = size / 2;
    int[] ends = new int[size];
    solvePart(bySource, byTarget, 0, half, ends);
    solvePart(bySource, byTarget, half, size, ends);
    mend(ends, byTarget, half);
    return ends;
  }

  /** Multiplies only the strands whose middle places are in a range. */
  private static void solvePart(int[] bySource, int[] byTarget, int from, int to, int[] ends) {
    int[] partBySource = new int[to - from];
    int[] partByTarget = new int[to - from];
    int[] sources = select(bySource, from, partBySource);
    int[] targets = select(byTarget, from, partByTarget);
    int[] partEnds = finite(partBySource, partByTarget);
    for (int i = 0; i < sources.length; i++) {
      ends[sources[i]] = targets[partEnds[i]];
    }
  }

  /** Fills part with the middle places in its range, counted from the start of the range, and tells where they were. */
  private static int[] select(int[] middle, int from, int[] part) {
    int[] indices = new int[part.length];
    for (int i = 0, count = 0; count < part.length; i++) {
      indices[count] = i;
      part[count] = middle[i] - from;
      count += from <= middle[i] & middle[i] < from + part.length ? 1 : 0;
    }
    return indices;
  }

  /**
   * Makes one product of those of the halves. For a cut before source i and target k, the balance is the number of
   * strands of the upper half before both, less those of the lower half after both. It grows with i and with k. This
   * follows the least k at which it is 0, and a strand that would tip it ends just before k.
   */
  private static void mend(int[] ends, int[] byTarget, int half) {
    int[] starts = new int[ends.length];
    for (int i = 0; i < ends.length; i++) {
      starts[ends[i]] = i;
    }
    int k = ends.length;
    int balance = 0;
    for (int i = 0; i < ends.length; i++) {
      for (; k > 0; k--) {
        int fall = (byTarget[k - 1] >= half) == (starts[k - 1] < i) ? 1 : 0;
        if (fall > balance) {
          break;
        }
        balance -= fall;
      }
      if ((byTarget[ends[i]] >= half) == (ends[i] < k)) {
        ends[i] = k - 1;
        balance++;
      }
    }
  }
}
