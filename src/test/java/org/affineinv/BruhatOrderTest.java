package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;

class BruhatOrderTest extends OrderSamples {
  private static AffinePermutation demazure(AffinePermutation... factors) {
    return BruhatOrder.demazureProduct(List.of(factors));
  }

  @Example
  void allSmallElementsFollowTheirSubwords() {
    forEachBall(ball -> ball.forEach(v -> {
      Set<Coxeter> ideal = v.bruhatIdeal();
      List<Integer> word = v.word();
      for (Coxeter u : ball) {
        assertThat(BruhatOrder.isBelow(w(u), w(v))).as("%s, %s", u, v).isEqualTo(ideal.contains(u))
            .isEqualTo(isBelowByPartialSums(u.window(), v.window()));
        assertThat(element(demazure(w(u), w(v)))).isEqualTo(u.demazure(word));
      }
      assertThat(BruhatOrder.lowerCovers(w(v)).stream().map(OrderSamples::element))
          .containsExactlyInAnyOrderElementsOf(ideal.stream().filter(u -> u.word().size() == word.size() - 1).toList());
    }));
  }

  /** Every Grassmannian factor is compared, in O(n^3). The test above holds this to the definition. */
  private static boolean isBelowByPartialSums(long[] u, long[] v) {
    int n = u.length;
    for (int i = 0; i < n; i++) {
      long[] small = LongStream.rangeClosed(i + 1, i + n).map(x -> Oracle.value(u, x)).sorted().toArray();
      long[] large = LongStream.rangeClosed(i + 1, i + n).map(x -> Oracle.value(v, x)).sorted().toArray();
      for (int r = 0; r < n; r++) {
        long lead = 0;
        for (int k = n - 1; k >= 0 && lead >= 0; k--) {
          lead += Math.floorDiv(large[k] - r, n) - Math.floorDiv(small[k] - r, n);
        }
        if (lead < 0) {
          return false;
        }
      }
    }
    return true;
  }

  @Example
  void nearElementsOfAnySizeFollowThePartialSums() {
    Random random = new Random(1);
    int below = 0;
    for (int round = 0; round < 3000; round++) {
      int n = 2 + random.nextInt(10);
      long[] v = round % 3 == 0 ? extreme(random, n) : window(random, n, 1 + random.nextInt(9));
      Coxeter near = Coxeter.of(v).times(random.ints(random.nextInt(5), 0, n).boxed().toList()).inverse()
          .times(random.ints(random.nextInt(5), 0, n).boxed().toList()).inverse();
      long[] u = round % 2 == 0 && fits(near.window()) ? near.window()
          : round % 3 == 0 ? extreme(random, n) : window(random, n, 1 + random.nextInt(6));
      boolean expected = isBelowByPartialSums(u, v);
      assertThat(BruhatOrder.isBelow(w(u), w(v))).as("%s, %s", w(u), w(v)).isEqualTo(expected);
      below += expected ? 1 : 0;
    }
    assertThat(below).isBetween(600, 2400);
  }

