package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;

class HigherInversionsTest extends OrderSamples {
  /** By the definition, in lexicographic order. */
  private static List<List<Long>> longer(List<List<Long>> chains, long[] w) {
    long far = 2 * Arrays.stream(w).map(Math::abs).max().orElseThrow() + 2L * w.length;
    return chains.stream().flatMap(chain -> {
      long last = chain.get(chain.size() - 1);
      return LongStream.range(last + 1, far).filter(y -> Oracle.value(w, y) < Oracle.value(w, last))
          .mapToObj(y -> Stream.concat(chain.stream(), Stream.of(y)).toList());
    }).toList();
  }

  @Example
  void theyAreThoseOfTheDefinition() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      long[] window = window(random, 1 + trial % 6, 1 + trial % 5);
      List<List<Long>> chains = LongStream.rangeClosed(1, window.length).mapToObj(List::of).toList();
      for (int k = 1; k <= window.length + 1; k++, chains = longer(chains, window)) {
        assertThat(HigherInversions.stream(w(window), k).limit(5000).map(chain -> Arrays.stream(chain).boxed().toList()).toList())
            .isEqualTo(chains);
        assertThat(HigherInversions.count(w(window), k)).isEqualTo(chains.size());
      }
    }
  }

  @Example
  void hugeWeightsAreExact() {
    long[] window = {FAR / 8 * 3 + 1, 2, 3 - FAR / 8 * 3};
    long[][] t = Oracle.graph(window);
    assertThat(HigherInversions.count(w(window), 3)).isEqualTo(BigInteger.valueOf(t[2][1]).multiply(BigInteger.valueOf(t[1][0])));
    assertThat(HigherInversions.stream(w(window), 3).findFirst().orElseThrow()).containsExactly(1, 2, 3);
    Random random = new Random(2);
    for (int n = 2; n < 7; n++) {
      AffinePermutation far = w(extreme(random, n));
      assertThat(HigherInversions.count(far, 2)).isEqualTo(far.length());
    }
  }

  @Example
  void aCallerWhoEditsARowOfAnyStreamChangesNoOther() {
    AffinePermutation w = w(4, 9, -5, 2);
    List<Supplier<Stream<?>>> streams = List.of(() -> HigherInversions.stream(w, 3), () -> ReducedWords.stream(w),
        () -> ReducedWords.classes(w));
    for (Supplier<Stream<?>> stream : streams) {
      List<String> edited = stream.get().limit(99).map(row -> {
        String before = Arrays.deepToString(new Object[] {row});
        Array.setInt(row, 0, 3);
        return before;
      }).toList();
      assertThat(edited).isEqualTo(stream.get().limit(99).map(row -> Arrays.deepToString(new Object[] {row})).toList());
    }
  }

  @Example
  void limitsAreNamed() {
    refuse(() -> HigherInversions.count(w(2, 1), 0), "at least 1");
    overLimit(() -> HigherInversions.stream(AffinePermutation.identity(10_001), 2), "limit of 10000");
    AffinePermutation longest = w(LongStream.rangeClosed(1, 1001).map(a -> 1002 - a).toArray());
    overLimit(() -> HigherInversions.count(longest, 1000), "n * k^2");
    assertThat(HigherInversions.count(longest, Integer.MAX_VALUE)).isZero();
    assertThat(HigherInversions.stream(longest, Integer.MAX_VALUE)).isEmpty();
  }
}
