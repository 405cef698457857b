package org.affineinv.algorithms;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The k-inversions of a window: increasing places with decreasing values, the first of them in 1..n. */
public final class Chains {
  private final long[] w;
  private final int n;
  private final int[] order;
  /** For each index, the most places of a chain that starts there. */
  private final int[] longest;

  /** Takes O(n&sup2;). */
  public Chains(long[] window) {
    w = window;
    n = w.length;
    order = InDegrees.order(w);
    longest = new int[n];
    for (int i = 0; i < n; i++) {
      int a = order[i];
      for (int j = 0; j < i; j++) {
        int b = order[j];
        if (b > a || w[b] + n < w[a]) {
          longest[a] = Math.max(longest[a], longest[b]);
        }
      }
      longest[a]++;
    }
  }

  /** Whether there is a chain of k places. */
  public boolean exist(int k) {
    return Arrays.stream(longest).anyMatch(places -> places >= k);
  }

  /** In lexicographic order, for a k that has some. Each takes O(k n), and is made from the one before. */
  public Stream<long[]> stream(int k) {
    return Stream.iterate(fill(new long[k], 0, 0), Objects::nonNull, this::after);
  }

  private long @Nullable [] after(long[] previous) {
    long[] chain = previous.clone();
    for (int i = chain.length - 1; i >= 0; i--) {
      if (fill(chain, i, chain[i]) != null) {
        return chain;
      }
    }
    return null;
  }

  /** Gives entry i the next place beyond the given one, and the later entries their first. Null if there is no next. */
  private long @Nullable [] fill(long[] chain, int first, long beyond) {
    long x = beyond;
    for (int i = first; i < chain.length; i++) {
      // Values only rise from one lap to the next, so one lap is enough to search.
      long last = i == 0 ? n : x + n;
      long above = i == 0 ? Long.MAX_VALUE : Products.value(w, chain[i - 1]);
      do {
        if (++x > last) {
          return null;
        }
      } while (longest[Periodic.vertex(x, n) - 1] < chain.length - i || Products.value(w, x) >= above);
      chain[i] = x;
    }
    return chain;
  }

  /** A chain is a path of the graph with one inversion chosen on each edge, so this adds up the entries of t^(k-1). */
  public BigInteger count(int k, Work work) {
    BigInteger[] paths = new BigInteger[n];
    Arrays.fill(paths, BigInteger.ONE);
    for (int places = 1; places < k; places++) {
      work.spend(n);
      paths = timesMatrix(paths);
    }
    return Arrays.stream(paths).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * In O(n log n) operations. By Lemma 3.1 the weight from a to b is the difference of their levels, plus 1 if a has the
   * smaller residue, less 1 if it has the smaller place.
   */
  private BigInteger[] timesMatrix(BigInteger[] paths) {
    BigInteger[] longer = new BigInteger[n];
    BigInteger[] byResidue = new BigInteger[n + 1];
    Arrays.fill(byResidue, BigInteger.ZERO);
    BigInteger[] byPlace = byResidue.clone();
    BigInteger all = BigInteger.ZERO;
    BigInteger levels = BigInteger.ZERO;
    for (int b : order) {
      BigInteger level = BigInteger.valueOf(Math.floorDiv(w[b], n));
      longer[b] = all.multiply(level).subtract(levels).add(enter(byResidue, Math.floorMod(w[b], n), paths[b]))
          .subtract(enter(byPlace, b, paths[b]));
      all = all.add(paths[b]);
      levels = levels.add(level.multiply(paths[b]));
    }
    return longer;
  }

  /** Adds an amount at an index of a Fenwick tree, and returns the sum at the smaller indices. */
  private static BigInteger enter(BigInteger[] tree, int index, BigInteger amount) {
    for (int i = index + 1; i < tree.length; i += i & -i) {
      tree[i] = tree[i].add(amount);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int i = index; i > 0; i -= i & -i) {
      sum = sum.add(tree[i]);
    }
    return sum;
  }
}
