package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;

class ExtendedPermutationTest extends OrderSamples {
  private static ExtendedPermutation f(long... window) {
    return ExtendedPermutation.of(window);
  }

  private static long[] plus(long[] window, long shift) {
    return Arrays.stream(window).map(entry -> entry + shift).toArray();
  }

  private static long[] compose(long[] f, long[] g) {
    return Arrays.stream(g).map(x -> Oracle.value(f, x)).toArray();
  }

  private static long[] inverse(long[] f) {
    return LongStream.rangeClosed(1, f.length)
        .map(y -> LongStream.range(-99, 99).filter(x -> Oracle.value(f, x) == y).findFirst().orElseThrow()).toArray();
  }

  private static boolean hasInversionsOf(long[] g, long[] f) {
    return Oracle.inversions(g).containsAll(Oracle.inversions(f));
  }

  @Example
  void theyActAsBijections() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int n = 1 + trial % 4;
      long k = random.nextInt(9) - 4;
      long l = trial % 3 == 0 ? random.nextInt(9) - 4 : k;
      Coxeter u = Coxeter.of(window(random, n, 2));
      Coxeter v = Coxeter.of(window(random, n, 2));
      long[] f = plus(u.window(), k);
      long[] g = plus(v.window(), l);
      assertThat(f(f)).isEqualTo(new ExtendedPermutation(k, w(u)));
      assertThat(f(f).times(f(g)).window()).isEqualTo(compose(f, g));
      assertThat(f(f).inverse().window()).isEqualTo(inverse(f));
      assertThat(f(f).descents(Side.RIGHT)).isEqualTo(Coxeter.of(f).descents());
      assertThat(f(f).descents(Side.LEFT)).isEqualTo(Coxeter.of(inverse(f)).descents());
      assertThat(f(f).isWeaklyBelow(f(g), Side.LEFT)).isEqualTo(k == l && hasInversionsOf(g, f));
      assertThat(f(f).isWeaklyBelow(f(g), Side.RIGHT)).isEqualTo(k == l && hasInversionsOf(inverse(g), inverse(f)));
      assertThat(f(f).isBruhatBelow(f(g))).isEqualTo(k == l && v.bruhatIdeal().contains(u));
      // The shift of g has length 0, and then each letter of g counts if it lengthens.
      Coxeter start = Coxeter.of(compose(f, plus(Coxeter.identity(n).window(), l)));
      assertThat(ExtendedPermutation.demazureProduct(List.of(f(f), f(g))).window()).isEqualTo(start.demazure(v.word()).window());
    }
  }

  @Example
  void boundedPermutationsHaveTheKnownLengths() {
    long[] byLength = new long[5];
    IntStream.range(0, 625).mapToObj(i -> new long[] {1 + i % 5, 2 + i / 5 % 5, 3 + i / 25 % 5, 4 + i / 125})
        .filter(f -> Oracle.isAffine(plus(f, -2))).forEach(f -> byLength[f(f).ordinary().length().intValue()]++);
    assertThat(byLength).containsExactly(1, 4, 10, 12, 6);
    assertThat(f(2, 3, 5, 8).inverse()).hasToString("(-1, 1, 2, 0)");
    assertThat(f(2, 3, 5, 8).descents(Side.LEFT)).containsExactly(3);
    assertThat(f(2, 3, 4, 5)).isNotEqualTo(f(3, 4, 5, 6));
  }

  @Example
  void boundsKeepTheShiftAndACycleIsOneOfTheTrueInverses() {
    assertThat(ExtendedPermutation.meet(List.of(f(5, 4, 3), f(7, 2, 3)), Side.LEFT)).isEqualTo(f(5, 3, 4));
    assertThat(ExtendedPermutation.join(List.of(f(4, 3, 5), f(3, 5, 4)), Side.RIGHT)).isEqualTo(new Join.Exists(w(3, 2, 1)));
    List<ExtendedPermutation> apart = List.of(f(3, 2, 4, 5), f(-1, 6, 4, 5));
    for (Side side : Side.values()) {
      List<ExtendedPermutation> given = apart.stream().map(f -> side == Side.LEFT ? f : f.inverse()).toList();
      List<Integer> cycle = ((Join.Unbounded) ExtendedPermutation.join(given, side)).cycle();
      assertThat(IntStream.range(0, cycle.size())).isNotEmpty().allMatch(i -> apart.stream()
          .anyMatch(f -> Oracle.graph(f.window())[cycle.get(i) - 1][cycle.get((i + 1) % cycle.size()) - 1] > 0));
    }
    refuse(() -> ExtendedPermutation.meet(List.of(f(1, 2), f(1, 2), f(2, 3)), Side.LEFT), "different shifts, 0 and 1");
  }

  @Example
  void limitsAreNamed() {
    overLimit(() -> new ExtendedPermutation(Long.MAX_VALUE, w(1, 2)), "2^61");
    overLimit(() -> f(FAR).times(f(2)), "2^61");
    assertThat(ExtendedPermutation.product(List.of(f(FAR), f(FAR), f(2 - FAR)))).isEqualTo(f(FAR));
    refuse(() -> f(1).times(f(2, 3)), "different lengths");
    refuse(() -> ExtendedPermutation.demazureProduct(List.of()), "at least one");
  }
}
