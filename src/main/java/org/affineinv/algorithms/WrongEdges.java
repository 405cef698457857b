package org.affineinv.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A partial graph, from which some edges are to be dropped. A cycle whose gain is at least 0 has a wrong edge. */
public final class WrongEdges {
  /** The gain of a pair that has no edge. */
  public static final long UNKNOWN = Long.MIN_VALUE;

  record Step(int from, int to, long gain) {}

  private final long[][] gain;
  private final Work work;
  /** The edges that may not be dropped. */
  private final boolean[][] kept;

  /** Copies the gain of the step from each index to each other, which is as in {@link Gains}. */
  WrongEdges(long[][] gain, Work work) {
    this.gain = Arrays.stream(gain).map(long[]::clone).toArray(long[][]::new);
    this.work = work;
    kept = new boolean[gain.length][gain.length];
  }

  /** Cycles that share no suspect need a drop each. */
  boolean needsMoreThan(int drops, List<Step> suspects) {
    if (drops == 0 || suspects.isEmpty()) {
      return true;
    }
    suspects.forEach(this::forget);
    boolean more = steps().lowest() instanceof Circuit another && needsMoreThan(drops - 1, suspects(another));
    suspects.forEach(this::set);
    return more;
  }

  /** The steps that are known. It spends the work of a search on them. */
  Gains steps() {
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
    return new Gains(ends, gains);
  }

  /** The edges of a short cycle within this one that may still be dropped. */
  List<Step> suspects(Circuit circuit) {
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

  void forget(Step step) {
    gain[step.from][step.to] = UNKNOWN;
    gain[step.to][step.from] = UNKNOWN;
  }

  void set(Step step) {
    gain[step.from][step.to] = step.gain;
    gain[step.to][step.from] = -1 - step.gain;
  }

  void keep(Step step) {
    kept[step.from][step.to] = true;
    kept[step.to][step.from] = true;
  }
}
