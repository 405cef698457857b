package org.affineinv;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.affineinv.algorithms.Alcoves;
import org.affineinv.algorithms.BruhatInterval;
import org.affineinv.algorithms.Region;
import org.affineinv.algorithms.Work;
import org.jspecify.annotations.Nullable;

/**
 * The permutations w with u &le; w &le; v, in Bruhat order or in a weak order. It is empty unless u &le; v. Nothing is
 * listed until it is asked for. The limit is n &le; 1,000.
 *
 * <pre>{@code
 * var interval = Interval.bruhat(AffinePermutation.identity(3), AffinePermutation.of(3, 2, 1));
 * interval.count();   // 6
 * interval.ranks();   // [1, 2, 2, 1]
 * }</pre>
 */
public final class Interval {
  private static final int MAX_DIAGRAM = 10_000;

  private final AffinePermutation u;
  private final AffinePermutation v;
  /** Null for the Bruhat order. */
  private final @Nullable Side side;
  private final boolean empty;

  private Interval(AffinePermutation u, AffinePermutation v, @Nullable Side side) {
    AffinePermutation.operands(List.of(u, v), Searches.MAX_N);
    this.u = u;
    this.v = v;
    this.side = side;
    empty = !isBelow(u, v);
  }

  /** The interval in the order of {@link BruhatOrder#isBelow}. */
  public static Interval bruhat(AffinePermutation u, AffinePermutation v) {
    return new Interval(u, v, null);
  }

  /** The interval in the order of {@link AffinePermutation#isWeaklyBelow}. */
  public static Interval weak(AffinePermutation u, AffinePermutation v, Side side) {
    return new Interval(u, v, Objects.requireNonNull(side, "side"));
  }

  private boolean isBelow(AffinePermutation lower, AffinePermutation upper) {
    return side == null ? BruhatOrder.isBelow(lower, upper) : lower.isWeaklyBelow(upper, side);
  }

  /** A left interval has the signed weights between those of its ends. A right one is the left one of the inverses. */
  private Region region(Side weak) {
    return Region.between(WeakOrder.onLeft(u.entries(), weak), WeakOrder.onLeft(v.entries(), weak));
  }

  /** Each element once, lazily and in no promised order. The memory that this takes does not grow. */
  public Stream<AffinePermutation> stream() {
    if (empty) {
      return Stream.empty();
    }
    Stream<long[]> windows = side == null ? new BruhatInterval(u.entries(), v.entries()).stream()
        : Alcoves.stream(region(side)).map(w -> WeakOrder.onLeft(w, side));
    // The entries of each are between the least and the greatest of v.
    return windows.map(AffinePermutation::new);
  }

  /**
   * How many elements there are.
   *
   * @throws LimitExceededException in Bruhat order as {@link #ranks} does, and in a weak order as
   *     {@link WeightBounds#count} does
   */
  public BigInteger count() {
    return empty || side == null ? BigInteger.valueOf(Arrays.stream(ranks()).sum()) : Searches.count(region(side));
  }

  /**
   * How many elements have each length, from that of u up to that of v. An empty interval gives an empty array.
   *
   * @throws LimitExceededException if the lengths differ by more than 1,000,000, or the windows have more than
   *     500,000,000 entries in all, or in Bruhat order those of one length need over a third of the heap
   */
  public long[] ranks() {
    if (empty) {
      return new long[0];
    }
    BigInteger least = u.length();
    int lengths = 1 + Searches.length(v.length().subtract(least), "the difference of the lengths");
    // A weak interval is quick to count, and lies within the Bruhat interval.
    Side weak = side == null ? Side.LEFT : side;
    if (u.isWeaklyBelow(v, weak)) {
      Searches.checkVisit(region(weak));
    }
    if (side == null) {
      return new BruhatInterval(u.entries(), v.entries()).ranks(lengths, Searches.visiting(u.n()));
    }
    long[] ranks = new long[lengths];
    Work work = Work.unlimited();
    stream().forEach(w -> {
      work.spend(w.n());
      ranks[w.length().subtract(least).intValue()]++;
    });
    return ranks;
  }

  /**
   * For each element, those of the interval that it covers. The keys go by length, and then by their windows.
   *
   * @throws LimitExceededException if there are more than 10,000 elements
   */
  public Map<AffinePermutation, List<AffinePermutation>> hasseDiagram() {
    Set<AffinePermutation> elements = new HashSet<>(stream().limit(MAX_DIAGRAM + 1).toList());
    if (elements.size() > MAX_DIAGRAM) {
      throw new LimitExceededException("the interval is over the limit of " + MAX_DIAGRAM + " elements for a Hasse diagram");
    }
    Map<AffinePermutation, List<AffinePermutation>> diagram = new LinkedHashMap<>();
    // A cover in a weak order is one in Bruhat order too.
    elements.stream()
        .sorted(Comparator.comparing(AffinePermutation::length).thenComparing(AffinePermutation::entries, Arrays::compare))
        .forEachOrdered(w -> diagram.put(w,
            BruhatOrder.lowerCovers(w).stream().filter(cover -> elements.contains(cover) && isBelow(cover, w)).toList()));
    return Collections.unmodifiableMap(diagram);
  }
}
