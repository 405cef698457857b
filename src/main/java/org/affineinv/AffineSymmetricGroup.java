package org.affineinv;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.affineinv.algorithms.Alcoves;
import org.affineinv.algorithms.RandomCodes;
import org.affineinv.algorithms.Region;
import org.affineinv.algorithms.Work;
import org.affineinv.core.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The affine permutations with period n, listed lazily and counted by formula.
 *
 * <pre>{@code
 * var group = new AffineSymmetricGroup(4);
 * group.ofLength(2).count();   // 10
 * group.countUpToWeight(3);    // 1009
 * }</pre>
 */
public record AffineSymmetricGroup(int n) {
  private static final int MAX_N_OF_RANDOM = 1_000_000;

  /** Refuses an n outside 1..10,000,000. */
  public AffineSymmetricGroup {
    Checks.size(n, AffinePermutation.MAX_N);
  }

  /** The elements of a length, each once. */
  public Stream<AffinePermutation> ofLength(long length) {
    checkLength(length);
    // They are the in-degree vectors that add up to the length: those with no negative entry, and a zero.
    return Stream.iterate(firstCode(0, length), Objects::nonNull, code -> nextCode(code, length))
        .map(AffinePermutation::fromInDegrees);
  }

  private static void checkLength(long length) {
    if (length >= Limits.MAX_SIZE) {
      throw new LimitExceededException("the length is " + length + ", over the limit of " + (Limits.MAX_SIZE - 1));
    }
    Checks.weight(length, 1, "the length");
  }

  /** The first vector whose first zero is at the given place, or null. The rest of the length starts on the left. */
  private long @Nullable [] firstCode(int zero, long length) {
    if (zero == n || zero > length || n == 1 && length > 0) {
      return null;
    }
    long[] code = new long[n];
    Arrays.fill(code, 0, zero, 1);
    code[zero == 0 ? 1 % n : 0] += length - zero;
    return code;
  }

  /** Moves one unit to the right from the first place that can spare one, and what else it can spare to the left. */
  private long @Nullable [] nextCode(long[] previous, long length) {
    long[] code = previous.clone();
    int zero = 0;
    while (code[zero] != 0) {
      zero++;
    }
    for (int a = 0; a < n; a++) {
      long spare = a < zero ? code[a] - 1 : code[a];
      int next = a + 1 == zero ? a + 2 : a + 1;
      if (spare > 0 && next < n) {
        code[a] -= spare;
        code[next]++;
        code[zero == 0 ? 1 : 0] += spare - 1;
        return code;
      }
    }
    return firstCode(zero + 1, length);
  }

  /**
   * An endless stream of independent random elements of a length, each as likely as any other. One seed gives one
   * stream. An element takes O(n log n) on average, whatever the length. The limit is n &le; 1,000,000.
   *
   * <pre>{@code
   * new AffineSymmetricGroup(1000).randomOfLength(1_000_000_000, 7).findFirst();
   * }</pre>
   *
   * @throws IllegalArgumentException if no element has the length, which happens only for n = 1
   */
  public Stream<AffinePermutation> randomOfLength(long length, long seed) {
    checkLength(length);
    Checks.size(n, MAX_N_OF_RANDOM);
    if (n == 1 && length > 0) {
      throw new IllegalArgumentException("for n = 1 no element has length " + length + ", since the only one has length 0");
    }
    return RandomCodes.stream(n, length, seed).map(AffinePermutation::fromInDegrees);
  }

  /** How many elements have a length. One of n and the length must be at most 10,000. */
  public BigInteger countOfLength(long length) {
    checkLength(length);
    if (Math.min(n, length) > WeightedDigraph.MAX_N) {
      throw new LimitExceededException("counting has the limit that n or the length is at most " + WeightedDigraph.MAX_N);
    }
    return length < n ? compositions(length, n) : compositions(length, n).subtract(compositions(length - n, n));
  }

  /** The number of vectors of n entries, none negative, with this sum. */
  static BigInteger compositions(long sum, int n) {
    BigInteger count = BigInteger.ONE;
    Work work = Work.unlimited();
    for (long i = 1; i <= Math.min(sum, n - 1); i++) {
      work.spend(1);
      count = count.multiply(BigInteger.valueOf(sum + n - i)).divide(BigInteger.valueOf(i));
    }
    return count;
  }

  /** The elements whose graph has no weight over the given one, each once, for n up to 10,000. */
  public Stream<AffinePermutation> upToWeight(long maxWeight) {
    checkWeight(maxWeight);
    return Alcoves.stream(Region.upToWeight(n, maxWeight)).map(AffinePermutation::bounded);
  }

  private void checkWeight(long maxWeight) {
    Checks.size(n, WeightedDigraph.MAX_N);
    Checks.weight(maxWeight, n, "the largest weight");
  }

  /** How many elements {@link #upToWeight} has. */
  public BigInteger countUpToWeight(long maxWeight) {
    checkWeight(maxWeight);
    // Their alcoves fill the sum of one alcove and M times the projected cube. Its volume, in alcoves, is the sum over
    // s of C(n, s) (n - 1)! / (n - 1 - s)! M^s, since dropping s coordinates of an alcove leaves an alcove.
    BigInteger count = BigInteger.ZERO;
    BigInteger term = BigInteger.ONE;
    Work work = Work.unlimited();
    for (long s = 0; term.signum() != 0; s++) {
      work.spend(1);
      count = count.add(term);
      term = term.multiply(BigInteger.valueOf((n - s) * (n - 1 - s)).multiply(BigInteger.valueOf(maxWeight)))
          .divide(BigInteger.valueOf(s + 1));
    }
    return count;
  }
}
