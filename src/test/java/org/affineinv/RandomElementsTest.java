package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Example;

class RandomElementsTest extends OrderSamples {
  @Example
  void eachElementIsAsLikelyAsAnyOther() {
    for (int[] size : new int[][] {{1, 0}, {2, 0}, {2, 1}, {2, 5}, {3, 1}, {3, 4}, {4, 2}, {4, 4}, {6, 2}}) {
      AffineSymmetricGroup group = new AffineSymmetricGroup(size[0]);
      List<AffinePermutation> all = group.ofLength(size[1]).toList();
      Map<AffinePermutation, Long> drawn = group.randomOfLength(size[1], 1).limit(300L * all.size())
          .collect(Collectors.groupingBy(w -> w, Collectors.counting()));
      assertThat(drawn).containsOnlyKeys(all);
      // Chi-squared, within four standard deviations of its mean.
      assertThat(drawn.values().stream().mapToDouble(count -> (count - 300) * (count - 300) / 300.0).sum())
          .isLessThan(all.size() + 4 * Math.sqrt(2 * all.size()));
    }
  }

  @Example
  void aSeedKeepsItsMeaning() {
    assertThat(new AffineSymmetricGroup(4).randomOfLength(20, 1).findFirst()).contains(w(-6, -9, 13, 12));
    assertThat(new AffineSymmetricGroup(4).randomOfLength(20, 2).findFirst().orElseThrow()).isNotEqualTo(w(-6, -9, 13, 12));
  }

  @Example
  void anyLengthWillDo() {
    for (long length : new long[] {1, 1_000_000_000, (1L << 60) - 1}) {
      assertThat(new AffineSymmetricGroup(1000).randomOfLength(length, 7).findFirst().orElseThrow().length()).isEqualTo(length);
    }
    refuse(() -> new AffineSymmetricGroup(1).randomOfLength(1, 0), "no element has length 1");
    refuse(() -> new AffineSymmetricGroup(2).randomOfLength(-1, 0), "negative");
    overLimit(() -> new AffineSymmetricGroup(2).randomOfLength(1L << 60, 0), "over the limit of 1152921504606846975");
    overLimit(() -> new AffineSymmetricGroup(1_000_001).randomOfLength(0, 0), "limit of 1000000");
  }
}
