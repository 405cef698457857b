package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class ShiArrangementTest extends OrderSamples {
  private static List<Long> region(long[] w, long m) {
    return IntStream.range(0, w.length).boxed().flatMap(b -> IntStream.range(0, b)
        .mapToObj(a -> Math.max(-m, Math.min(m, Math.floorDiv(w[b] - w[a], w.length))))).toList();
  }

  @Example
  void theShortestElementsAreThoseOfTheDefinition() {
    // The last of each is the greatest length, m (n + 1) n (n - 1) / 6.
    for (int[] size : new int[][] {{1, 1, 0}, {2, 3, 3}, {3, 1, 4}, {3, 3, 12}, {4, 1, 10}, {4, 2, 20}}) {
      ShiArrangement shi = new ShiArrangement(size[0], size[1]);
      Map<List<Long>, AffinePermutation> shortest = new HashMap<>();
      IntStream.rangeClosed(0, size[2] + 2).boxed().flatMap(new AffineSymmetricGroup(shi.n())::ofLength).forEach(w ->
          assertThat(shi.shortest(w)).isEqualTo(shortest.computeIfAbsent(region(w.window(), shi.m()), first -> w)));
      assertThat(shi.regions().limit(999).toList()).containsExactlyInAnyOrderElementsOf(shortest.values());
      assertThat(shi.countRegions()).isEqualTo(shortest.size());
      shortest.keySet().removeIf(weights -> weights.stream().anyMatch(weight -> weight < 0));
      assertThat(shi.dominantRegions().limit(999).toList()).containsExactlyInAnyOrderElementsOf(shortest.values());
      assertThat(shi.countDominantRegions()).isEqualTo(shortest.size());
    }
    assertThat(new ShiArrangement(4, 1).countDominantRegions()).isEqualTo(14);
    assertThat(new ShiArrangement(4, 2).countDominantRegions()).isEqualTo(55);
    assertThat(new ShiArrangement(7, 1).countRegions()).isEqualTo(262_144);
  }

  @Example
  void noLetterOnTheLeftShortensTheAnswerWithinItsRegion() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int n = 2 + trial % 11;
      long m = 1 + trial % 3;
      long[] window = trial % 5 == 0 ? extreme(random, n) : window(random, n, 1 + random.nextInt(20));
      Coxeter shortest = element(new ShiArrangement(n, m).shortest(w(window)));
      assertThat(region(shortest.window(), m)).isEqualTo(region(window, m));
      assertThat(shortest.inverse().descents())
          .noneMatch(i -> region(shortest.inverse().times(i).inverse().window(), m).equals(region(window, m)));
    }
  }

  @Example
  void limitsAreNamed() {
    assertThat(Oracle.isAffine(new ShiArrangement(4, 1L << 56).regions().findFirst().orElseThrow().window())).isTrue();
    overLimit(() -> new ShiArrangement(4, (1L << 56) + 1), "limit of " + (1L << 56) + " for n = 4");
    overLimit(() -> new ShiArrangement(10_001, 1), "limit of 10000");
    refuse(() -> new ShiArrangement(3, 0), "at least 1");
    refuse(() -> new ShiArrangement(3, 1).shortest(w(1)), "n = 3");
  }
}
