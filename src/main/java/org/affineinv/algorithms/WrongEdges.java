package org.affineinv.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the fewest edges of a partial graph to drop, so that the rest can be completed. A cycle whose gain is at least 0
 * has a wrong edge, so the search drops each of its edges in turn, and allows one more drop at a time.
 */
public final class WrongEdges {
  /** The gain of a pair that has no edge. */
  public static final long UNKNOWN = Long.MIN_VALUE;

  private record Step(int from, int to, long gain) {}

  private final long[][] gain;
  private final Work work;
  /** The edges whose dropping an earlier branch has tried in full. */
  private final boolean[][] kept;

  private WrongEdges(long[][] gain, Work work) {
    this.gain = gain;
    this.work = work;
    kept = new boolean[gain.length][gain.length];
  }

  /**
   * A completion of what is left after the fewest drops, or nothing if that takes more than so many.
   *
   * @param gain of the step from each index to each other, as in {@link Gains}. It is used as work space
   */
  public static Optional<Levels> dropFewest(long[][] gain, int most, Work work) {
    WrongEdges search = new WrongEdges(gain, work);
    for (int drops = 0; drops <= most; drops++) {
      Optional<Levels> found = search.drop(drops);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Levels> drop(int drops) {
    Placing placing = place();
    if (placing instanceof Levels levels) {
      return Optional.of(levels);
    }
    List<Step> suspects = suspects((Circuit) placing);
    if (needsMoreThan(drops, suspects)) {
      return Optional.empty();
    }
    for (Step step : suspects) {
      forget(step);
      Optional<Levels> found = drop(drops - 1);
      if (found.isPresent()) {
        return found;
      }
      restore(step);
      keep(step, true);
    }
    suspects.forEach(step -> keep(step, false));
    return Optional.empty();
  }

  /** Cycles that share no suspect need a drop each. */
  private boolean needsMoreThan(int drops, List<Step> suspects) {
    if (drops == 0 || suspects.isEmpty()) {
      return true;
    }
    suspects.forEach(this::forget);
    boolean more = place() instanceof Circuit another && needsMoreThan(drops - 1, suspects(another));
    suspects.forEach(this::restore);
    return more;
  }

  private Placing place() {
    int n = gain.length;
    // The constant stands for what a search costs on the smallest graph.
    work.spend(n * n + 100);
    int[][] ends = new int[n][];
    long[][] gains = new long[n][];
    int[] end = new int[n];
    long[] known = new long[n];
    for (int a = 0; a < n; a++) {
      int count = 0;
      for (int b = 0; b < n; b++) {
        if (gain[a][b] != UNKNOWN) {
          end[count] = b;
          known[count++] = gain[a][b];
        }
      }
      ends[a] = Arrays.copyOf(end, count);
      gains[a] = Arrays.copyOf(known, count);
    }
    return new Gains(ends, gains).lowest();
  }

  /** The edges of a short cycle within this one that may still be dropped. */
  private List<Step> suspects(Circuit circuit) {
    List<Integer> cycle = shortened(circuit.vertices().stream().map(vertex -> vertex - 1).toList());
    List<Step> suspects = new ArrayList<>();
    for (int i = 0; i < cycle.size(); i++) {
      int a = cycle.get(i);
      int b = cycle.get((i + 1) % cycle.size());
      if (!kept[a][b]) {
        suspects.add(new Step(a, b, gain[a][b]));
      }
    }
    return suspects;
  }

  /** A chord cuts a cycle into two whose gains add up to 1 less, so one of them still gains at least 0. */
  private List<Integer> shortened(List<Integer> cycle) {
    List<Integer> rest = new ArrayList<>(cycle.subList(0, 2));
    for (int c : cycle.subList(2, cycle.size())) {
      int a = rest.get(rest.size() - 2);
      int b = rest.get(rest.size() - 1);
      if (gain[c][a] != UNKNOWN) {
        if (gain[a][b] + gain[b][c] + gain[c][a] >= 0) {
          return List.of(a, b, c);
        }
        rest.remove(rest.size() - 1);
      }
      rest.add(c);
    }
    return rest;
  }

  private void forget(Step step) {
    gain[step.from][step.to] = UNKNOWN;
    gain[step.to][step.from] = UNKNOWN;
  }

  private void restore(Step step) {
    gain[step.from][step.to] = step.gain;
    gain[step.to][step.from] = -1 - step.gain;
  }

  private void keep(Step step, boolean keep) {
    kept[step.from][step.to] = keep;
    kept[step.to][step.from] = keep;
  }
}
