package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PartialGraphsTest extends OrderSamples {
  private static final WeightedDigraph ONES = graph(3, new Edge(1, 2, 1), new Edge(2, 3, 1), new Edge(1, 3, 1));

  private static WeightedDigraph graph(int n, Edge... edges) {
    return WeightedDigraph.ofEdges(n, List.of(edges));
  }

  private static Completion.Cycle cycle(Integer... vertices) {
    return new Completion.Cycle(List.of(vertices));
  }

  private static boolean has(long[] w, List<Edge> edges) {
    long[][] t = Oracle.graph(w);
    return edges.stream().allMatch(e -> w[e.from() - 1] < w[e.to() - 1] && t[e.from() - 1][e.to() - 1] == e.weight());
  }

  /** Holds the evidence to the definitions, and returns whether the answer is yes. */
  private static boolean check(int n, List<Edge> edges) {
    WeightedDigraph graph = WeightedDigraph.ofEdges(n, edges);
    Completion answer = PartialGraphs.complete(graph);
    if (answer instanceof Completion.Found yes) {
      long[] w = yes.permutation().window();
      assertThat(w.length == n && Oracle.isAffine(w) && fits(w) && has(w, edges)).as("%s", edges).isTrue();
    } else if (answer instanceof Completion.Cycle no) {
      List<Long> gains = new ArrayList<>();
      int at = no.vertices().get(0);
      for (Edge edge : no.edges(graph)) {
        assertThat(edges.contains(edge) && (edge.from() == at || edge.to() == at)).isTrue();
        long shifted = edge.weight() - (edge.from() > edge.to() ? 1 : 0);
        gains.add(edge.from() == at ? shifted : -shifted - 1);
        at = edge.from() + edge.to() - at;
      }
      assertThat(no.vertices()).doesNotHaveDuplicates().startsWith(at);
      assertThat(no.gains(graph)).isEqualTo(gains);
      assertThat(gains.stream().reduce(0L, Math::addExact)).isNotNegative();
    }
    return answer instanceof Completion.Found;
  }

  @Example
  void everySmallGraphIsCompletedExactlyIfSomeWindowHasIt() {
    for (int n = 1; n <= 4; n++) {
      // Each pair has no edge, or one either way with a weight below this.
      int weights = n < 4 ? 3 : 2;
      int states = 2 * weights + 1;
      List<long[][]> graphs = Coxeter.ball(n, 12).stream().map(w -> Oracle.graph(w.window())).toList();
      for (int code = 0; code < Math.pow(states, n * (n - 1) / 2); code += n < 4 ? 1 : 7) {
        List<Edge> edges = new ArrayList<>();
        for (int pair = 0, rest = code; pair < n * n; pair++) {
          int a = pair / n + 1;
          int b = pair % n + 1;
          int state = a < b ? rest % states : 0;
          rest /= a < b ? states : 1;
          if (state > 0) {
            edges.add(state > weights ? new Edge(b, a, state - weights) : new Edge(a, b, state - 1));
          }
        }
        assertThat(check(n, edges)).as("%s", edges).isEqualTo(graphs.stream().anyMatch(
            t -> edges.stream().allMatch(e -> Oracle.edge(t, e.from(), e.to()) && t[e.from() - 1][e.to() - 1] == e.weight())));
      }
    }
  }

  @Example
  void someEdgesOfAnyGraphAreCompletedAndASlipIsOftenFound() {
    Random random = new Random(1);
    int found = 0;
    for (int round = 0; round < 500; round++) {
      int n = 2 + random.nextInt(12);
      long[][] t = Oracle.graph(window(random, n, round % 2 == 0 ? 4 : (1L << 60) / n - 4));
      List<Edge> edges = new ArrayList<>();
      double share = random.nextDouble();
      IntStream.range(0, n * n).filter(i -> Oracle.edge(t, i / n + 1, i % n + 1) && random.nextDouble() < share)
          .forEach(i -> edges.add(new Edge(i / n + 1, i % n + 1, t[i / n][i % n])));
      assertThat(check(n, edges)).isTrue();
      if (!edges.isEmpty()) {
        Edge edge = edges.remove(random.nextInt(edges.size()));
        edges.add(new Edge(edge.from(), edge.to(), edge.weight() + 1 + random.nextInt(2)));
        found += check(n, edges) ? 0 : 1;
      }
    }
    assertThat(found).isBetween(100, 400);
  }

  @Property(seed = "1997")
  void loopsTwoWayAndZeroWeightEdgesAreNamed(@ForAll("digraphs") long[][] g) {
    int n = g.length;
    List<Edge> edges = IntStream.range(0, n * n).filter(i -> g[i / n][i % n] >= 0)
        .mapToObj(i -> new Edge(i / n + 1, i % n + 1, g[i / n][i % n])).toList();
    List<Certificate> faults = new ArrayList<>();
    for (Edge edge : edges) {
      int a = edge.to();
      int b = edge.from();
      if (a <= b && g[a - 1][b - 1] >= 0) {
        faults.add(a == b ? new Certificate.Loop(a) : new Certificate.TwoWay(a, b));
      } else if (a < b && edge.weight() == 0) {
        faults.add(new Certificate.ZeroWeight(a, b));
      }
    }
    if (PartialGraphs.complete(WeightedDigraph.ofEdges(n, edges)) instanceof Completion.BadEdge no) {
      assertThat(faults).contains(no.certificate());
    } else {
      assertThat(faults).isEmpty();
    }
  }

  @Property(seed = "1997")
  void aWholeGraphHasTheAnswerOfTheRecogniser(@ForAll("nearGraphs") long[][] t) {
    Completion answer = PartialGraphs.complete(WeightedDigraph.ofMatrix(t));
    assertThat(answer instanceof Completion.Found yes ? yes.permutation().window() : null)
        .isEqualTo(Oracle.windowOf(t).orElse(null));
  }

  /** The path 1, 2, ..., with the largest weight on each edge. */
  private static List<Edge> steepPath(int n, int edges) {
    return new ArrayList<>(IntStream.rangeClosed(1, edges).mapToObj(a -> new Edge(a, a + 1, (1L << 60) / n - 1)).toList());
  }

  @Example
  void sumsAlongPathsMayPassALong() {
    for (int n : new int[] {6, 17, 64, 200}) {
      List<Edge> edges = steepPath(n, n - 1);
      overLimit(() -> check(n, edges), "no cycle rules the edges out, but an entry");
      edges.add(new Edge(1, n, 5));
      assertThat(check(n, edges)).isFalse();
    }
    // Up one steep side and down the other, with the gain of the whole at -1, and then at 0.
    int n = 40;
    List<Edge> edges = steepPath(n, 20);
    IntStream.rangeClosed(22, n).forEach(a -> edges.add(new Edge(a, a - 1, (1L << 60) / n - 1)));
    edges.add(new Edge(1, n, (1L << 60) / n - 1));
    overLimit(() -> check(n, edges), "2^61");
    edges.set(n - 1, new Edge(1, n, (1L << 60) / n - 2));
    assertThat(check(n, edges)).isFalse();
  }

  @Example
  void freeVerticesMakeRoomForAWideWindow() {
    for (int n : new int[] {5, 6, 9, 50}) {
      assertThat(check(n, steepPath(n, 3))).isTrue();
      assertThat(check(n, steepPath(n, 4))).isTrue();
    }
    // Ten more vertices hang at the foot of the path. With too few free ones, the top is too far from the mean.
    for (int n : new int[] {15, 30}) {
      List<Edge> edges = steepPath(n, 4);
      IntStream.rangeClosed(6, 15).forEach(a -> edges.add(new Edge(1, a, 0)));
      Collections.reverse(edges);
      if (n == 15) {
        overLimit(() -> check(n, edges), "2^61");
      } else {
        assertThat(check(n, edges)).isTrue();
      }
    }
  }

  @Example
  void aCycleShowsItsArithmetic() {
    assertThat(PartialGraphs.complete(ONES)).isEqualTo(cycle(1, 2, 3));
    assertThat(cycle(1, 2, 3).edges(ONES)).hasToString("[1 -> 2: 1, 2 -> 3: 1, 1 -> 3: 1]");
    assertThat(cycle(1, 2, 3).explain(ONES)).isEqualTo(
        "The cycle 1, 2, 3 gains t~(1,2) + t~(2,3) - (t~(1,3) + 1) = 1 + 1 - 2 = 0,"
        + " but in an inversion graph every cycle gains less than 0. A step along an edge gains its shifted weight t~, and"
        + " a step against it loses t~ + 1.");
    WeightedDigraph square = graph(4, new Edge(3, 1, 2), new Edge(3, 4, 0), new Edge(4, 2, 9), new Edge(1, 2, 0));
    assertThat(cycle(1, 3, 4, 2).explain(square))
        .contains("gains -(t~(3,1) + 1) + t~(3,4) + t~(4,2) - (t~(1,2) + 1) = -2 + 0 + 8 - 1 = 5,");
    refuse(() -> cycle(3, 2, 1).explain(ONES), "Cycle[vertices=[3, 2, 1]] does not hold");
  }

  @Example
  void falseEvidenceIsRejected() {
    assertThat(List.of(cycle(1, 2, 3), cycle(2, 3, 1))).allMatch(no -> PartialGraphs.verify(ONES, no));
    assertThat(List.of(cycle(), cycle(1), cycle(1, 2), cycle(3, 2, 1), cycle(0, 2, 3), cycle(1, 2, 4), cycle(1, 2, 3, 1, 2, 3)))
        .noneMatch(no -> PartialGraphs.verify(ONES, no));
    WeightedDigraph path = graph(3, new Edge(1, 2, 1), new Edge(2, 3, 1));
    assertThat(PartialGraphs.verify(path, new Completion.Found(w(-2, 2, 6)))).isTrue();
    assertThat(List.of(cycle(1, 2, 3), new Completion.Found(w(1, 2, 3)), new Completion.Found(w(-2, 3, 8, 1)),
        new Completion.BadEdge(new Certificate.MissingEdge(1, 3)), new Completion.BadEdge(new Certificate.Loop(1)),
        new Completion.BadEdge(new Certificate.Triangle(1, 2, 3, 1, 1, 0))))
        .noneMatch(claim -> PartialGraphs.verify(path, claim));
    assertThat(PartialGraphs.verify(graph(2, new Edge(1, 2, 0)), new Completion.Found(w(2, 1)))).isFalse();
    assertThat(PartialGraphs.verify(graph(1, new Edge(1, 1, 0)), new Completion.Found(w(1)))).isFalse();
    assertThat(PartialGraphs.verify(graph(1, new Edge(1, 1, 0)), cycle(1))).isTrue();
    assertThatNullPointerException().isThrownBy(() -> new Completion.Found(null));
    assertThatNullPointerException().isThrownBy(() -> new Completion.BadEdge(null));
  }

  @Example
  void fewEdgesGivePlainWindows() {
    assertThat(PartialGraphs.complete(graph(4))).isEqualTo(new Completion.Found(w(1, 2, 3, 4)));
    assertThat(PartialGraphs.complete(graph(3, new Edge(3, 1, 2)))).hasToString("Found[permutation=(5, 0, 1)]");
  }
}
