package org.affineinv;

import java.math.BigInteger;
import org.affineinv.algorithms.Periodic;
import org.affineinv.core.Limits;

/** What makes a row of numbers a window or a vector of in-degrees. */
final class WindowChecks {
  static final int MAX_N = 10_000_000;

  private WindowChecks() {}

  static void entries(long[] window) {
    for (int a = 0; a < window.length; a++) {
      if (!Checks.isEntry(window[a])) {
        throw Checks.tooLarge("entry " + (a + 1) + " of the window");
      }
    }
  }

  /** Checks all but the sum, and returns the constant whose subtraction from each entry makes that right. */
  static long shift(long[] window) {
    // With distinct residues, the division is exact.
    return excess(window).divide(BigInteger.valueOf(window.length)).longValue();
  }

  /** Checks all but the sum, and returns by how much that is too large. */
  private static BigInteger excess(long[] window) {
    int n = window.length;
    Checks.size(n, MAX_N);
    entries(window);
    int[] holder = new int[n];
    for (int a = 1; a <= n; a++) {
      int residue = Math.floorMod(window[a - 1], n);
      int other = holder[residue];
      if (other != 0) {
        throw new IllegalArgumentException("entries " + other + " and " + a + " of the window, " + window[other - 1]
            + " and " + window[a - 1] + ", share a residue modulo " + n);
      }
      holder[residue] = a;
    }
    return Periodic.sum(window).subtract(BigInteger.valueOf(rightSum(n)));
  }

  static void window(long[] window) {
    if (excess(window).signum() != 0) {
      throw new IllegalArgumentException("the sum of the window is " + Periodic.sum(window) + ", but for n = "
          + window.length + " must be " + rightSum(window.length) + ": every entry is shifted by " + shift(window));
    }
  }

  private static long rightSum(int n) {
    return n * (n + 1L) / 2;
  }

  static void inDegrees(long[] degrees) {
    Checks.size(degrees.length, MAX_N);
    boolean zero = false;
    for (int a = 0; a < degrees.length; a++) {
      if (degrees[a] < 0) {
        throw new IllegalArgumentException("in-degree " + (a + 1) + " is " + degrees[a] + ", but must not be negative");
      }
      if (degrees[a] > 3 * Limits.MAX_ENTRY) {
        throw Checks.tooLarge("an entry of the window");
      }
      zero |= degrees[a] == 0;
    }
    if (!zero) {
      throw new IllegalArgumentException("no in-degree is 0, but that of the smallest window entry always is");
    }
  }

  static void sameLength(long[] u, long[] v) {
    if (u.length != v.length) {
      throw new IllegalArgumentException("the windows have different lengths, " + u.length + " and " + v.length);
    }
  }
}
