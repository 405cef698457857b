package org.affineinv.formats.read;

import java.util.Arrays;
import org.affineinv.formats.read.Options.Weights;

/** Turns a square of signed or shifted weights into the adjacency matrix, in place. */
final class Weighing {
  static final String OPTIONS = "for Shi coordinates add --signed, and for the paper's shifted matrix --shifted";

  private Weighing() {}

  static long[][] adjacency(long[][] t, Weights weights) {
    if (weights == Weights.SHIFTED) {
      unshift(t);
    } else if (weights == Weights.SIGNED || hasNegative(t)) {
      boolean triangle = weights == Weights.SIGNED;
      for (int a = 0; a < t.length; a++) {
        triangle &= Arrays.stream(t[a], 0, a).allMatch(k -> k == 0);
      }
      unsign(t, triangle, weights);
    }
    return t;
  }

  private static boolean hasNegative(long[][] t) {
    long signs = 0;
    for (long[] row : t) {
      for (long entry : row) {
        signs |= entry;
      }
    }
    return signs < 0;
  }

  private static void unshift(long[][] t) {
    for (int a = 0; a < t.length; a++) {
      for (int b = 0; b < t.length; b++) {
        if (t[a][b] < (a > b ? -1 : 0)) {
          throw new InputException(entry(t, a, b) + ", but a shifted weight there is at least " + (a > b ? -1 : 0)).explained();
        }
        t[a][b] += a > b ? 1 : 0;
      }
    }
  }

  private static void unsign(long[][] t, boolean triangle, Weights weights) {
    for (int a = 0; a < t.length; a++) {
      for (int b = a; b < t.length; b++) {
        if (t[a][b] != -t[b][a] && (a == b || !triangle)) {
          throw new InputException(entry(t, a, b) + (a == b ? "" : " and " + entry(t, b, a)) + (weights == Weights.SIGNED
              ? ", but --signed takes an upper triangle or an antisymmetric matrix"
              : ", so the matrix is not antisymmetric, and yet it has a negative weight; " + OPTIONS)).explained();
        }
        t[b][a] = Math.max(-t[a][b], 0);
        t[a][b] = Math.max(t[a][b], 0);
      }
    }
  }

  private static String entry(long[][] t, int a, int b) {
    return "the entry (" + (a + 1) + ", " + (b + 1) + ") is " + t[a][b];
  }
}
