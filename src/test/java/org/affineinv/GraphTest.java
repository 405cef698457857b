package org.affineinv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;

class GraphTest extends Samples {
  private static final long[][] ALL_ONES = {{0, 1, 1}, {0, 0, 1}, {0, 0, 0}};

  @Example
  void theFiguresGiveTheirWindows() {
    WeightedDigraph first = WeightedDigraph.ofEdges(4, List.of(new Edge(3, 4, 0), new Edge(4, 1, 1), new Edge(1, 2, 0),
        new Edge(3, 1, 2), new Edge(4, 2, 1), new Edge(3, 2, 2)));
    WeightedDigraph second = WeightedDigraph.ofEdges(4, List.of(new Edge(3, 4, 1), new Edge(4, 1, 1), new Edge(1, 2, 1),
        new Edge(3, 1, 3), new Edge(4, 2, 2), new Edge(3, 2, 4)));
    assertThat(first.recognize()).isEqualTo(yes(FIGURE_1));
    assertThat(second.recognize()).isEqualTo(yes(4, 9, -5, 2));
    assertThat(first.tournamentFailure()).isEmpty();
    assertThat(first.n()).isEqualTo(4);
    assertThat(List.of(first.shiftedWeight(3, 1), first.shiftedWeight(2, 1), first.shiftedWeight(1, 1)))
        .containsExactly(1L, -1L, 0L);
    assertThat(first).isNotEqualTo(second).isNotEqualTo("graph").isNotEqualTo(first.induced(1, 2));
    assertThat(first.hashCode()).isNotEqualTo(second.hashCode());
    assertThat(first.induced(4, 2)).hasToString("graph on 1..2 [2 -> 1: 1]");
  }

  @Example
  void theAllOnesTriangleIsRefusedWithItsArithmetic() {
    WeightedDigraph graph = WeightedDigraph.ofMatrix(ALL_ONES);
    assertThat(reason(graph.recognize()).explain()).isEqualTo("The path 1 -> 2 -> 3 breaks the triangle condition: "
        + "t~(1,3) - t~(1,2) - t~(2,3) = 1 - 1 - 1 = -1, which is not 0 or 1.");
    assertThat(graph.verify(no(new Certificate.Triangle(1, 2, 3, 1, 1, 5)))).isFalse();
    assertThat(new Certificate.Triangle(3, 1, 2, 2, 0, 5).explain()).contains("= (5 - 1) - (2 - 1) - 0 = 3,");
  }

  @Example
  void flawsOfTheEdgesAreAnswers() {
    assertThat(flaw(new Edge(1, 2, 0), new Edge(2, 2, 0)).explain()).startsWith("There is a loop at vertex 2,");
    assertThat(flaw().explain()).startsWith("There is no edge between 1 and 2,");
    assertThat(flaw(new Edge(1, 2, 0), new Edge(2, 1, 3)).explain()).startsWith("Both 1 -> 2 and 2 -> 1 are edges");
    assertThat(flaw(new Edge(2, 1, 0)).explain()).startsWith("The edge 2 -> 1 has weight 0,").endsWith("be 1 -> 2.");
    WeightedDigraph downward = WeightedDigraph.ofEdgesCompleted(2, List.of(new Edge(2, 1, 0)));
    assertThat(downward.recognize()).isEqualTo(no(new Certificate.ZeroWeight(1, 2)));
    assertThat(downward.verify(yes(1, 2))).isFalse();
    assertThat(downward).isNotEqualTo(WeightedDigraph.ofEdgesCompleted(2, List.of()));
  }

  @Example
  void theZeroWeightConditionSaysNothingOfAPairThatHasAWeight() {
    WeightedDigraph graph = WeightedDigraph.ofEdges(2, List.of(new Edge(1, 2, 5), new Edge(2, 1, 0)));
    assertThat(graph.verify(no(new Certificate.ZeroWeight(1, 2)))).isFalse();
    assertThat(PartialGraphs.verify(graph, new Completion.BadEdge(new Certificate.ZeroWeight(1, 2)))).isFalse();
    assertThat(graph.verify(no(new Certificate.TwoWay(1, 2)))).isTrue();
  }

  @Example
  void aFlawOfTheEdgesComesBeforeAnEarlierTriangle() {
    long[][] t = {{0, 1, 1, 0, 0}, {0, 0, 1, 0, 0}, {0, 0, 0, 0, 0}, {0, 0, 0, 0, 1}, {0, 0, 0, 1, 0}};
    assertThat(WeightedDigraph.ofMatrix(t).tournamentFailure()).contains(new Certificate.TwoWay(4, 5));
  }

  @Example
  void edgesNeedNotTellTheirNumber() {
    WeightedDigraph graph = AffinePermutation.of(14, -8, 3, 21, -15, 6, 7, 8, 10, 9).inversionGraph();
    assertThat(WeightedDigraph.ofEdges(10, () -> graph.edges().iterator())).isEqualTo(graph);
  }

