package org.affineinv;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.affineinv.algorithms.InDegrees;
import org.affineinv.algorithms.Levels;
import org.affineinv.algorithms.Periodic;
import org.affineinv.algorithms.Words;
import org.affineinv.core.Conditions;
import org.affineinv.core.Limits;
import org.affineinv.core.Windows;
import org.jspecify.annotations.Nullable;

/**
 * A bijection w of the integers with w(x + n) = w(x) + n, whose window w(1), ..., w(n) adds up to 1 + ... + n.
 *
 * <pre>{@code
 * var w = AffinePermutation.of(4, 5, -1, 2);
 * w.length();                        // 6
 * w.inverse();                       // (-2, 4, 7, 1)
 * w.inversionGraph().weight(3, 2);   // 2
 * }</pre>
 *
 * <p>The limits are n &le; 10,000,000 and entries up to 2<sup>61</sup> in absolute value, for results too.
 */
public final class AffinePermutation {
  /** The longest window. */
  public static final int MAX_N = 10_000_000;

  private static final int MAX_LETTERS = 100_000_000;

  private final long[] window;

  /** For a window that is known to be right, and that nobody else holds. */
  AffinePermutation(long[] window) {
    this.window = window;
  }

  /** The same, where its entries may be too large. */
  static AffinePermutation bounded(long[] window) {
    for (int a = 0; a < window.length; a++) {
      if (!Checks.isEntry(window[a])) {
        throw Checks.tooLarge("entry " + (a + 1) + " of the window");
      }
    }
    return new AffinePermutation(window);
  }

  static AffinePermutation bounded(Levels levels) {
    if (levels.areTooFarApart()) {
      throw Checks.tooLarge("an entry of the window");
    }
    return bounded(levels.window());
  }

  /**
   * The permutation with this window.
   *
   * @throws IllegalArgumentException if two entries share a residue or the sum is wrong
   */
  public static AffinePermutation of(long... window) {
    int n = window.length;
    Checks.size(n, MAX_N);
    AffinePermutation w = bounded(window.clone());
    int[] holder = new int[n];
    for (int a = 1; a <= n; a++) {
      int other = holder[w.residue(a)];
      if (other != 0) {
        throw new IllegalArgumentException("entries " + other + " and " + a + " of the window, " + w.apply(other)
            + " and " + w.apply(a) + ", share a residue modulo " + n);
      }
      holder[w.residue(a)] = a;
    }
    BigInteger sum = Periodic.sum(w.window);
    long expected = n * (n + 1L) / 2;
    if (!sum.equals(BigInteger.valueOf(expected))) {
      throw new IllegalArgumentException("the sum of the window is " + sum + ", but for n = " + n + " must be " + expected);
    }
    return w;
  }

  /** The permutation (1, 2, ..., n). */
  public static AffinePermutation identity(int n) {
    Checks.size(n, MAX_N);
    return new AffinePermutation(IntStream.rangeClosed(1, n).asLongStream().toArray());
  }

  /**
   * The permutation with these weighted in-degrees (Theorem 2.4), in O(n log n). Every vector with a 0 and no negative
   * entry has one.
   */
  public static AffinePermutation fromInDegrees(long... inDegrees) {
    checkInDegrees(inDegrees);
    return bounded(InDegrees.decode(inDegrees));
  }

