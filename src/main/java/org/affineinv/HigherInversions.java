package org.affineinv;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.affineinv.algorithms.Chains;
import org.affineinv.algorithms.Work;

/**
 * The k-inversions of a permutation w: the places x<sub>1</sub> &lt; ... &lt; x<sub>k</sub> at which w decreases, with
 * x<sub>1</sub> in 1..n. The 2-inversions are the inversions. The limit is n &le; 10,000.
 *
 * <pre>{@code
 * var w = AffinePermutation.of(4, 9, -5, 2);
 * HigherInversions.count(w, 3);                // 7
 * HigherInversions.stream(w, 4).findFirst();   // [2, 5, 8, 11]
 * }</pre>
 */
public final class HigherInversions {
  private static final long MAX_COST = 1_000_000_000;

  private HigherInversions() {}

  /** The k-inversions, lazily and in lexicographic order. After O(n&sup2;) at the start, each takes O(k n). */
  public static Stream<long[]> stream(AffinePermutation w, int k) {
    Chains chains = chains(w, k);
    return chains.exist(k) ? chains.stream(k).map(long[]::clone) : Stream.empty();
  }

  /**
   * How many k-inversions there are. The number of operations does not depend on the length of w.
   *
   * @throws LimitExceededException if there are some, and n k&sup2; is over 1,000,000,000
   */
  public static BigInteger count(AffinePermutation w, int k) {
    Chains chains = chains(w, k);
    if (!chains.exist(k)) {
      return BigInteger.ZERO;
    }
    if ((long) w.n() * k * k > MAX_COST) {
      throw new LimitExceededException("k = " + k + " and n = " + w.n() + " are over the limit n * k^2 <= " + MAX_COST);
    }
    return chains.count(k, Work.unlimited());
  }

  private static Chains chains(AffinePermutation w, int k) {
    Checks.size(w.n(), WeightedDigraph.MAX_N);
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, not " + k);
    }
    return new Chains(w.entries());
  }
}