  private static Certificate flaw(Edge... edges) {
    return WeightedDigraph.ofEdges(2, List.of(edges)).tournamentFailure().orElseThrow();
  }

  @Example
  void aLateFlawOfALargerGraphIsFound() {
    Random random = new Random(1);
    for (int n : new int[] {57, 300}) {
      long[] w = window(random, n, 5);
      long[][] t = Oracle.graph(w);
      assertThat(WeightedDigraph.ofMatrix(t).recognize()).isEqualTo(yes(w));
      t[n - 2][n - 1] += 3;
      assertThat(reason(WeightedDigraph.ofMatrix(t).recognize()).vertices()).contains(n - 1, n);
      long[][] both = Oracle.graph(w);
      both[0][n - 1] = 1;
      both[n - 1][0] = 1;
      assertThat(WeightedDigraph.ofMatrix(both).recognize()).isEqualTo(no(new Certificate.TwoWay(1, n)));
    }
  }

  @Example
  void aGraphKeepsNoHoldOnItsMatrix() {
    for (long[][] t : List.of(new long[][] {{0, 1}, {0, 0}}, new long[][] {{0, 1}, {1, 0}})) {
      WeightedDigraph graph = WeightedDigraph.ofMatrix(t);
      t[0][1] = 7;
      assertThat(graph.weight(1, 2)).isEqualTo(1);
    }
  }

  @Example
  void theLimitOnWeightsIsExact() {
    long most = (1L << 59) - 1;
    assertThat(WeightedDigraph.ofMatrix(new long[][] {{0, most}, {0, 0}}).recognize()).isEqualTo(yes(1 - most, 2 + most));
    assertThat(WeightedDigraph.ofEdges(2, List.of(new Edge(2, 1, most))).recognize()).isEqualTo(yes(1 + most, 2 - most));
    assertThatThrownBy(() -> WeightedDigraph.ofMatrix(new long[][] {{0, 0}, {most + 1, 0}}))
        .isInstanceOf(LimitExceededException.class).hasMessageContainingAll("2 -> 1", "2^60");
    assertThatThrownBy(() -> WeightedDigraph.ofEdges(2, List.of(new Edge(1, 2, most + 1))))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> AffinePermutation.of(2 + most, 1 - most).inversionGraph())
        .isInstanceOf(LimitExceededException.class);
  }

  @Example
  void theLimitIsExactWhereNDoesNotDivideIt() {
    long most = (1L << 60) / 3 - 1;
    long[][] t = {{0, 0, most}, {0, 0, most}, {0, 0, 0}};
    assertThat(WeightedDigraph.ofMatrix(t).recognize().isRealizable()).isTrue();
    refuse(() -> WeightedDigraph.ofMatrix(new long[][] {{0, 0, most}, {0, 0, most + 1}, {0, 0, 0}}), "2 -> 3");
  }

  @Example
  void malformedInputIsRefused() {
    refuse(() -> WeightedDigraph.ofMatrix(new long[0][]), "at least 1");
    refuse(() -> WeightedDigraph.ofMatrix(new long[10_001][]), "limit of 10000");
    refuse(() -> WeightedDigraph.ofMatrix(new long[][] {{0, 0}, {0}}), "row 2 has 1");
    refuse(() -> WeightedDigraph.ofMatrix(new long[2][3]), "row 1 has 3 entries, not 2");
    refuse(() -> WeightedDigraph.ofEdges(0, List.of()), "at least 1");
    assertThatNullPointerException().isThrownBy(() -> WeightedDigraph.ofMatrix(new long[2][]));
    refuse(() -> WeightedDigraph.ofMatrix(new long[][] {{0, -1}, {0, 0}}), "1 -> 2 is -1");
    refuse(() -> WeightedDigraph.ofEdges(10_001, List.of()), "limit of 10000");
    refuse(() -> WeightedDigraph.ofEdges(2, List.of(new Edge(1, 3, 0))), "vertex 3 is not in 1..2");
    refuse(() -> WeightedDigraph.ofEdges(2, List.of(new Edge(0, 1, 0))), "vertex 0");
    refuse(() -> WeightedDigraph.ofEdges(2, List.of(new Edge(1, 2, -1))), "negative");
    refuse(() -> WeightedDigraph.ofEdges(2, List.of(new Edge(1, 2, 0), new Edge(1, 2, 0))), "twice");
    refuse(() -> WeightedDigraph.ofMatrix(ALL_ONES).induced(1, 1), "twice");
    refuse(() -> WeightedDigraph.ofMatrix(ALL_ONES).induced(), "at least one");
    refuse(() -> AffinePermutation.identity(10_001).inversionGraph(), "limit of 10000");
    refuse(() -> new Certificate.Triangle(1, 2, 3, 0, 0, -1), "negative");
    refuse(() -> WeightedDigraph.ofMatrix(new long[10_000][0]), "row 1 has 0");
    assertThatNullPointerException().isThrownBy(() -> new Verdict.Realizable(null));
    assertThatNullPointerException().isThrownBy(() -> new Verdict.NotRealizable(null));
  }

  static void refuse(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }
}
