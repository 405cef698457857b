package org.affineinv;

import java.util.Arrays;
import java.util.List;
import org.affineinv.algorithms.BruhatCounts;
import org.affineinv.algorithms.Covers;
import org.affineinv.algorithms.Demazure;

/**
 * The Bruhat order, in which u is at most v if a reduced word of v has a subword for u. No cost here depends on the
 * lengths of the permutations.
 */
public final class BruhatOrder {
  static final int MAX_N_OF_PRODUCT = 1_000_000;

  private static final int MAX_N_OF_COVERS = 10_000;
  private static final int MAX_ENTRIES_OF_COVERS = 100_000_000;

  private BruhatOrder() {}

  /**
   * Whether u is at most v, in O(n log n). It answers for any two windows of one length.
   *
   * <pre>{@code
   * BruhatOrder.isBelow(AffinePermutation.of(-299, 2, 303), AffinePermutation.of(-599, 2, 603));   // true
   * }</pre>
   */
  public static boolean isBelow(AffinePermutation u, AffinePermutation v) {
    WindowChecks.sameLength(u.entries(), v.entries());
    return BruhatCounts.isBelow(u.entries(), v.entries());
  }

  /**
   * The permutations below w whose length is 1 less, in the lexicographic order of their windows. Finding them takes
   * O(n&sup2;). The limits are n &le; 10,000, and 100,000,000 entries in all their windows together.
   *
   * <pre>{@code
   * BruhatOrder.lowerCovers(AffinePermutation.of(3, 2, 1));   // [(2, 3, 1), (3, 1, 2)]
   * }</pre>
   */
  public static List<AffinePermutation> lowerCovers(AffinePermutation w) {
    return covers(w, Covers.LOWER);
  }

  /**
   * The permutations above w whose length is 1 more, with the order, cost and limits of {@link #lowerCovers}.
   *
   * <pre>{@code
   * BruhatOrder.upperCovers(AffinePermutation.of(2, 1));   // [(-1, 4), (3, 0)]
   * }</pre>
   */
  public static List<AffinePermutation> upperCovers(AffinePermutation w) {
    return covers(w, Covers.UPPER);
  }

  private static List<AffinePermutation> covers(AffinePermutation w, Covers which) {
    Checks.size(w.n(), MAX_N_OF_COVERS);
    int most = MAX_ENTRIES_OF_COVERS / w.n();
    List<Covers.Reflection> reflections = which.reflections(w.entries(), most);
    if (reflections.size() > most) {
      throw new LimitExceededException("the covers are over the limit of " + MAX_ENTRIES_OF_COVERS
          + " entries in all, which for n = " + w.n() + " allows " + most + " windows");
    }
    return reflections.stream().map(reflection -> AffinePermutation.bounded(reflection.applyTo(w.entries())))
        .sorted((u, v) -> Arrays.compare(u.entries(), v.entries())).toList();
  }

  /**
   * The Demazure product of one or more factors: the greatest product of permutations that are below them. It takes
   * O(n log n) for each factor, and has the limit n &le; 1,000,000.
   *
   * <pre>{@code
   * var u = AffinePermutation.of(2, 3, 1);
   * BruhatOrder.demazureProduct(List.of(u, u));   // (3, 2, 1), where u.times(u) is (3, 1, 2)
   * }</pre>
   */
  public static AffinePermutation demazureProduct(List<AffinePermutation> factors) {
    AffinePermutation.operands(factors, MAX_N_OF_PRODUCT);
    // Going up in the order only widens a window, so if a step is over the limit then so is the result.
    return factors.stream().reduce((u, v) -> AffinePermutation.bounded(Demazure.product(u.entries(), v.entries()))).orElseThrow();
  }
}
