package org.affineinv;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.affineinv.algorithms.Alcoves;
import org.affineinv.algorithms.Region;
import org.affineinv.core.Limits;

/**
 * The permutations whose signed weights are within given bounds. The signed weight k(a, b) is t(a, b) - t(b, a): the
 * weight of the edge between a and b, with a minus sign if it runs from b to a. For a &lt; b it is
 * floor((w(b) - w(a)) / n).
 *
 * <pre>{@code
 * var path = WeightedDigraph.ofEdges(3, List.of(new Edge(1, 2, 1), new Edge(2, 3, 1)));
 * WeightBounds.of(path).stream().toList();   // [(-2, 2, 6), (-3, 2, 7)]
 * WeightBounds.none(3).atLeast(1, 2, 0).atLeast(2, 3, 0).atMost(1, 3, 9).count();   // 100
 * }</pre>
 *
 * <p>The limits are n &le; 1,000, and those of a weight on each bound. A new bound takes O(n&sup2;), and each question
 * starts with O(n&sup3;).
 */
public final class WeightBounds {
  /** As in a {@link Region}, but not tight. */
  private final long[][] ceiling;

  private WeightBounds(long[][] ceiling) {
    this.ceiling = ceiling;
  }

  /** No bounds yet, which leaves the whole group. */
  public static WeightBounds none(int n) {
    Checks.size(n, Searches.MAX_N);
    long[][] ceiling = new long[n][n];
    for (long[] row : ceiling) {
      Arrays.fill(row, Region.NONE);
    }
    return new WeightBounds(ceiling);
  }

  /**
   * The completions of a partial graph: the permutations whose inversion graph has all its edges. If there is none,
   * {@link PartialGraphs#complete} says why. If there is one, they are finitely many exactly when the edges connect the
   * vertices.
   */
  public static WeightBounds of(WeightedDigraph partial) {
    WeightBounds bounds = none(partial.n());
    partial.edges().forEach(edge -> {
      int a = edge.from() - 1;
      int b = edge.to() - 1;
      long shifted = partial.shiftedWeight(edge.from(), edge.to());
      bounds.lower(a, b, shifted + 1);
      // An edge rises. That leaves no room for a loop, or for an edge of weight 0 to a smaller vertex.
      bounds.lower(b, a, -Math.max(0, shifted));
    });
    return bounds;
  }

  private void lower(int a, int b, long to) {
    ceiling[a][b] = Math.min(ceiling[a][b], to);
  }

  private void limit(int a, int b, long most) {
    lower(a, b, a < b ? most + 1 : most);
  }

  private WeightBounds copy() {
    return new WeightBounds(Arrays.stream(ceiling).map(long[]::clone).toArray(long[][]::new));
  }

  /** These bounds, and k(a, b) &le; most. */
  public WeightBounds atMost(int a, int b, long most) {
    int n = ceiling.length;
    if (a == b) {
      throw new IllegalArgumentException("a signed weight needs two different vertices, not " + a + " twice");
    }
    if (most < -Checks.maxWeight(n) || most > Checks.maxWeight(n)) {
      throw new LimitExceededException("a bound is over the limit of " + Checks.maxWeight(n) + " in absolute value");
    }
    WeightBounds tighter = copy();
    tighter.limit(Checks.index(a, n), Checks.index(b, n), most);
    return tighter;
  }

  /** These bounds, and k(a, b) &ge; least. */
  public WeightBounds atLeast(int a, int b, long least) {
    return atMost(b, a, -least);
  }

  /** These bounds, and no weight over the given one. */
  public WeightBounds upToWeight(long maxWeight) {
    Checks.weight(maxWeight, ceiling.length, "the largest weight");
    WeightBounds tighter = copy();
    for (int a = 0; a < ceiling.length; a++) {
      for (int b = 0; b < a; b++) {
        tighter.limit(a, b, maxWeight);
        tighter.limit(b, a, maxWeight);
      }
    }
    return tighter;
  }

  /** Whether only finitely many permutations, or none, are within the bounds. */
  public boolean isFinite() {
    return Region.tightened(ceiling).map(Region::isBounded).orElse(true);
  }

  /**
   * Each permutation once, lazily. The next one takes O(n&sup2;) at most, so {@code stream().limit(2)} tells quickly
   * whether there is just one.
   *
   * @throws IllegalArgumentException if there are infinitely many, or if one has an entry over the limit
   */
  public Stream<AffinePermutation> stream() {
    return region().map(Alcoves::stream).orElseGet(Stream::empty).map(AffinePermutation::new);
  }

  /**
   * How many permutations there are. This is often far quicker than listing them, but can take exponential time.
   *
   * @throws IllegalArgumentException as {@link #stream} does, or if it takes more than 1,000,000,000 steps
   */
  public BigInteger count() {
    return region().map(Searches::count).orElse(BigInteger.ZERO);
  }

  private Optional<Region> region() {
    Optional<Region> region = Region.tightened(ceiling);
    if (region.isPresent() && !region.get().isBounded()) {
      throw new IllegalArgumentException("infinitely many permutations are within the bounds; add some, as upToWeight does");
    }
    if (region.isPresent() && !region.get().hasEntriesWithin(Limits.MAX_ENTRY)) {
      throw Checks.tooLarge("an entry of one of the windows");
    }
    return region;
  }
}
