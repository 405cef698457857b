package org.affineinv.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * Arcs that say which of the indices 0, ..., n - 1 must come before which.
 *
 * @param successors asked more than once, so that dense arcs need not be stored
 */
record Precedence(int n, IntFunction<int[]> successors) {
  /** Places the indices in the order that always takes the smallest one it can, or finds a cycle of the arcs. */
  Placing smallestFirst(Function<int[], Levels> place) {
    return sort(free -> free.nextSetBit(0), place);
  }

  /** The same, with the largest. */
  Placing largestFirst(Function<int[], Levels> place) {
    return sort(free -> free.previousSetBit(n), place);
  }

  private Placing sort(ToIntFunction<BitSet> choice, Function<int[], Levels> place) {
    int[] waiting = new int[n];
    for (int a = 0; a < n; a++) {
      for (int b : successors.apply(a)) {
        waiting[b]++;
      }
    }
    BitSet free = new BitSet(n);
    for (int a = 0; a < n; a++) {
      free.set(a, waiting[a] == 0);
    }
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      if (free.isEmpty()) {
        return circuit(waiting);
      }
      order[i] = choice.applyAsInt(free);
      free.clear(order[i]);
      for (int b : successors.apply(order[i])) {
        if (--waiting[b] == 0) {
          free.set(b);
        }
      }
    }
    return place.apply(order);
  }

  /** Each index that still waits does so for another that waits. */
  private Circuit circuit(int[] waiting) {
    int[] parent = new int[n];
    Arrays.fill(parent, Circuit.NONE);
    for (int a = 0; a < n; a++) {
      if (waiting[a] > 0) {
        for (int b : successors.apply(a)) {
          parent[b] = a;
        }
      }
    }
    return Circuit.among(parent).orElseThrow();
  }
}
