package org.affineinv;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.affineinv.algorithms.InDegrees;
import org.affineinv.algorithms.Levels;
import org.affineinv.algorithms.Patterns;
import org.affineinv.algorithms.Periodic;
import org.affineinv.algorithms.Products;
import org.affineinv.algorithms.Words;
import org.affineinv.core.Windows;
import org.jspecify.annotations.Nullable;

/**
 * A bijection w of the integers with w(x + n) = w(x) + n, whose window w(1), ..., w(n) adds up to 1 + ... + n. In the
 * examples, w is this one:
 *
 * <pre>{@code
 * var w = AffinePermutation.of(4, 5, -1, 2);
 * w.length();                        // 6
 * w.inverse();                       // (-2, 4, 7, 1)
 * w.inversionGraph().weight(3, 2);   // 2
 * }</pre>
 *
 * <p>The limits are n &le; 10,000,000 and entries up to 2<sup>61</sup> in absolute value, for results too.
 *
 * @see WeakOrder
 * @see BruhatOrder
 * @see Grassmannian
 */
public final class AffinePermutation {
  /** The longest window. */
  public static final int MAX_N = WindowChecks.MAX_N;

  private static final int MAX_LETTERS = 100_000_000;

  private final long[] window;

  /** For a window that is known to be right, and that nobody else holds. */
  AffinePermutation(long[] window) {
    this.window = window;
  }

  /** The same, where its entries may be too large. It is for results only: a step on the way stays an array. */
  static AffinePermutation bounded(long[] window) {
    WindowChecks.entries(window);
    return new AffinePermutation(window);
  }

  static AffinePermutation bounded(Levels levels) {
    return bounded(windowOf(levels));
  }

  /** A window that may be a little over the limit. */
  static long[] windowOf(Levels levels) {
    if (levels.areTooFarApart()) {
      throw Checks.tooLarge("an entry of the window");
    }
    return levels.window();
  }

  /** The window itself, to be read only. */
  long[] entries() {
    return window;
  }

  /** The windows themselves, not copies, of at least one permutation with the same n, which is within the limit. */
  static long[][] operands(List<AffinePermutation> permutations, int limit) {
    if (permutations.isEmpty()) {
      throw new IllegalArgumentException("there must be at least one window");
    }
    permutations.forEach(w -> WindowChecks.sameLength(permutations.get(0).window, w.window));
    Checks.size(permutations.get(0).n(), limit);
    return permutations.stream().map(AffinePermutation::entries).toArray(long[][]::new);
  }

  /**
   * The permutation with this window.
   *
   * @throws IllegalArgumentException if two entries share a residue, or if the sum is wrong, when it names the shift
   */
  public static AffinePermutation of(long... window) {
    long[] copy = window.clone();
    WindowChecks.window(copy);
    return new AffinePermutation(copy);
  }

  /**
   * The permutation with this window, less the constant that makes the sum right. That keeps the inversions and the
   * graph, and suits a window that counts from 0: {@code ofShifted(1, 0, 2)} is (2, 1, 3). {@link ExtendedPermutation}
   * keeps the constant.
   *
   * @throws IllegalArgumentException if two entries share a residue
   */
  public static AffinePermutation ofShifted(long... window) {
    long shift = WindowChecks.shift(window);
    return bounded(Arrays.stream(window).map(entry -> entry - shift).toArray());
  }

  /** The permutation (1, 2, ..., n). */
  public static AffinePermutation identity(int n) {
    Checks.size(n, MAX_N);
    return new AffinePermutation(IntStream.rangeClosed(1, n).asLongStream().toArray());
  }

  /**
   * The permutation with these weighted in-degrees (Theorem 2.4), in O(n log n). Every vector with a 0 and no negative
   * entry has one. {@code fromInDegrees(3, 3, 0, 0)} is w.
   */
  public static AffinePermutation fromInDegrees(long... inDegrees) {
    WindowChecks.inDegrees(inDegrees);
    return bounded(InDegrees.decode(inDegrees));
  }

  /**
   * The product of the generators s<sub>i</sub>, for letters i in 0..n-1. The word need not be reduced.
   * {@code fromWord(3, 1, 0)} is (0, 1, 5). There is no generator for n = 1.
   */
  public static AffinePermutation fromWord(int n, int... word) {
    long[] w = identity(n).window;
    for (int letter : word) {
      if (n == 1 || letter < 0 || letter >= n) {
        throw new IllegalArgumentException("there is no generator " + letter + " for n = " + n);
      }
      Words.swap(w, letter);
    }
    return new AffinePermutation(w);
  }

  /**
   * A permutation with no weight over the given one, the same for the same seed. Residues are shuffled and levels
   * drawn independently, which is not uniform over all such permutations. {@code random(3, 0, 7)} is (1, 2, 3).
   */
  public static AffinePermutation random(int n, long maxWeight, long seed) {
    Checks.size(n, MAX_N);
    Checks.weight(maxWeight, n, "the largest weight");
    return maxWeight == 0 ? identity(n) : bounded(Levels.random(n, maxWeight, seed));
  }

  /**
   * The product of one or more factors. Unlike a chain of {@link #times}, it holds only the result to the limit on
   * entries. {@code product(List.of(w, w, w.inverse()))} is w.
   */
  public static AffinePermutation product(List<AffinePermutation> factors) {
    return bounded(Products.product(operands(factors, MAX_N)));
  }

  /** The period, which is the length of the window: 4 for w. */
  public int n() {
    return window.length;
  }

