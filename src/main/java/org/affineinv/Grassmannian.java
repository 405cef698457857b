package org.affineinv;

import java.util.Arrays;
import org.affineinv.algorithms.Abacus;

/**
 * The permutations with increasing windows, and the two kinds of partition that stand for them: the n-cores, which
 * have no hook of length n, and the bounded partitions, whose parts are less than n.
 *
 * <p>A partition is its parts, largest first. One that is given may end in zeros. One that is returned has no zero,
 * and has the limit of 10,000,000 parts. Each method takes O(n log n), and O(1) for each part.
 */
public final class Grassmannian {
  private static final int MAX_PARTS = 10_000_000;

  private Grassmannian() {}

  /**
   * The shortest permutation that is w times a permutation of 1..n. Its window is that of w, sorted.
   *
   * <pre>{@code
   * Grassmannian.factor(AffinePermutation.of(0, -4, 10));   // (-4, 0, 10)
   * }</pre>
   */
  public static AffinePermutation factor(AffinePermutation w) {
    return sorted(w.window());
  }

  private static AffinePermutation sorted(long[] window) {
    Arrays.sort(window);
    return AffinePermutation.bounded(window);
  }

  /**
   * The n-core of the Grassmannian factor of w.
   *
   * <pre>{@code
   * Grassmannian.core(AffinePermutation.of(0, -4, 10));   // {7, 5, 3, 1, 1}
   * }</pre>
   */
  public static long[] core(AffinePermutation w) {
    return Abacus.core(withFewParts(w));
  }

  /**
   * The bounded partition of the Grassmannian factor of w. It counts, in each row of the core, the hooks shorter than
   * n. Its size is the length of the factor.
   *
   * <pre>{@code
   * Grassmannian.boundedPartition(AffinePermutation.of(0, -4, 10));   // {2, 2, 2, 1, 1}
   * }</pre>
   */
  public static long[] boundedPartition(AffinePermutation w) {
    return Abacus.boundedPartition(withFewParts(w));
  }

  private static long[] withFewParts(AffinePermutation w) {
    long[] increasing = factor(w).entries();
    long parts = Abacus.rows(increasing);
    if (parts > MAX_PARTS) {
      throw new LimitExceededException("a partition of " + parts + " parts is over the limit of " + MAX_PARTS);
    }
    return increasing;
  }

  /**
   * The permutation with an increasing window and this n-core.
   *
   * <pre>{@code
   * Grassmannian.fromCore(3, 7, 5, 3, 1, 1);   // (-4, 0, 10)
   * }</pre>
   *
   * @throws IllegalArgumentException if the parts are no partition, or it has a hook of length n
   */
  public static AffinePermutation fromCore(int n, long... parts) {
    checkPartition(n, parts);
    return sorted(Abacus.highestBeads(n, parts));
  }

  /**
   * The permutation with an increasing window and this bounded partition.
   *
   * <pre>{@code
   * Grassmannian.fromBoundedPartition(3, 2, 2, 2, 1, 1);   // (-4, 0, 10)
   * }</pre>
   *
   * @throws IllegalArgumentException if the parts are no partition, or one is n or more
   */
  public static AffinePermutation fromBoundedPartition(int n, long... parts) {
    checkPartition(n, parts);
    if (parts.length > 0 && parts[0] >= n) {
      throw new IllegalArgumentException("part 1 is " + parts[0] + ", but for n = " + n + " must be at most " + (n - 1));
    }
    return new AffinePermutation(Abacus.ofBoundedPartition(n, parts));
  }

  private static void checkPartition(int n, long[] parts) {
    Checks.size(n, AffinePermutation.MAX_N);
    for (int k = 0; k < parts.length; k++) {
      if (parts[k] < 0) {
        throw new IllegalArgumentException("part " + (k + 1) + " is " + parts[k] + ", but must not be negative");
      }
      if (!Checks.isEntry(parts[k])) {
        throw Checks.tooLarge("part " + (k + 1));
      }
      if (k > 0 && parts[k] > parts[k - 1]) {
        throw new IllegalArgumentException("part " + (k + 1) + " is " + parts[k] + ", but must not be over the "
            + parts[k - 1] + " before it");
      }
    }
  }
}
