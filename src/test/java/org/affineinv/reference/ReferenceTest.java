package org.affineinv.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.affineinv.AffinePermutation;
import org.affineinv.LimitExceededException;
import org.affineinv.Oracle;
import org.affineinv.PairSet;
import org.affineinv.Samples;
import org.affineinv.WeightedDigraph;

class ReferenceTest extends Samples {
  @Property(seed = "1997", tries = 1000)
  void bothAgreeWithTheDefinitionOnGraphs(@ForAll("nearGraphs") long[][] t) {
    Assume.that(Arrays.stream(t).flatMapToLong(Arrays::stream).allMatch(weight -> weight < 100));
    WeightedDigraph graph = WeightedDigraph.ofMatrix(t);
    assertThat(List.of(Papi.test(graph), DirectTest.test(graph))).containsOnly(Oracle.windowOf(t).isPresent());
  }

  @Property(seed = "1997")
  void theDirectTestAgreesWithTheDefinitionOnSets(@ForAll("anySets") Pairs pairs) {
    assertThat(DirectTest.test(pairs.set())).isEqualTo(Oracle.windowOf(pairs.n(), pairs.list()).isPresent());
  }

  @Example
  void runawayCostsAreRefused() {
    WeightedDigraph heavy = WeightedDigraph.ofMatrix(new long[][] {{0, 500_000_000}, {0, 0}});
    long[] xs = LongStream.range(0, 10_001).toArray();
    for (Runnable test : List.<Runnable>of(() -> Papi.test(heavy), () -> DirectTest.test(heavy),
        () -> Papi.test(AffinePermutation.identity(1001).inversionGraph()),
        () -> DirectTest.test(PairSet.of(2, new long[xs.length], xs)))) {
      assertThatThrownBy(test::run).isInstanceOf(LimitExceededException.class);
    }
    assertThat(Papi.test(AffinePermutation.identity(1000).inversionGraph())).isTrue();
    assertThat(Papi.test(WeightedDigraph.ofMatrix(new long[][] {{0, 499_999_996}, {0, 0}}))).isTrue();
    assertThat(DirectTest.test(PairSet.of(2, new long[10_000], Arrays.copyOf(xs, 10_000)))).isFalse();
  }
}
