package org.affineinv.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.affineinv.Samples;

/** A small limit stands in for 2^61, so that the last unit of room matters often. */
class BalanceTest {
  private static long reach(long[] w) {
    return Arrays.stream(w).map(Math::abs).max().orElseThrow();
  }

  @Example
  void someEdgesOfAWindowFitWhereItDoes() {
    Random random = new Random(1);
    int lifted = 0;
    for (int round = 0; round < 5000; round++) {
      int n = 2 + random.nextInt(7);
      long[] w = Samples.window(random, n, 1 + random.nextInt(30));
      boolean[] given = new boolean[n * n];
      IntStream.range(0, n * n).forEach(i -> given[i] = random.nextInt(n) < 2);
      int[][] ends = new int[n][];
      long[][] gain = new long[n][];
      Arrays.setAll(ends, a -> IntStream.range(0, n).filter(b -> a != b && given[n * Math.min(a, b) + Math.max(a, b)]).toArray());
      Arrays.setAll(gain, a -> Arrays.stream(ends[a]).mapToLong(b -> Math.floorDiv(w[b] - w[a], n)).toArray());
      Gains steps = new Gains(ends, gain);
      Levels lowest = (Levels) steps.lowest();
      long limit = reach(w);
      long[] found = Balance.within(limit, steps, lowest).window();
      for (int i = 0; i < n; i++) {
        int a = i;
        assertThat(Arrays.stream(ends[a]).mapToLong(b -> Math.floorDiv(found[b] - found[a], n)).toArray()).isEqualTo(gain[a]);
      }
      if (Arrays.stream(w).map(entry -> limit - entry).min().orElseThrow() > 2 * n
          || Arrays.stream(w).map(entry -> limit + entry).min().orElseThrow() > 2 * n) {
        assertThat(reach(found)).as("%s %s", Arrays.toString(w), Arrays.deepToString(ends)).isLessThanOrEqualTo(limit);
        lifted += reach(lowest.window()) > limit ? 1 : 0;
      }
    }
    assertThat(lifted).isGreaterThan(100);
  }
}
