package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Shifts, words, products and patterns, and that no step on the way is held to the limit of a result. */
class WindowsTest extends OrderSamples {
  @Property(seed = "1997")
  void aShiftIsNamedOrSubtracted(@ForAll("hugeWindows") long[] window, @ForAll int shift) {
    long[] shifted = Arrays.stream(window).map(entry -> entry + shift).toArray();
    assertThat(AffinePermutation.ofShifted(shifted).window()).isEqualTo(window);
    if (shift != 0) {
      refuse(() -> w(shifted), "every entry is shifted by " + shift);
    }
  }

  @Example
  void shiftedWindowsKeepTheOtherRules() {
    assertThat(AffinePermutation.ofShifted(2, 3, 5, 8)).isEqualTo(w(0, 1, 3, 6));
    assertThat(AffinePermutation.ofShifted(-FAR)).isEqualTo(w(1));
    assertThat(AffinePermutation.ofShifted(FAR, FAR - 1, FAR - 2, FAR - 3, FAR - 4)).isEqualTo(w(5, 4, 3, 2, 1));
    refuse(() -> w(2, 3, 5, 8), "the sum of the window is 18, but for n = 4 must be 10: every entry is shifted by 2");
    refuse(() -> AffinePermutation.ofShifted(2, 4), "2 and 4, share a residue");
    refuse(AffinePermutation::ofShifted, "at least 1");
    overLimit(() -> AffinePermutation.ofShifted(FAR + 1), "entry 1");
    overLimit(() -> AffinePermutation.ofShifted(FAR, FAR - 1, -FAR + 2), "entry 3");
  }

  @Example
  void anyWordHasTheWindowOfItsExchanges() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      int n = 2 + random.nextInt(5);
      List<Integer> word = random.ints(random.nextInt(20), 0, n).boxed().toList();
      AffinePermutation expected = w(Coxeter.identity(n).times(word));
      assertThat(AffinePermutation.fromWord(n, word.stream().mapToInt(Integer::intValue).toArray())).isEqualTo(expected);
      List<AffinePermutation> factors = new ArrayList<>(List.of(AffinePermutation.identity(n)));
      word.forEach(i -> factors.add(w(Coxeter.identity(n).times(i))));
      assertThat(AffinePermutation.product(factors)).isEqualTo(expected);
    }
    assertThat(AffinePermutation.fromWord(1)).isEqualTo(AffinePermutation.product(List.of(w(1), w(1)))).isEqualTo(w(1));
  }

  @Example
  void aProductMayPassALongOnTheWay() {
    AffinePermutation far = w(FAR - 1, 4 - FAR);
    List<AffinePermutation> factors = new ArrayList<>(Collections.nCopies(8, far));
    overLimit(() -> AffinePermutation.product(factors), "2^61");
    factors.addAll(Collections.nCopies(7, far.inverse()));
    assertThat(AffinePermutation.product(factors)).isEqualTo(far);
    refuse(() -> AffinePermutation.product(List.of(far, w(1))), "different lengths, 2 and 1");
  }

  @Example
  void leftDescentsNeedNoInverseWithinTheLimit() {
    Random random = new Random(2);
    int beyond = 0;
    for (int round = 0; round < 300; round++) {
      long[] window = extreme(random, 2 + random.nextInt(6));
      Coxeter inverse = Coxeter.of(window).inverse();
      assertThat(w(window).descents(Side.LEFT)).isEqualTo(inverse.descents());
      assertThat(AffinePermutation.fromInDegrees(w(window).inDegrees())).isEqualTo(w(window));
      if (!fits(inverse.window())) {
        overLimit(w(window)::inverse, "2^61");
        beyond++;
      }
    }
    assertThat(beyond).isPositive();
  }

  @Example
  void fullCommutativityIsThatOfTheReducedWords() {
    forEachBall(ball -> ball.forEach(x -> assertThat(w(x).isFullyCommutative()).as("%s", x).isEqualTo(x.isFullyCommutative())));
    assertThat(w(FAR, 3 - FAR).isFullyCommutative()).isTrue();
    assertThat(w(FAR - 1, 2, 5 - FAR).isFullyCommutative()).isFalse();
  }

  @Property(seed = "1997")
  void aGraphIsRefusedExactlyWhenAWeightIsOverTheLimit(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(4);
    long limit = (1L << 60) / n - 1;
    long[] window = AffinePermutation.ofShifted(Arrays.stream(window(random, n, 2))
        .map(entry -> entry + (random.nextBoolean() ? n * (limit - 1) : 0)).toArray()).window();
    long[][] t = Oracle.graph(window);
    long largest = Arrays.stream(t).flatMapToLong(Arrays::stream).max().orElseThrow();
    if (largest > limit) {
      overLimit(w(window)::inversionGraph, "the largest weight of the graph is " + largest);
    } else {
      assertThat(w(window).inversionGraph().matrix()).isEqualTo(t);
    }
  }

  @Example
  void theExamplesHold() {
    AffinePermutation w = w(FIGURE_1);
    assertThat(AffinePermutation.fromWord(3, 1, 0)).isEqualTo(w(0, 1, 5));
    assertThat(w(0, 1, 5).reducedWord()).containsExactly(1, 0);
    assertThat(List.of(w.times(w), w.induced(1, 3), w.residue(3), w.level(3), w.triangleIdentity(3, 4, 1),
        w.isFullyCommutative())).hasToString("[(2, 8, -5, 5), (3, 0), 3, -1, -1, true]");
  }
}