  /** A new copy of w(1), ..., w(n). */
  public long[] window() {
    return window.clone();
  }

  /**
   * The value w(x). {@code w.apply(7)} is 3.
   *
   * @throws LimitExceededException if it does not fit a long
   */
  public long apply(long x) {
    int a = Periodic.vertex(x, n());
    try {
      return Math.addExact(x, window[a - 1] - a);
    } catch (ArithmeticException overflow) {
      throw new LimitExceededException("w(" + x + ") is over the limit of a long");
    }
  }

  /** The residue r<sub>a</sub> of Section 3: w(a) modulo n, in 0..n-1. {@code w.residue(3)} is 3. */
  public int residue(int a) {
    return Math.floorMod(window[Checks.index(a, n())], n());
  }

  /** The level k<sub>a</sub> of Section 3, for which w(a) = r<sub>a</sub> + n k<sub>a</sub>. {@code w.level(3)} is -1. */
  public long level(int a) {
    return Math.floorDiv(window[Checks.index(a, n())], n());
  }

  /** The inverse: (-2, 4, 7, 1) for w. */
  public AffinePermutation inverse() {
    return bounded(Products.inverse(window));
  }

  /** The product that takes x to {@code apply(other.apply(x))}. {@code w.times(w)} is (2, 8, -5, 5). */
  public AffinePermutation times(AffinePermutation other) {
    WindowChecks.sameLength(window, other.window);
    return bounded(Products.times(window, other.window));
  }

  /** The number of inversions, in O(n log n): 6 for w. It can exceed a long. */
  public BigInteger length() {
    return InDegrees.length(window);
  }

  /**
   * The weighted in-degrees of the inversion graph, in O(n log n): 3, 3, 0, 0 for w. Entry a counts the inversions
   * (a, y).
   */
  public long[] inDegrees() {
    return InDegrees.of(window);
  }

  /**
   * The i in 0..n-1 for which s<sub>i</sub> on that side shortens w. On the right, those with w(i) &gt; w(i + 1).
   * {@code w.descents(Side.RIGHT)} is [2].
   */
  public List<Integer> descents(Side side) {
    return Words.descents(side.equals(Side.RIGHT) ? window : Products.inverse(window));
  }

  /** A shortest word for {@link #fromWord}, of at most 100,000,000 letters. That of (0, 1, 5) is 1, 0. */
  public int[] reducedWord() {
    BigInteger length = length();
    if (length.compareTo(BigInteger.valueOf(MAX_LETTERS)) > 0) {
      throw new LimitExceededException("a reduced word of " + length + " letters is over the limit of " + MAX_LETTERS);
    }
    return Words.reduced(window, length.intValue());
  }

  /**
   * Whether all reduced words differ only by exchanges of commuting letters, in O(n). That is so when no three places
   * have falling values, as for w but not for (3, 2, 1).
   */
  public boolean isFullyCommutative() {
    return Patterns.avoids321(window);
  }

  /**
   * Whether this is at most the other in the weak order of that side, in O(n log n). It answers for any two windows of
   * one length. (1, 3, 2, 4) is below w on the left, and not on the right.
   */
  public boolean isWeaklyBelow(AffinePermutation other, Side side) {
    return WeakOrder.isBelow(this, other, side);
  }

  /** The inversion set of (2.1). Nothing is listed until it is asked for. That of w contains (1, 7). */
  public InversionSet inversions() {
    return new InversionSet(this);
  }

  /** The inversion graph of Definition 2.2, within the limits of {@link WeightedDigraph}. That of w is Figure 1. */
  public WeightedDigraph inversionGraph() {
    Checks.size(n(), WeightedDigraph.MAX_N);
    Checks.weight(Patterns.largestWeight(window), n(), "the largest weight of the graph");
    return new WeightedDigraph(Glue.matrix(Windows.inversionGraph(window)));
  }

  /**
   * The vertices by increasing window entry, [3, 4, 1, 2] for w: the order in which every edge of the inversion graph
   * points forward.
   */
  public List<Integer> vertexOrder() {
    return Arrays.stream(InDegrees.order(window)).mapToObj(index -> index + 1).toList();
  }

  /**
   * The value t(a, b) + t(b, c) - t(a, c) of Lemma 3.2, for w(a) &lt; w(b) &lt; w(c). It is -1, 0 or 1.
   * {@code w.triangleIdentity(3, 4, 1)} is -1.
   */
  public int triangleIdentity(int a, int b, int c) {
    return Paths.triangleIdentity(window, a, b, c);
  }

  /**
   * The shifted weight between the ends of a path, less the shifted weights of its k edges. By Corollary 3.5 it is in
   * 0..k-1. {@code w.pathSlack(3, 4, 1, 2)} is 1.
   */
  public int pathSlack(int... path) {
    return Paths.slack(window, path);
  }

  /**
   * The permutation whose graph is {@link WeightedDigraph#induced} on these vertices (Corollary 3.6).
   * {@code w.induced(1, 3)} is (3, 0).
   */
  public AffinePermutation induced(int... vertices) {
    return bounded(Paths.induced(window, vertices));
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof AffinePermutation w && Arrays.equals(window, w.window);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(window);
  }

  /** The window, as in {@code (4, 5, -1, 2)}. */
  @Override
  public String toString() {
    return Arrays.stream(window).mapToObj(Long::toString).collect(Collectors.joining(", ", "(", ")"));
  }
}
