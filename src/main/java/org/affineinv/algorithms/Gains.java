package org.affineinv.algorithms;

import java.util.Arrays;
import java.util.Optional;

/**
 * The steps along the given edges of a partial graph, in both directions. A step from a to b with gain g asks that
 * w(b) - w(a) be over n g: that b be more than g levels above a, or exactly g and of a higher rank.
 *
 * @param ends for each index, those that it is joined to
 * @param gain of each of these steps, at most 2<sup>60</sup> / n in absolute value
 */
public record Gains(int[][] ends, long[][] gain) {
  /** The least levels that are not negative, with ranks, or else a cycle whose gain is at least 0. Takes O(n m). */
  public Placing lowest() {
    int n = ends.length;
    long[] level = new long[n];
    int[] parent = new int[n];
    Arrays.fill(parent, Circuit.NONE);
    long[] passedOn = new long[n];
    Arrays.fill(passedOn, -1);
    // Bellman and Ford's rounds. While the parents have no cycle, a level is at most the gain of a path, and one more
    // round adds at most n steps. So levels stay within 2^61, though n times a level does not fit a long.
    while (raise(level, passedOn, parent)) {
      Optional<Circuit> positive = Circuit.among(parent);
      if (positive.isPresent()) {
        return positive.get();
      }
    }
    // A cycle of tight steps has gain 0.
    return new Precedence(n, a -> tightSteps(a, level)).smallestFirst(order -> Levels.inOrder(level, order));
  }

  /** For steps that have a solution, the greatest gain of a path from a to b, or Long.MIN_VALUE if there is no path. */
  long greatest(int a, int b) {
    long[] level = new long[ends.length];
    Arrays.fill(level, Long.MIN_VALUE);
    long[] passedOn = level.clone();
    level[a] = 0;
    for (boolean raised = true; raised;) {
      raised = raise(level, passedOn, new int[ends.length]);
    }
    return level[b];
  }

  private boolean raise(long[] level, long[] passedOn, int[] parent) {
    boolean raised = false;
    for (int a = 0; a < ends.length; a++) {
      if (passedOn[a] == level[a]) {
        continue;
      }
      passedOn[a] = level[a];
      for (int i = 0; i < ends[a].length; i++) {
        int b = ends[a][i];
        if (level[b] < level[a] + gain[a][i]) {
          level[b] = level[a] + gain[a][i];
          parent[b] = a;
          raised = true;
        }
      }
    }
    return raised;
  }

  private int[] tightSteps(int a, long[] level) {
    int[] tight = new int[ends[a].length];
    int count = 0;
    for (int i = 0; i < tight.length; i++) {
      tight[count] = ends[a][i];
      count += level[ends[a][i]] == level[a] + gain[a][i] ? 1 : 0;
    }
    return Arrays.copyOf(tight, count);
  }

  /** The steps that -w has to meet. */
  Gains negated() {
    return new Gains(ends, Arrays.stream(gain).map(row -> Arrays.stream(row).map(g -> -1 - g).toArray()).toArray(long[][]::new));
  }
}
