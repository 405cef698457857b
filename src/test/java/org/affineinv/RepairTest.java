package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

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
        + " become 1 -> 2: 0, no edge becomes 1 -> 3: 0, 3 -> 2: 0 becomes 2 -> 3: 0]");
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
