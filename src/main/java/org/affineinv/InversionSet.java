package org.affineinv;

import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.Stream;
import org.affineinv.algorithms.MinTree;
import org.affineinv.algorithms.Periodic;
import org.jspecify.annotations.Nullable;

/**
 * The inversions of an affine permutation, computed on demand. For a set that may not be one, see {@link PairSet}.
 *
 * <pre>{@code
 * InversionSet inv = AffinePermutation.of(4, 5, -1, 2).inversions();
 * inv.contains(5, 11);              // true, as it is (1, 7) modulo (4, 4)
 * inv.stream().limit(2).toList();   // [(1, 3), (1, 4)]
 * }</pre>
 */
public final class InversionSet {
  private final AffinePermutation w;

  InversionSet(AffinePermutation w) {
    this.w = w;
  }

  /** Whether x &lt; y and w(x) &gt; w(y), for any representative, in O(1). */
  public boolean contains(long x, long y) {
    int a = Periodic.vertex(x, w.n());
    int b = Periodic.vertex(y, w.n());
    // w(x) > w(y) says that this lead exceeds y - x, which may need all 64 bits.
    long lead = (w.apply(a) - a) - (w.apply(b) - b);
    return x < y && lead > 0 && Long.compareUnsigned(lead, y - x) > 0;
  }

  /** The number of inversions, which is the length. */
  public BigInteger size() {
    return w.length();
  }

  /** The inversions (x, y) with x in 1..n, in increasing order. After O(n) at the start, each takes O(log n). */
  public Stream<Pair> stream() {
    MinTree entries = new MinTree(w.window());
    return Stream.iterate(after(1, 1, entries), Objects::nonNull, pair -> after((int) pair.x(), pair.y(), entries));
  }

  private @Nullable Pair after(int fromX, long fromY, MinTree entries) {
    int n = w.n();
    long y = fromY;
    for (int x = fromX; x <= n; x++) {
      long lap = y - Periodic.vertex(y, n);
      int next = entries.firstBelow(Periodic.vertex(y, n), w.apply(x) - lap);
      if (next < 0) {
        // Values only rise from one lap to the next, so if the next lap has no inversion then no later one has.
        lap += n;
        next = entries.firstBelow(0, w.apply(x) - lap);
      }
      if (next >= 0) {
        return new Pair(x, lap + next + 1);
      }
      y = x + 1;
    }
    return null;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof InversionSet set && set.w.equals(w);
  }

  @Override
  public int hashCode() {
    return w.hashCode();
  }

  @Override
  public String toString() {
    return "Inv" + w;
  }
}
