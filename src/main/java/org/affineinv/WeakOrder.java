package org.affineinv;

import java.util.Arrays;
import java.util.List;
import org.affineinv.algorithms.Circuit;
import org.affineinv.algorithms.InDegrees;
import org.affineinv.algorithms.Levels;
import org.affineinv.algorithms.Placing;
import org.affineinv.algorithms.Products;
import org.affineinv.algorithms.WeakLattice;

/**
 * Meets and joins in the orders of {@link AffinePermutation#isWeaklyBelow}. For k permutations they take
 * O(k n&sup2;), whatever their lengths, and have the limit n &le; 10,000.
 */
public final class WeakOrder {
  private static final int MAX_N = 10_000;

  private WeakOrder() {}

  /** The quotient can have entries near 2^62, which a length still takes. */
  static boolean isBelow(AffinePermutation u, AffinePermutation v, Side side) {
    WindowChecks.sameLength(u.entries(), v.entries());
    long[] inverse = Products.inverse(u.entries());
    long[] quotient = side.equals(Side.LEFT) ? Products.times(v.entries(), inverse) : Products.times(inverse, v.entries());
    return u.length().add(InDegrees.length(quotient)).equals(v.length());
  }

  /**
   * The greatest lower bound of one or more permutations.
   *
   * <pre>{@code
   * WeakOrder.meet(List.of(AffinePermutation.of(3, 2, 1), AffinePermutation.of(5, 0, 1)), Side.LEFT);   // (3, 1, 2)
   * }</pre>
   */
  public static AffinePermutation meet(List<AffinePermutation> permutations, Side side) {
    return result(WeakLattice.meet(onLeft(permutations, side)), side);
  }

  /**
   * The least upper bound of one or more permutations, or the reason that they have no upper bound.
   *
   * <pre>{@code
   * WeakOrder.join(List.of(AffinePermutation.of(2, 1, 3), AffinePermutation.of(1, 3, 2)), Side.LEFT);
   * // Exists[permutation=(3, 2, 1)]
   * WeakOrder.join(List.of(AffinePermutation.of(2, 1), AffinePermutation.of(0, 3)), Side.LEFT);
   * // Unbounded[cycle=[1, 2]]
   * }</pre>
   *
   * @throws LimitExceededException if the join exists, but has an entry over the limit
   */
  public static Join join(List<AffinePermutation> permutations, Side side) {
    Placing found = WeakLattice.join(onLeft(permutations, side));
    return found instanceof Levels levels ? new Join.Exists(result(levels, side))
        : new Join.Unbounded(((Circuit) found).vertices());
  }

  private static long[][] onLeft(List<AffinePermutation> permutations, Side side) {
    return Arrays.stream(AffinePermutation.operands(permutations, MAX_N)).map(w -> onLeft(w, side)).toArray(long[][]::new);
  }

  /** Inversion exchanges the two orders. */
  static long[] onLeft(long[] window, Side side) {
    return side.equals(Side.LEFT) ? window : Products.inverse(window);
  }

  private static AffinePermutation result(Levels levels, Side side) {
    return AffinePermutation.bounded(onLeft(AffinePermutation.windowOf(levels), side));
  }
}