  private static void checkInDegrees(long[] degrees) {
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

  /** The product of the generators s<sub>i</sub>, for letters i in 0..n-1. The word need not be reduced. */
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
   * drawn independently, which is not uniform over all such permutations.
   */
  public static AffinePermutation random(int n, long maxWeight, long seed) {
    Checks.size(n, MAX_N);
    Checks.weight(maxWeight, n, "the largest weight");
    if (maxWeight == 0) {
      return identity(n);
    }
    // The JDK specifies the results of these two calls, so seeds keep their meaning.
    Random random = new Random(seed);
    long[] level = new long[n];
    int[] rank = new int[n];
    for (int a = 0; a < n; a++) {
      level[a] = Math.floorMod(random.nextLong(), maxWeight);
      int other = random.nextInt(a + 1);
      rank[a] = rank[other];
      rank[other] = a;
    }
    return bounded(new Levels(level, rank));
  }

  /** The period, which is the length of the window. */
  public int n() {
    return window.length;
  }

  /** A new copy of w(1), ..., w(n). */
  public long[] window() {
    return window.clone();
  }

  /**
   * The value w(x).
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

  /** The residue r<sub>a</sub> of Section 3: w(a) modulo n, in 0..n-1. */
  public int residue(int a) {
    return Math.floorMod(window[Checks.index(a, n())], n());
  }

  /** The level k<sub>a</sub> of Section 3, for which w(a) = r<sub>a</sub> + n k<sub>a</sub>. */
  public long level(int a) {
    return Math.floorDiv(window[Checks.index(a, n())], n());
  }

  /** The inverse. */
  public AffinePermutation inverse() {
    long[] inverse = new long[n()];
    for (int a = 1; a <= n(); a++) {
      int b = Periodic.vertex(window[a - 1], n());
      inverse[b - 1] = a + b - window[a - 1];
    }
    return bounded(inverse);
  }

  /** The product that takes x to {@code apply(other.apply(x))}. */
  public AffinePermutation times(AffinePermutation other) {
    if (other.n() != n()) {
      throw new IllegalArgumentException("the windows have different lengths, " + n() + " and " + other.n());
    }
    return bounded(Arrays.stream(other.window).map(this::apply).toArray());
  }

  /** The number of inversions, in O(n log n). It can exceed a long. */
  public BigInteger length() {
    return Periodic.sum(inDegrees());
  }

  /** The weighted in-degrees of the inversion graph, in O(n log n). Entry a counts the inversions (a, y). */
  public long[] inDegrees() {
    return InDegrees.of(window);
  }

  /** The i in 0..n-1 for which s<sub>i</sub> on that side shortens w. On the right, those with w(i) &gt; w(i + 1). */
  public List<Integer> descents(Side side) {
    return Words.descents(onRight(side).window);
  }

  /** The permutation that has on its right what this one has on the given side. */
  private AffinePermutation onRight(Side side) {
    return side.equals(Side.RIGHT) ? this : inverse();
  }

  /** A shortest word for {@link #fromWord}, of at most 100,000,000 letters. */
  public int[] reducedWord() {
    BigInteger length = length();
    if (length.compareTo(BigInteger.valueOf(MAX_LETTERS)) > 0) {
      throw new LimitExceededException("a reduced word of " + length + " letters is over the limit of " + MAX_LETTERS);
    }
    return Words.reduced(window, length.intValue());
  }

  /** Whether this is at most the other in the weak order of that side, in O(n log n). */
  public boolean isWeaklyBelow(AffinePermutation other, Side side) {
    AffinePermutation rest = onRight(side).inverse().times(other.onRight(side));
    return length().add(rest.length()).equals(other.length());
  }

  /** The inversion set of (2.1). Nothing is listed until it is asked for. */
  public InversionSet inversions() {
    return new InversionSet(this);
  }

  /** The inversion graph of Definition 2.2, within the limits of {@link WeightedDigraph}. */
  public WeightedDigraph inversionGraph() {
    Checks.size(n(), WeightedDigraph.MAX_N);
    return WeightedDigraph.adopt(Windows.inversionGraph(window));
  }

  /** The vertices by increasing window entry: the order in which every edge of the inversion graph points forward. */
  public List<Integer> vertexOrder() {
    return Arrays.stream(InDegrees.order(window)).mapToObj(index -> index + 1).toList();
  }

  /** The value t(a, b) + t(b, c) - t(a, c) of Lemma 3.2, for w(a) &lt; w(b) &lt; w(c). It is -1, 0 or 1. */
  public int triangleIdentity(int a, int b, int c) {
    return (int) (edgeWeight(a, b) + edgeWeight(b, c) - edgeWeight(a, c));
  }

  /**
   * The shifted weight between the ends of a path, less the shifted weights of its k edges. By Corollary 3.5 it is in
   * 0..k-1.
   */
  public int pathSlack(int... path) {
    if (path.length < 2) {
      throw new IllegalArgumentException("a path needs at least two vertices");
    }
    long along = 0;
    for (int i = 1; i < path.length; i++) {
      along += shiftedEdgeWeight(path[i - 1], path[i]);
    }
    return (int) (shiftedEdgeWeight(path[0], path[path.length - 1]) - along);
  }

  private long shiftedEdgeWeight(int a, int b) {
    return Conditions.shift(edgeWeight(a, b), a, b);
  }

  private long edgeWeight(int a, int b) {
    if (window[Checks.index(a, n())] >= window[Checks.index(b, n())]) {
      throw new IllegalArgumentException(a + " -> " + b + " is no edge, since w(" + a + ") is not below w(" + b + ")");
    }
    return Windows.weight(window, a - 1, b - 1);
  }

  /** The permutation whose graph is {@link WeightedDigraph#induced} on these vertices (Corollary 3.6). */
  public AffinePermutation induced(int... vertices) {
    int[] kept = Checks.subset(vertices, n());
    int[] residues = Arrays.stream(kept).map(index -> residue(index + 1)).toArray();
    int[] sorted = Arrays.stream(residues).sorted().toArray();
    return bounded(new Levels(Arrays.stream(kept).mapToLong(index -> level(index + 1)).toArray(),
        Arrays.stream(residues).map(residue -> Arrays.binarySearch(sorted, residue)).toArray()));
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
