package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class WeightBoundsTest extends OrderSamples {
  private static WeightedDigraph path(int n, long weight) {
    return WeightedDigraph.ofEdges(n, IntStream.range(1, n).mapToObj(a -> new Edge(a, a + 1, weight)).toList());
  }

  private static void check(WeightBounds bounds, List<AffinePermutation> all, Predicate<long[][]> within) {
    List<AffinePermutation> expected = all.stream().filter(w -> within.test(Oracle.graph(w.window()))).toList();
    assertThat(bounds.stream().limit(2000).toList()).isEqualTo(expected);
    assertThat(bounds.count()).isEqualTo(expected.size());
    assertThat(bounds.isFinite()).isTrue();
  }

  @Example
  void boundsAndCompletionsAreThoseOfTheDefinition() {
    Random random = new Random(1);
    for (int n = 1; n <= 5; n++) {
      int most = n == 5 ? 1 : 2;
      List<AffinePermutation> all = new AffineSymmetricGroup(n).upToWeight(most).limit(2000).toList();
      for (int trial = 0; trial < 25; trial++) {
        Map<Integer, Edge> edges = new HashMap<>();
        WeightBounds bounds = WeightBounds.none(n).upToWeight(most);
        Predicate<long[][]> within = t -> true;
        for (int i = 0; i < trial % 5; i++) {
          int a = 1 + random.nextInt(n);
          int b = 1 + random.nextInt(n);
          long least = random.nextInt(4) - 2;
          long top = least + random.nextInt(4);
          edges.put(n * a + b, new Edge(a, b, random.nextInt(most + 1)));
          if (a != b) {
            bounds = bounds.atLeast(a, b, least).atMost(a, b, top);
            within = within.and(t -> least <= t[a - 1][b - 1] - t[b - 1][a - 1] && t[a - 1][b - 1] - t[b - 1][a - 1] <= top);
          }
        }
        check(bounds, all, within);
        check(WeightBounds.of(WeightedDigraph.ofEdges(n, edges.values())).upToWeight(most), all, t -> edges.values().stream()
            .allMatch(edge -> Oracle.edge(t, edge.from(), edge.to()) && t[edge.from() - 1][edge.to() - 1] == edge.weight()));
      }
    }
  }

  @Example
  void upToWeightKeepsItsReleasedOrder() {
    assertThat(new AffineSymmetricGroup(3).upToWeight(1).limit(99).toList()).hasToString("[(3, 2, 1), (3, 1, 2), (2, 1, 3),"
        + " (2, 0, 4), (1, 0, 5), (2, 3, 1), (1, 3, 2), (1, 2, 3), (0, 2, 4), (0, 1, 5), (0, 4, 2), (-1, 4, 3), (-1, 3, 4)]");
  }

  @Example
  void countsMeetTheFormulas() {
    assertThat(WeightBounds.of(path(6, 1)).stream().limit(999).distinct()).hasSize(120);
    assertThat(WeightBounds.of(path(25, 1)).count()).hasToString("620448401733239439360000");
    assertThat(WeightBounds.none(9).upToWeight(4).count()).isEqualTo(new AffineSymmetricGroup(9).countUpToWeight(4));
    assertThat(WeightBounds.none(3).atLeast(1, 2, 0).atLeast(2, 3, 0).atMost(1, 3, 9).count()).isEqualTo(100);
  }

  @Example
  void infinitelyManyAreRefusedButNoneAreNot() {
    for (WeightBounds open : List.of(WeightBounds.none(2).atMost(1, 2, 0), WeightBounds.none(2).atLeast(1, 2, 0),
        WeightBounds.of(WeightedDigraph.ofEdges(3, List.of(new Edge(1, 2, 1)))))) {
      assertThat(open.isFinite()).isFalse();
      refuse(open::stream, "infinitely many");
      refuse(open::count, "infinitely many");
    }
    check(WeightBounds.none(3).atLeast(1, 2, 1).atMost(1, 2, 0), List.of(), t -> false);
  }

  @Example
  void aNewBoundLeavesTheOldOnesAlone() {
    WeightBounds bounds = WeightBounds.none(2).upToWeight(3);
    assertThat(bounds.atMost(1, 2, 0).count()).isEqualTo(4);
    assertThat(bounds.upToWeight(1).count()).isEqualTo(3);
    assertThat(bounds.count()).isEqualTo(7);
  }

  @Example
  void limitsAreExactAndRefusedBeforeAnythingIsListed() {
    long most = (1L << 59) - 1;
    assertThat(WeightBounds.none(2).atMost(1, 2, most).atMost(2, 1, -most).stream()).containsExactly(w(1 - most, 2 + most));
    overLimit(() -> WeightBounds.none(2).atMost(1, 2, most + 1), "a bound");
    overLimit(() -> WeightBounds.none(2).atLeast(1, 2, Long.MIN_VALUE), "a bound");
    overLimit(() -> WeightBounds.none(1001), "limit of 1000");
    overLimit(() -> WeightBounds.none(3).upToWeight(1L << 40).count(), "steps");
    refuse(() -> WeightBounds.none(2).atMost(1, 1, 0), "two different");
    refuse(() -> WeightBounds.none(2).atMost(1, 3, 0), "vertex 3");
    refuse(() -> WeightBounds.none(2).upToWeight(-1), "negative");
    // The last entry of a completion of this path is at most 1 + 28 (weight + 1).
    long weight = (FAR - 1) / 28 - 1;
    assertThat(WeightBounds.of(path(8, weight)).count()).isEqualTo(5040);
    assertThat(WeightBounds.of(path(8, weight)).stream().limit(9999)).hasSize(5040).allMatch(w -> fits(w.window()));
    overLimit(() -> WeightBounds.of(path(8, weight + 1)).stream(), "2^61");
  }
}