  @Example
  void coversOfLongerElementsLackOneLetter() {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      int n = 2 + random.nextInt(5);
      Coxeter v = Coxeter.of(window(random, n, 5));
      List<Integer> word = v.word();
      List<long[]> covers = IntStream.range(0, word.size())
          .mapToObj(k -> Coxeter.identity(n).times(word.subList(0, k)).times(word.subList(k + 1, word.size())).window())
          .filter(u -> Oracle.inversions(u).size() == word.size() - 1).sorted(Arrays::compare).toList();
      assertThat(BruhatOrder.lowerCovers(w(v)).stream().map(AffinePermutation::window)).containsExactlyElementsOf(covers);
    }
  }

  private static BigInteger length(long[] w) {
    return Arrays.stream(Oracle.graph(w)).flatMapToLong(Arrays::stream).mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** A cover undoes one of the first or last inversions of a residue string, here sought three deep. */
  @Example
  void coversAtTheLimitAreOneShorter() {
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      int n = 2 + random.nextInt(4);
      long[] v = extreme(random, n);
      List<long[]> covers = new ArrayList<>();
      for (int pair = 0; pair < n * n; pair++) {
        int a = pair / n;
        int b = pair % n;
        long laps = (v[a] - v[b]) / n;
        LongStream.rangeClosed(-3, 3).flatMap(k -> LongStream.of(k, laps + k)).distinct().filter(k -> a < b).forEach(k -> {
          long[] u = v.clone();
          u[a] = v[b] + n * k;
          u[b] = v[a] - n * k;
          if (length(u).add(BigInteger.ONE).equals(length(v))) {
            covers.add(u);
          }
        });
      }
      assertThat(BruhatOrder.lowerCovers(w(v)).stream().map(AffinePermutation::window)).allMatch(OrderSamples::fits)
          .containsExactlyInAnyOrderElementsOf(covers);
    }
  }

  @Example
  void longerProductsFollowTheWord() {
    Random random = new Random(4);
    for (int round = 0; round < 60; round++) {
      int n = 2 + random.nextInt(round < 55 ? 7 : 30);
      Coxeter u = Coxeter.of(round % 2 == 0 ? window(random, n, 4) : window(random, n, FAR / n / 2));
      Coxeter v = Coxeter.of(window(random, n, round < 55 ? 5 : 2));
      Coxeter product = u.demazure(v.word());
      assertThat(element(demazure(w(u), w(v)))).isEqualTo(product);
      assertThat(element(demazure(w(v.inverse()), w(u.inverse())))).isEqualTo(product.inverse());
      assertThat(element(demazure(w(u), w(v), w(v)))).isEqualTo(product.demazure(v.word()));
    }
  }

  /** This step is the definition, by induction on the length of v. */
  @Example
  void hugeProductsTakeOneMoreLetter() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      int n = 2 + random.nextInt(7);
      AffinePermutation u = w(window(random, n, FAR / n / 2));
      Coxeter v = Coxeter.of(window(random, n, FAR / n / 2));
      List<Integer> letter = List.of(random.nextInt(n));
      assertThat(element(demazure(u, w(v.demazure(letter))))).isEqualTo(element(demazure(u, w(v))).demazure(letter));
    }
  }

  @Example
  void productsAreRefusedOnlyIfTheyEndOverTheLimit() {
    Random random = new Random(6);
    for (int round = 0; round < 300; round++) {
      int n = 2 + random.nextInt(4);
      Coxeter u = Coxeter.of(extreme(random, n));
      List<Integer> word = random.ints(3, 0, n).boxed().toList();
      List<AffinePermutation> factors = new ArrayList<>(List.of(w(u)));
      word.forEach(i -> factors.add(w(Coxeter.identity(n).times(i))));
      if (fits(u.demazure(word).window())) {
        assertThat(element(BruhatOrder.demazureProduct(factors))).isEqualTo(u.demazure(word));
      } else {
        overLimit(() -> BruhatOrder.demazureProduct(factors), "2^61");
      }
    }
    // Eight such moves add up to 2^64, which a long takes for none.
    AffinePermutation far = w(FAR - 1, 4 - FAR);
    overLimit(() -> demazure(far, far, far, far, far, far, far, far), "2^61");
  }

  @Example
  void theExamplesHold() {
    assertThat(BruhatOrder.isBelow(w(-299, 2, 303), w(-599, 2, 603))).isTrue();
    assertThat(BruhatOrder.isBelow(w(-599, 2, 603), w(-299, 2, 303))).isFalse();
    assertThat(BruhatOrder.lowerCovers(w(3, 2, 1))).hasToString("[(2, 3, 1), (3, 1, 2)]");
    assertThat(demazure(w(2, 3, 1), w(2, 3, 1))).isEqualTo(w(3, 2, 1));
    assertThat(demazure(w(2, 3, 1))).isEqualTo(w(2, 3, 1));
  }

  @Example
  void badInputIsRefused() {
    refuse(() -> BruhatOrder.isBelow(w(1), w(1, 2)), "different lengths, 1 and 2");
    refuse(() -> demazure(w(1), w(1, 2)), "different lengths, 1 and 2");
    refuse(BruhatOrderTest::demazure, "at least one window");
    overLimit(() -> demazure(AffinePermutation.identity(1_000_001)), "limit of 1000000");
    overLimit(() -> BruhatOrder.lowerCovers(AffinePermutation.identity(10_001)), "limit of 10000");
    // In (501, ..., 1000, 1, ..., 500), each of the first 500 entries can change places with each of the last.
    AffinePermutation halves = w(LongStream.range(0, 1000).map(a -> (a + 500) % 1000 + 1).toArray());
    overLimit(() -> BruhatOrder.lowerCovers(halves), "for n = 1000 allows 100000 windows");
  }
}
