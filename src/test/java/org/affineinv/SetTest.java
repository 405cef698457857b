package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Example;

class SetTest extends Samples {
  private static final long FAR = 1L << 61;

  private static PairSet set(int n, long... entries) {
    long[] xs = new long[entries.length / 2];
    long[] ys = new long[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = entries[2 * i];
      ys[i] = entries[2 * i + 1];
    }
    return PairSet.of(n, xs, ys);
  }

  @Example
  void theExampleGivesItsWindow() {
    PairSet set = set(4, 2, 7, 1, 3, 1, 4, 5, 11, 2, 3, 2, 4, 1, 3);
    assertThat(set.recognize()).isEqualTo(yes(FIGURE_1));
    assertThat(set.n()).isEqualTo(4);
    assertThat(set.candidate()).contains(AffinePermutation.of(FIGURE_1).inversionGraph());
    assertThat(set).hasToString("pairs modulo (4, 4) [(1, 3), (1, 4), (1, 7), (2, 3), (2, 4), (2, 7)]");
  }

  @Example
  void setsAreEqualByTheirClasses() {
    assertThat(set(3, 1, 2)).isEqualTo(set(3, 4, 5, -2, -1)).hasSameHashCodeAs(set(3, 4, 5))
        .isNotEqualTo(set(4, 1, 2)).isNotEqualTo(set(3, 2, 3)).isNotEqualTo("set");
    assertThat(set(3, 1, 2).hashCode()).isNotEqualTo(set(3, 2, 3).hashCode());
  }

  @Example
  void badPairsAreNamedAsTheyWereGiven() {
    assertThat(told(set(3, 1, 2, 8, 6))).isEqualTo("[2, 3] (8, 6) is in the set, but an inversion (x, y) has x < y.");
    assertThat(told(set(3, 5, 5))).contains("has x < y");
    assertThat(told(set(3, -1, 5))).startsWith("[2, 2] (-1, 5) is in the set, but its entries are congruent modulo 3");
    assertThat(told(set(3, 1, 2, 4, 11))).startsWith("[1, 2] (4, 11) is in the set but (4, 8) is not");
    assertThat(told(set(3, 1, 3))).endsWith("(1, 3) is in the set but neither (1, 2) nor (2, 3) is, against condition (I) of"
        + " Theorem 2.1.");
    assertThat(told(set(2, 1, 2, 2, 3))).contains("(1, 2) and (2, 3) are in the set but (1, 3) is not");
  }

  private static String told(PairSet set) {
    Certificate certificate = reason(set.recognize());
    return certificate.vertices() + " " + set.explain(certificate);
  }

  @Example
  void anEntryKeepsItsHighBits() {
    PairSet set = set(3, 1, 2 + (1L << 32));
    assertThat(set.recognize()).isEqualTo(no(new Certificate.Gap(3, new Pair(1, 2 + (1L << 32)), new Pair(1, 3))));
    assertThat(set.verify(yes(2, 1, 3))).isFalse();
  }

  @Example
  void aFarPairCostsNoMemory() {
    PairSet set = set(3, -FAR, FAR, 0, FAR);
    assertThat(reason(set.recognize())).isInstanceOf(Certificate.Gap.class);
    assertThat(set.verify(set.recognize())).isTrue();
  }

  @Example
  void aCertificateMustQuoteTheSetRightly() {
    PairSet set = set(3, 1, 5);
    assertThat(set.verify(no(new Certificate.Gap(3, new Pair(1, 5), new Pair(1, 2))))).isTrue();
    assertThat(set.verify(no(new Certificate.Gap(3, new Pair(1, 5), new Pair(0, 2))))).isFalse();
    assertThat(set.verify(no(new Certificate.Gap(4, new Pair(1, 5), new Pair(1, 2))))).isFalse();
    assertThat(set.verify(no(new Certificate.Loop(1)))).isFalse();
    assertThat(set.verify(yes(1, 2, 3))).isFalse();
    refuse(() -> set.explain(new Certificate.Loop(1)), "does not hold");
  }

  @Example
  void aSetKeepsNoHoldOnItsArrays() {
    long[] xs = {2};
    long[] ys = {1};
    PairSet set = PairSet.of(3, xs, ys);
    xs[0] = 0;
    ys[0] = 0;
    assertThat(set.pairs()).containsExactly(new Pair(2, 1));
  }

  @Example
  void malformedInputIsRefused() {
    Pair far = new Pair(0, FAR + 1);
    refuse(() -> PairSet.of(0, List.of()), "at least 1");
    refuse(() -> PairSet.of(10_001, List.of()), "limit of 10000");
    refuse(() -> PairSet.of(2, new long[1], new long[2]), "1 xs but 2 ys");
    refuse(() -> set(2, 0, FAR + 1), "2^61");
    refuse(() -> set(2, -FAR - 1, 0), "2^61");
    refuse(() -> new Certificate.NotIncreasing(2, new Pair(FAR + 1, 0)), "2^61");
    refuse(() -> new Certificate.SameResidue(0, new Pair(0, 0)), "at least 1");
    refuse(() -> new Certificate.Gap(2, far, new Pair(0, 1)), "2^61");
    refuse(() -> new Certificate.Gap(2, new Pair(0, 1), far), "2^61");
  }
}
