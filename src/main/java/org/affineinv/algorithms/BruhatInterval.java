package org.affineinv.algorithms;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The windows from u to v in Bruhat order, where u is at most v. Only they and their covers are ever made. */
public record BruhatInterval(long[] u, long[] v) {
  /** The number of each of so many lengths, from that of u up. It goes down from v by covers, and holds two lengths at a time. */
  public long[] ranks(int lengths, Work work) {
    long[] ranks = new long[lengths];
    Packing packing = new Packing(v);
    Tally layer = new Tally(packing.longs(), 0);
    layer.add(packing.pack(v));
    for (int rank = lengths - 1; rank >= 0; rank--) {
      Tally below = layer.successor();
      for (int index = 0; index < layer.size(); index++) {
        long[] w = packing.unpack(layer.row(index));
        if (BruhatCounts.isBelow(u, w)) {
          work.spend(w.length);
          ranks[rank]++;
          for (Covers.Reflection reflection : Covers.LOWER.reflections(w, Integer.MAX_VALUE)) {
            below.add(packing.pack(reflection.applyTo(w)));
          }
        }
      }
      layer = below;
    }
    return ranks;
  }

  /**
   * Walks round the tree in which the parent of a window is its first lower cover in the interval. That remembers nothing,
   * so a list that has begun never runs out of memory.
   */
  public Stream<long[]> stream() {
    return Stream.iterate(u.clone(), Objects::nonNull, this::after);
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
      if (passed && BruhatCounts.isBelow(cover, v) && Arrays.equals(parent(cover), w)) {
        return cover;
      }
      passed |= Arrays.equals(cover, previous);
    }
    return null;
  }

  private long[] parent(long[] w) {
    List<Covers.Reflection> lower = Covers.LOWER.reflections(w, Integer.MAX_VALUE);
    return lower.stream().map(reflection -> reflection.applyTo(w)).filter(cover -> BruhatCounts.isBelow(u, cover))
        .findFirst().orElseThrow();
  }
}
