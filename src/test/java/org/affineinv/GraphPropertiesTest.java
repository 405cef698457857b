package org.affineinv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;

@Tag("contracts")
class GraphPropertiesTest extends Samples {
  @Property(seed = "1997", tries = 100)
  void theGraphOfAWindowGivesItBack(@ForAll("hugeWindows") long[] w) {
    WeightedDigraph graph = AffinePermutation.of(w).inversionGraph();
    assertThat(graph.matrix()).isEqualTo(Oracle.graph(w));
    assertThat(graph.recognize()).isEqualTo(yes(w));
    assertThat(graph.verify(yes(w))).isTrue();
    assertThat(graph.vertexOrder()).isEqualTo(Oracle.order(w));
    assertThat(graph.inDegrees()).isEqualTo(AffinePermutation.of(w).inDegrees());
  }

  @Property(seed = "1997", tries = 500)
  void nearMissesAreJudgedAsTheDefinitionJudgesThem(@ForAll("nearGraphs") long[][] t) {
    WeightedDigraph graph = WeightedDigraph.ofMatrix(t);
    var window = Oracle.windowOf(t);
    Statistics.collect(window.isPresent());
    Statistics.coverage(checker -> List.of(true, false).forEach(v -> checker.check(v).percentage(p -> p > 20)));
    assertThat(graph.matrix()).isEqualTo(t);
    for (Verdict verdict : List.of(graph.recognize(), graph.recognizeByTriangles())) {
      assertThat(verdict.isRealizable()).isEqualTo(window.isPresent());
      assertThat(graph.verify(verdict)).isTrue();
      if (window.isPresent()) {
        assertThat(verdict).isEqualTo(yes(window.get()));
      } else if (reason(verdict) instanceof Certificate.Triangle path) {
        assertThat(Oracle.fails(t, path.a(), path.b(), path.c())).isTrue();
      } else {
        int a = reason(verdict).vertices().get(0);
        int b = reason(verdict).vertices().get(reason(verdict).vertices().size() - 1);
        assertThat(Math.min(t[a - 1][b - 1], t[b - 1][a - 1])).isPositive();
      }
    }
  }

  @Property(seed = "1997")
  void theCheckerAcceptsExactlyTheTrueCertificates(@ForAll("digraphs") long[][] g) {
    WeightedDigraph graph = WeightedDigraph.ofEdges(g.length, edges(g));
    boolean refuted = false;
    for (int a = 0; a <= g.length + 1; a++) {
      for (int b = 0; b <= g.length + 1; b++) {
        boolean inside = has(g, a) && has(g, b);
        boolean forward = inside && g[a - 1][b - 1] >= 0;
        boolean backward = inside && g[b - 1][a - 1] >= 0;
        refuted |= check(graph, new Certificate.Loop(a), has(g, a) && g[a - 1][a - 1] >= 0);
        refuted |= check(graph, new Certificate.MissingEdge(a, b), inside && a != b && !forward && !backward);
        refuted |= check(graph, new Certificate.TwoWay(a, b), a != b && forward && backward);
        refuted |= check(graph, new Certificate.ZeroWeight(a, b), backward && a < b && weight(g, a, b) + weight(g, b, a) == 0);
        for (int c = 0; c <= g.length + 1; c++) {
          long sum = weight(g, a, c) - weight(g, a, b) - weight(g, b, c) - (a > c ? 1 : 0) + (a > b ? 1 : 0) + (b > c ? 1 : 0);
          boolean fails = forward && has(g, c) && g[b - 1][c - 1] >= 0 && sum != 0 && sum != 1;
          refuted |= check(graph, new Certificate.Triangle(a, b, c, weight(g, a, b), weight(g, b, c), weight(g, a, c)), fails);
        }
      }
    }
    assertThat(graph.recognize().isRealizable()).isEqualTo(!refuted);
    assertThat(graph.verify(graph.recognize())).isTrue();
    assertThat(graph.edges()).containsExactlyElementsOf(edges(g));
  }

  private static boolean check(WeightedDigraph graph, Certificate claim, boolean holds) {
    assertThat(graph.verify(no(claim))).as("%s", claim).isEqualTo(holds);
    return holds;
  }

  private static boolean has(long[][] g, int a) {
    return 1 <= a && a <= g.length;
  }

  private static long weight(long[][] g, int a, int b) {
    return has(g, a) && has(g, b) ? Math.max(0, g[a - 1][b - 1]) : 0;
  }

  private static List<Edge> edges(long[][] g) {
    List<Edge> edges = new ArrayList<>();
    for (int a = 0; a < g.length; a++) {
      for (int b = 0; b < g.length; b++) {
        if (g[a][b] >= 0) {
          edges.add(new Edge(a + 1, b + 1, g[a][b]));
        }
      }
    }
    return edges;
  }

  @Property(seed = "1997")
  void theCubicTestReturnsTheFirstFailingPath(@ForAll("nearGraphs") long[][] t) {
    WeightedDigraph graph = WeightedDigraph.ofMatrix(t);
    int n = t.length;
    var first = IntStream.range(0, n * n * n).mapToObj(i -> List.of(i / n / n + 1, i / n % n + 1, i % n + 1))
        .filter(path -> Oracle.fails(t, path.get(0), path.get(1), path.get(2))).findFirst();
    if (graph.tournamentFailure().isEmpty() && first.isPresent()) {
      assertThat(reason(graph.recognizeByTriangles()).vertices()).isEqualTo(first.get());
    }
  }

  @Property(seed = "1997")
  void onlyTheRightWindowIsAccepted(@ForAll("nearGraphs") long[][] t, @ForAll("windows") long[] w) {
    assertThat(WeightedDigraph.ofMatrix(t).verify(yes(w))).isEqualTo(Arrays.deepEquals(Oracle.graph(w), t));
  }

  @Property(seed = "1997")
  void zeroEdgesMayBeLeftOut(@ForAll("nearGraphs") long[][] t) {
    WeightedDigraph graph = WeightedDigraph.ofMatrix(t);
    WeightedDigraph completed = WeightedDigraph.ofEdgesCompleted(t.length, graph.edges().filter(e -> e.weight() > 0).toList());
    assertThat(completed).isEqualTo(graph).hasSameHashCodeAs(graph);
    assertThat(completed.recognize()).isEqualTo(graph.recognize());
  }
}
