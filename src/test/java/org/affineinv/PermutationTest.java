package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.affineinv.algorithms.Levels;

class PermutationTest extends Samples {
  private static final long FAR = 1L << 61;

  @Property(seed = "1997")
  void inversionsAreThoseOfTheDefinition(@ForAll("windows") long[] window) {
    AffinePermutation w = AffinePermutation.of(window);
    List<List<Long>> expected = Oracle.inversions(window);
    assertThat(w.inversions().stream().limit(999).map(p -> List.of(p.x(), p.y()))).containsExactlyElementsOf(expected);
    assertThat(w.inversions().size()).isEqualTo(expected.size());
    for (long x = -w.n(); x < 1; x++) {
      assertThat(w.apply(x)).isEqualTo(Oracle.value(window, x));
      for (long y = x - 3; y < x + 20; y++) {
        assertThat(w.inversions().contains(x, y)).isEqualTo(x < y && Oracle.value(window, x) > Oracle.value(window, y));
      }
    }
  }

  @Property(seed = "1997")
  void inDegreesGoBothWays(@ForAll("hugeWindows") long[] huge, @ForAll("windows") long[] small) {
    for (long[] window : List.of(huge, small)) {
      long[][] t = Oracle.graph(window);
      long[] degrees = IntStream.range(0, t.length).mapToLong(b -> Arrays.stream(t).mapToLong(row -> row[b]).sum()).toArray();
      assertThat(AffinePermutation.of(window).inDegrees()).isEqualTo(degrees);
      assertThat(AffinePermutation.fromInDegrees(degrees).window()).isEqualTo(window);
    }
  }

  @Property(seed = "1997", tries = 20)
  void longWindowsHaveTheInDegreesOfTheirGraphs(@ForAll long seed) {
    for (int n : new int[] {63, 64, 65, 128, 330}) {
      AffinePermutation w = AffinePermutation.random(n, 1 + Math.floorMod(seed, 5), seed);
      long[] degrees = WeightedDigraph.ofMatrix(Oracle.graph(w.window())).inDegrees();
      assertThat(w.inDegrees()).isEqualTo(degrees);
      assertThat(AffinePermutation.fromInDegrees(degrees)).isEqualTo(w);
    }
  }

  @Property(seed = "1997")
  void wordsAndDescentsShortenAndLengthen(@ForAll("windows") long[] window) {
    AffinePermutation w = AffinePermutation.of(window);
    assertThat(w.reducedWord()).hasSize(Oracle.inversions(window).size());
    assertThat(AffinePermutation.fromWord(w.n(), w.reducedWord())).isEqualTo(w);
    assertThat(w.times(w.inverse())).isEqualTo(AffinePermutation.identity(w.n()));
    for (int i = 0; w.n() > 1 && i < w.n(); i++) {
      AffinePermutation s = AffinePermutation.fromWord(w.n(), i);
      assertThat(w.descents(Side.RIGHT).contains(i)).isEqualTo(w.times(s).length().compareTo(w.length()) < 0);
      assertThat(w.descents(Side.LEFT).contains(i)).isEqualTo(s.times(w).length().compareTo(w.length()) < 0);
      assertThat(w.times(s).isWeaklyBelow(w, Side.RIGHT)).isEqualTo(w.descents(Side.RIGHT).contains(i));
      assertThat(w.times(s).isWeaklyBelow(w, Side.LEFT))
          .isEqualTo(Oracle.inversions(window).containsAll(Oracle.inversions(w.times(s).window())));
    }
  }

  @Property(seed = "1997")
  void sectionThreeHolds(@ForAll("windows") long[] window, @ForAll long seed) {
    AffinePermutation w = AffinePermutation.of(window);
    assertThat(w.vertexOrder()).isEqualTo(Oracle.order(window));
    Random random = new Random(seed);
    int[] path = w.vertexOrder().stream().filter(a -> random.nextInt(4) > 0).mapToInt(a -> a).toArray();
    long[][] t = Oracle.graph(window);
    for (int a : path) {
      assertThat(w.residue(a) + w.n() * w.level(a)).isEqualTo(window[a - 1]);
      assertThat(w.residue(a)).isBetween(0, w.n() - 1);
      assertThat(w.induced(path).inversionGraph()).isEqualTo(w.inversionGraph().induced(path));
    }
    if (path.length >= 2) {
      long along = IntStream.range(1, path.length).mapToLong(i -> Oracle.shifted(t, path[i - 1], path[i])).sum();
      assertThat((long) w.pathSlack(path)).isEqualTo(Oracle.shifted(t, path[0], path[path.length - 1]) - along);
    }
    if (path.length >= 3) {
      assertThat((long) w.triangleIdentity(path[0], path[1], path[2]))
          .isEqualTo(t[path[0] - 1][path[1] - 1] + t[path[1] - 1][path[2] - 1] - t[path[0] - 1][path[2] - 1]);
    }
  }

