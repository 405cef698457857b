package org.affineinv;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.affineinv.algorithms.Alcoves;
import org.affineinv.algorithms.Levels;
import org.affineinv.algorithms.Products;
import org.affineinv.algorithms.Region;
import org.affineinv.algorithms.WeakLattice;
import org.affineinv.core.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The m-Shi arrangement for windows of length n. Two permutations lie in one region if their signed weights agree once each
 * is clamped to -m..m. A region has one shortest element, which stands for it here.
 *
 * <pre>{@code
 * var shi = new ShiArrangement(3, 1);
 * shi.regions().count();                          // 16
 * shi.shortest(AffinePermutation.of(-5, 2, 9));   // (-2, 2, 6)
 * }</pre>
 *
 * <p>The limits are n &le; 10,000 and m n&sup2; &le; 2<sup>60</sup>.
 */
public record ShiArrangement(int n, long m) {
  /** Refuses an m below 1. */
  public ShiArrangement {
    Checks.size(n, WeightedDigraph.MAX_N);
    if (m < 1) {
      throw new IllegalArgumentException("the m of a Shi arrangement must be at least 1, not " + m);
    }
    if (m > Limits.MAX_SIZE / n / n) {
      throw new LimitExceededException("m = " + m + " is over the limit of " + Limits.MAX_SIZE / n / n + " for n = " + n);
    }
  }

  /** The shortest element of each region, lazily. The next one takes O(n&sup2;) at most. */
  public Stream<AffinePermutation> regions() {
    // Their inverses u are those with u(i) - u(i + 1) < m n for all i. A difference is bounded by the steps round to it.
    return Alcoves.stream(new Region(n, (a, b) -> b < a ? m * (a - b) : m * (n + a - b) + 1))
        .map(u -> new AffinePermutation(Products.inverse(u)));
  }

  /** The number of regions, (m n + 1)<sup>n - 1</sup>. */
  public BigInteger countRegions() {
    return BigInteger.valueOf(m * n + 1).pow(n - 1);
  }

  /** The same for the regions with no negative signed weight, whose windows are sorted. Each takes O(n log n). */
  public Stream<AffinePermutation> dominantRegions() {
    // Counted from the least entry, that of the next residue is at most m levels higher.
    int[] rank = IntStream.range(0, n).toArray();
    return Stream.iterate(new long[n], Objects::nonNull, this::nextLevels)
        .map(level -> new AffinePermutation(Arrays.stream(new Levels(level, rank).window()).sorted().toArray()));
  }

  private long @Nullable [] nextLevels(long[] level) {
    for (int r = n - 1; r > 0; r--) {
      if (level[r] < level[r - 1] + m) {
        long[] next = Arrays.copyOf(Arrays.copyOf(level, r + 1), n);
        next[r]++;
        return next;
      }
    }
    return null;
  }

  /** The number of dominant regions, a Fuss-Catalan number. */
  public BigInteger countDominantRegions() {
    return AffineSymmetricGroup.compositions(m * n + 1, n).divide(BigInteger.valueOf(n));
  }

  /** The shortest element of the region of w, in O(n&sup2;) whatever the weights. */
  public AffinePermutation shortest(AffinePermutation w) {
    if (w.n() != n) {
      throw new IllegalArgumentException("the window has length " + w.n() + ", but the arrangement has n = " + n);
    }
    return new AffinePermutation(WeakLattice.clamped(w.entries(), m).window());
  }
}
