package org.affineinv.algorithms;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An interval in Bruhat order. Only its elements and their covers are ever made, and only the entries that move in it. */
public final class BruhatInterval {
  private final int n;
  private final Flattening flattening;
  private final long[] u;
  private final long[] v;
  /** Whether u has no descent, so that every window is above it. */
  private final boolean fromIdentity;

  /** For a bottom that is at most the top. */
  public BruhatInterval(long[] bottom, long[] top) {
    n = bottom.length;
    flattening = new Flattening(bottom, top);
    u = flattening.flatten(bottom);
    v = flattening.flatten(top);
    fromIdentity = Words.descents(u).isEmpty();
  }

  /**
   * The number of each of so many lengths, from that of u up. The descents that v has and u lacks generate a finite group, of
   * whose cosets the interval is made. This goes down by covers through the longest element of each, two lengths at a time.
   */
  public long[] ranks(int lengths, Work work) {
    int[] letters = IntStream.range(0, v.length).filter(i -> Words.isDescent(v, i) && !Words.isDescent(u, i)).toArray();
    int[] factors = factors(letters);
    long coset = Arrays.stream(factors).asLongStream().reduce(1, (size, factor) -> Math.min(size * factor, Integer.MAX_VALUE));
    long[] ranks = new long[lengths];
    Packing packing = new Packing(v);
    Tally layer = new Tally(packing.longs(), 0);
    layer.add(packing.pack(v));
    for (int rank = lengths - 1; rank >= 0; rank--) {
      Tally below = layer.successor();
      for (int index = 0; index < layer.size(); index++) {
        long[] w = packing.unpack(layer.row(index));
        if (fromIdentity || BruhatCounts.isBelow(u, w)) {
          work.spend(coset, n);
          ranks[rank]++;
          Covers.LOWER.visit(w, (from, to, amount) -> {
            long[] cover = new Covers.Reflection(from, to, amount).applyTo(w);
            if (hasDescents(cover, letters)) {
              below.add(packing.pack(cover));
            }
            return true;
          });
        }
      }
      layer = below;
    }
    for (int factor : factors) {
      Arrays.setAll(ranks, rank -> Arrays.stream(ranks, rank, Math.min(lengths, rank + factor)).sum());
    }
    return ranks;
  }

  /** A run of k letters generates a symmetric group, whose lengths are sums of one from 0..1, one from 0..2, up to 0..k. */
  private int[] factors(int[] letters) {
    return Arrays.stream(letters).map(letter -> 1 + (int) IntStream.iterate(letter,
        i -> Arrays.binarySearch(letters, i) >= 0, i -> Words.before(i, v.length)).count()).toArray();
  }

  private static boolean hasDescents(long[] w, int[] letters) {
    for (int letter : letters) {
      if (!Words.isDescent(w, letter)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Walks round the tree in which the parent of a window is one of its lower covers in the interval. That remembers
   * nothing, so a list that has begun never runs out of memory.
   */
  public Stream<long[]> stream() {
    return Stream.iterate(u, Objects::nonNull, this::after).map(flattening::restore);
  }

  private long @Nullable [] after(long[] w) {
    long[] next = child(w, null);
    for (long[] done = w; next == null && !Arrays.equals(done, u);) {
      long[] parent = parent(done);
      next = child(parent, done);
      done = parent;
    }
    return next;
  }

  /** The first child, or the one after the given one. */
  private long @Nullable [] child(long[] w, long @Nullable [] previous) {
    boolean passed = previous == null;
    for (Covers.Reflection reflection : Covers.UPPER.reflections(w, Integer.MAX_VALUE)) {
      long[] cover = reflection.applyTo(w);
      if (passed && Arrays.equals(parent(cover), w) && BruhatCounts.isBelow(cover, v)) {
        return cover;
      }
      passed |= Arrays.equals(cover, previous);
    }
    return null;
  }

  private long[] parent(long[] w) {
    // By the lifting property, a descent that u lacks can be undone without a comparison.
    for (int i = 0; i < w.length; i++) {
      if (Words.isDescent(w, i) && !Words.isDescent(u, i)) {
        long[] parent = w.clone();
        Words.swap(parent, i);
        return parent;
      }
    }
    Flattening near = new Flattening(u, w);
    long[] bottom = near.flatten(u);
    long[] top = near.flatten(w);
    return near.restore(Covers.LOWER.reflections(top, Integer.MAX_VALUE).stream().map(reflection -> reflection.applyTo(top))
        .filter(cover -> BruhatCounts.isBelow(bottom, cover)).findFirst().orElseThrow());
  }
}
