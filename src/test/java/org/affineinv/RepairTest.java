package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class RepairTest extends OrderSamples {
  private static List<Edge> between(WeightedDigraph graph, int a, int b) {
    return graph.edges().filter(edge -> Math.min(edge.from(), edge.to()) == a && Math.max(edge.from(), edge.to()) == b).toList();
  }

  private static long distance(long[][] s, long[][] t) {
    return IntStream.range(0, s.length)
        .mapToLong(a -> IntStream.rangeClosed(0, a).filter(b -> s[a][b] != t[a][b] || s[b][a] != t[b][a]).count()).sum();
  }

  /** Whether dropping so many of the edges from this one on leaves some that can be completed. */
  private static boolean canDrop(int n, List<Edge> edges, int from, int drops) {
    if (drops == 0) {
      return PartialGraphs.complete(WeightedDigraph.ofEdges(n, edges)) instanceof Completion.Found;
    }
    return IntStream.range(from, edges.size())
        .anyMatch(i -> canDrop(n, edges.stream().filter(edge -> edge != edges.get(i)).toList(), i, drops - 1));
  }

  @Example
  void aSlipInFigure2IsFound() {
    WeightedDigraph graph = WeightedDigraph.ofMatrix(new long[][] {{0, 1, 0, 0}, {0, 0, 0, 0}, {3, 6, 0, 1}, {1, 2, 0, 0}});
    assertThat(Repair.of(graph, 1).orElseThrow()).hasToString("[3 -> 2: 6 becomes 3 -> 2: 4], which gives (4, 9, -5, 2)");
    assertThat(Repair.of(graph, 0)).isEmpty();
  }

  /** How far the signed weights move, in all. */
  private static long size(long[][] s, long[][] t) {
    return IntStream.range(0, s.length)
        .mapToLong(a -> IntStream.range(0, a).mapToLong(b -> Math.abs(s[a][b] - s[b][a] - t[a][b] + t[b][a])).sum()).sum();
  }

  private static List<AffinePermutation> windows(int n, long most, Edge... edges) {
    return Repair.all(WeightedDigraph.ofEdges(n, List.of(edges)), 9).limit(most).map(Repair::permutation).toList();
  }

  @Example
  void allRepairsAreThoseOfBruteForceAndTheSmallestComeFirst() {
    // Three steps of a weight up to 2 cannot force one over 8.
    List<long[][]> graphs = new AffineSymmetricGroup(4).upToWeight(8).map(w -> Oracle.graph(w.window())).toList();
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      long[][] t = new long[4][4];
      for (int a = 0; a < 4; a++) {
        for (int b = 0; b < a; b++) {
          int signed = random.nextInt(5) - 2;
          t[a][b] = Math.max(0, signed);
          t[b][a] = Math.max(0, -signed);
        }
      }
      long[] distances = graphs.stream().mapToLong(s -> distance(s, t)).toArray();
      long fewest = Arrays.stream(distances).min().orElseThrow();
      List<Repair> all = Repair.all(WeightedDigraph.ofMatrix(t), 3).limit(200).toList();
      assertThat(all.stream().map(Repair::permutation)).containsExactlyInAnyOrderElementsOf(IntStream.range(0, distances.length)
          .filter(i -> distances[i] == fewest).mapToObj(i -> w(Oracle.windowOf(graphs.get(i)).orElseThrow())).toList());
      assertThat(all.stream().map(repair -> size(t, Oracle.graph(repair.permutation().window()))).toList()).isSorted();
      assertThat(all).allMatch(repair -> repair.isUnique() == (all.size() == 1));
    }
  }

  @Example
  void aTieIsNotPassedOver() {
    assertThat(windows(4, 9, new Edge(3, 4, 1), new Edge(4, 1, 1), new Edge(1, 2, 1), new Edge(3, 1, 4), new Edge(4, 2, 2),
        new Edge(3, 2, 4))).contains(w(4, 9, -5, 2), w(3, 9, -4, 2)).startsWith(w(4, 9, -5, 2));
  }

  @Example
  void aRepairOverTheLimitTiesButDoesNotStandInTheWay() {
    long most = 384307168202282324L;
    WeightedDigraph graph = WeightedDigraph.ofEdges(3, List.of(new Edge(2, 1, 192153584101141160L), new Edge(3, 1, most - 6),
        new Edge(3, 2, most)));
    assertThat(Repair.all(graph, 3).limit(9)).hasSize(4).noneMatch(Repair::isUnique);
    for (int sign : new int[] {1, -1}) {
      // The missing edge could have the weight most, or 1 more.
      List<Edge> path = sign > 0 ? List.of(new Edge(1, 2, most - 1), new Edge(2, 3, 1))
          : List.of(new Edge(2, 1, most - 1), new Edge(3, 2, 2));
      assertThat(Repair.all(WeightedDigraph.ofEdges(3, path), 3).limit(9)).hasSize(1).noneMatch(Repair::isUnique);
    }
    overLimit(() -> windows(3, 9, new Edge(1, 2, most), new Edge(2, 3, 1)), "each smallest repair has a weight over");
  }

  @Example
  void aFreePairGetsEveryWeightInTurn() {
    assertThat(windows(2, 5)).startsWith(w(1, 2)).containsExactlyInAnyOrder(w(1, 2), w(0, 3), w(2, 1), w(-1, 4), w(3, 0));
    assertThat(windows(2, 2, new Edge(1, 2, 5), new Edge(2, 1, 3))).containsExactlyInAnyOrder(w(-4, 7), w(4, -1));
    // With 78 edges missing, the first repair still comes at once.
    List<Edge> path = IntStream.range(1, 14).mapToObj(a -> new Edge(a, a + 1, 1)).toList();
    assertThat(Repair.of(WeightedDigraph.ofEdges(14, path), 78).orElseThrow().permutation().inversionGraph().weight(1, 14))
        .isEqualTo(13);
  }

  @Example
  void noFewerChangesWouldDo() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int n = 1 + trial % 6;
      long[][] t = Oracle.graph(window(random, n, 3));
      for (int slip = 0; slip < trial % 7 && n > 1; slip++) {
        int a = random.nextInt(n);
        int b = (a + 1 + random.nextInt(n - 1)) % n;
        t[a][b] = random.nextInt(5);
        t[b][a] = 0;
      }
      WeightedDigraph graph = WeightedDigraph.ofMatrix(t);
      Repair repair = Repair.of(graph, 9).orElseThrow();
      int changes = repair.changes().size();
      assertThat(distance(t, Oracle.graph(repair.permutation().window()))).isEqualTo(changes);
      assertThat(changes == 0 || !canDrop(n, graph.edges().toList(), 0, changes - 1)).isTrue();
      for (Repair.Change change : repair.changes()) {
        Edge old = change.before().get(0);
        int a = Math.min(old.from(), old.to());
        int b = Math.max(old.from(), old.to());
        assertThat(change)
            .isEqualTo(new Repair.Change(between(graph, a, b), between(repair.permutation().inversionGraph(), a, b)));
      }
    }
  }

  @Example
  void whatNoTournamentHasMustChange() {
    WeightedDigraph graph = WeightedDigraph.ofEdges(3, List.of(new Edge(1, 1, 2), new Edge(1, 2, 1), new Edge(2, 1, 1),
        new Edge(3, 2, 0)));
    assertThat(Repair.of(graph, 4).orElseThrow().changes()).hasToString("[1 -> 1: 2 becomes no edge, 1 -> 2: 1 and 2 -> 1: 1"
        + " become 2 -> 1: 1, no edge becomes 1 -> 3: 0, 3 -> 2: 0 becomes 2 -> 3: 0]");
    assertThat(Repair.of(graph, 3)).isEmpty();
  }

  @Example
  void slipsInALargeGraphAreFound() {
    long[] window = window(new Random(1), 40, 1L << 40);
    long[][] t = Oracle.graph(window);
    List<Integer> order = Oracle.order(window);
    for (int i = 0; i < 8; i++) {
      t[order.get(i) - 1][order.get(20 + i) - 1] += 5;
    }
    assertThat(Repair.of(WeightedDigraph.ofMatrix(t), 8).orElseThrow().permutation()).isEqualTo(w(window));
    assertThat(Repair.of(WeightedDigraph.ofMatrix(t), 7)).isEmpty();
  }

  @Example
  void limitsAreNamed() {
    overLimit(() -> Repair.of(WeightedDigraph.ofMatrix(new long[1001][1001]), 3), "limit of 1000");
    refuse(() -> Repair.of(WeightedDigraph.ofMatrix(new long[1][1]), -1), "negative");
  }
}