  @Example
  void lengthIsExactBeyondALong() {
    long[] window = window(new Random(1), 100, (1L << 60) / 100);
    BigInteger sum = Arrays.stream(Oracle.graph(window)).flatMapToLong(Arrays::stream).mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::add);
    assertThat(AffinePermutation.of(window).length()).isEqualTo(sum).isGreaterThan(BigInteger.valueOf(Long.MAX_VALUE));
  }

  @Example
  void theEdgesOfTheRangeAreHandled() {
    AffinePermutation w = AffinePermutation.of(FAR, 3 - FAR);
    assertThat(AffinePermutation.fromInDegrees(w.inDegrees())).isEqualTo(w);
    assertThat(w.inversions().contains(Long.MIN_VALUE + 1, Long.MAX_VALUE - 1)).isFalse();
    assertThat(w.inversions().contains(Long.MAX_VALUE - 2, Long.MAX_VALUE - 1)).isTrue();
    refuse(() -> w.apply(Long.MAX_VALUE), "limit of a long");
    refuse(() -> w.times(AffinePermutation.of(FAR - 1, 4 - FAR)), "2^61");
    refuse(w::reducedWord, "limit of 100000000");
    refuse(() -> AffinePermutation.of(2, FAR + 1), "entry 2 of the window is over the limit of 2^61");
    refuse(() -> AffinePermutation.fromInDegrees(0, Long.MAX_VALUE), "2^61");
    refuse(() -> AffinePermutation.fromInDegrees(0, 3 * FAR), "2^61");
    refuse(() -> AffinePermutation.fromInDegrees(0, FAR + 5), "2^61");
    refuse(() -> AffinePermutation.bounded(new Levels(new long[] {0, 1L << 62, 0, 0, 0, 0, 0, -(1L << 62)},
        new int[] {0, 1, 2, 3, 4, 5, 6, 7})), "2^61");
  }

  @Example
  void randomElementsKeepTheirSeedsAndTheirBound() {
    assertThat(AffinePermutation.random(5, 0, 1)).isEqualTo(AffinePermutation.identity(5));
    assertThat(AffinePermutation.random(5, 3, 7)).isEqualTo(AffinePermutation.random(5, 3, 7))
        .isNotEqualTo(AffinePermutation.random(5, 3, 8));
    List<AffinePermutation> drawn = LongStream.range(0, 500).mapToObj(s -> AffinePermutation.random(3, 2, s * 7919)).toList();
    assertThat(drawn).allMatch(w -> Oracle.isAffine(w.window())).isSubsetOf(new AffineSymmetricGroup(3).upToWeight(2).toList());
    // The 3! 2^3 draws give 24 different elements.
    assertThat(drawn.stream().distinct()).hasSize(24);
  }

  @Example
  void itIsAValue() {
    long[] window = FIGURE_1.clone();
    AffinePermutation w = AffinePermutation.of(window);
    window[0] = 0;
    w.window()[0] = 0;
    AffinePermutation same = AffinePermutation.of(FIGURE_1);
    assertThat(w).hasToString("(4, 5, -1, 2)").hasSameHashCodeAs(same).isNotEqualTo(w.inverse()).isNotEqualTo("w");
    assertThat(w.inverse()).hasToString("(-2, 4, 7, 1)");
    assertThat(w.inversions()).isEqualTo(same.inversions()).hasToString("Inv(4, 5, -1, 2)")
        .isNotEqualTo(w.inverse().inversions()).isNotEqualTo(w);
    assertThat(w.inversions().hashCode()).isEqualTo(same.hashCode()).isNotEqualTo(w.inverse().hashCode());
  }

  @Example
  void malformedInputIsRefused() {
    AffinePermutation w = AffinePermutation.of(FIGURE_1);
    refuse(AffinePermutation::of, "at least 1");
    refuse(AffinePermutation::fromInDegrees, "at least 1");
    refuse(() -> AffinePermutation.identity(10_000_001), "limit of 10000000");
    refuse(() -> AffinePermutation.random(0, 1, 1), "at least 1");
    refuse(() -> AffinePermutation.random(2, -1, 1), "negative");
    refuse(() -> AffinePermutation.of(1, 4, 1), "entries 1 and 2 of the window, 1 and 4, share a residue modulo 3");
    refuse(() -> AffinePermutation.of(0, 3, 3), "entries 1 and 2");
    refuse(() -> AffinePermutation.of(1, 2, 3, 3), "entries 3 and 4");
    refuse(() -> AffinePermutation.of(1, 2, 6), "is 9, but for n = 3 must be 6");
    refuse(() -> AffinePermutation.fromInDegrees(1, 1), "no in-degree is 0");
    refuse(() -> AffinePermutation.fromInDegrees(0, -1), "in-degree 2 is -1");
    refuse(() -> AffinePermutation.fromWord(1, 0), "no generator 0");
    refuse(() -> AffinePermutation.fromWord(3, 3), "no generator 3");
    refuse(() -> AffinePermutation.fromWord(3, -1), "no generator -1");
    refuse(() -> w.times(AffinePermutation.identity(3)), "4 and 3");
    refuse(() -> w.pathSlack(1), "two vertices");
    refuse(() -> w.pathSlack(1, 1), "1 -> 1 is no edge");
    refuse(() -> w.triangleIdentity(3, 1, 4), "1 -> 4 is no edge");
  }
}
