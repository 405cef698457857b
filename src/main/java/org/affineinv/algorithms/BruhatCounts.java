package org.affineinv.algorithms;

import java.util.Arrays;

/**
 * Bj&ouml;rner and Brenti's counting criterion for the Bruhat order, in O(n log n).
 *
 * <p>Let F(i, j) count the a &gt; i with v(a) &le; j, less those with u(a) &le; j. Then u &le; v exactly when F is never
 * negative. The 2n entries of the windows cut the j into stretches. From one i to the next, F changes by a constant on
 * each stretch, so all that matters of a stretch is its least F(0, j).
 */
public final class BruhatCounts {
  private final int n;

  // On the present stretch, F(0, n level + residue) is constant + slope * level + byResidue[residue].
  // Its padding always equals its last entry.
  private final RangeMinimum byResidue;
  private long constant;
  private long slope;

  private BruhatCounts(int n) {
    this.n = n;
    byResidue = new RangeMinimum(new long[n]);
  }

  /** Whether u is at most v. */
  public static boolean isBelow(long[] u, long[] v) {
    int n = u.length;
    int[] orderOfU = InDegrees.order(u);
    int[] orderOfV = InDegrees.order(v);
    // The stretch that starts at each entry. An entry of both windows starts only one.
    int[] stretchOfU = new int[n];
    int[] stretchOfV = new int[n];
    long[] least = new long[2 * n];
    BruhatCounts counts = new BruhatCounts(n);
    int stretch = 0;
    long start = Math.min(u[orderOfU[0]], v[orderOfV[0]]);
    for (int i = 0, k = 0; i < n || k < n;) {
      boolean ofU = k == n || i < n && u[orderOfU[i]] < v[orderOfV[k]];
      long entry = ofU ? u[orderOfU[i]] : v[orderOfV[k]];
      if (entry != start) {
        least[stretch++] = counts.least(start, entry - 1);
        start = entry;
      }
      counts.include(entry, ofU ? -1 : 1);
      if (ofU) {
        stretchOfU[orderOfU[i++]] = stretch;
      } else {
        stretchOfV[orderOfV[k++]] = stretch;
      }
    }
    // On the last stretch F is 0, since the windows have the same sum. After n steps, F repeats.
    RangeMinimum row = new RangeMinimum(Arrays.copyOf(least, stretch + 1));
    for (int a = 0; a < n; a++) {
      row.addFrom(stretchOfU[a], 1);
      row.addFrom(stretchOfV[a], -1);
      if (row.least() < 0) {
        return false;
      }
    }
    return true;
  }

  /** From here on, counts the values entry, entry + n, ... with this sign. */
  private void include(long entry, int sign) {
    constant -= sign * Math.floorDiv(entry, n);
    slope += sign;
    byResidue.addFrom(Math.floorMod(entry, n), sign);
  }

  /** The least F(0, j) on a stretch. It is among the first n values or the last n, by the sign of the slope. */
  private long least(long first, long last) {
    long from = slope < 0 ? Math.max(first, last - n + 1) : first;
    long to = Math.min(last, from + n - 1);
    return constant + slope * Math.floorDiv(from, n) + byResidue.least(Math.floorMod(from, n), Math.floorMod(to, n), slope);
  }
}
