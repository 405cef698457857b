package org.affineinv;

import static org.affineinv.GroupTest.field;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;

class ReducedWordsTest extends OrderSamples {
  private static AffinePermutation longest(int n) {
    return w(LongStream.rangeClosed(1, n).map(a -> n + 1 - a).toArray());
  }

  private static List<List<Integer>> lists(Stream<int[]> words) {
    return words.limit(5000).map(word -> Arrays.stream(word).boxed().toList()).toList();
  }

  /** By the definition, in lexicographic order. */
  private static List<List<Integer>> words(Coxeter w) {
    List<Integer> firsts = w.inverse().descents();
    return firsts.isEmpty() ? List.of(List.of()) : firsts.stream().flatMap(i -> words(w.inverse().times(i).inverse()).stream()
        .map(rest -> Stream.concat(Stream.of(i), rest.stream()).toList())).toList();
  }

  private static void spread(List<Integer> word, Coxeter identity, Set<List<Integer>> met) {
    if (!met.add(word)) {
      return;
    }
    for (int i = 1; i < word.size(); i++) {
      if (identity.times(word.get(i - 1)).times(word.get(i)).equals(identity.times(word.get(i)).times(word.get(i - 1)))) {
        List<Integer> other = new ArrayList<>(word);
        Collections.swap(other, i - 1, i);
        spread(other, identity, met);
      }
    }
  }

  @Example
  void wordsAndClassesAreThoseOfTheDefinition() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int n = 1 + trial % 6;
      Coxeter element = Coxeter.identity(n).demazure(random.ints(n == 1 ? 0 : trial / 10, 0, n).boxed().toList());
      List<List<Integer>> words = words(element);
      List<List<Integer>> least = new ArrayList<>();
      Set<List<Integer>> met = new HashSet<>();
      words.stream().filter(word -> !met.contains(word)).forEach(word -> {
        least.add(word);
        spread(word, Coxeter.identity(n), met);
      });
      assertThat(lists(ReducedWords.stream(w(element)))).isEqualTo(words);
      assertThat(lists(ReducedWords.classes(w(element)))).isEqualTo(least);
      assertThat(ReducedWords.count(w(element))).isEqualTo(words.size());
      assertThat(ReducedWords.countClasses(w(element))).isEqualTo(least.size());
    }
  }

  /** Values computed by SageMath 9.5. */
  @Example
  void sageAgrees() throws IOException {
    for (String line : IntervalTest.sageLines()) {
      AffinePermutation v = w(field(line, "v"));
      assertThat(ReducedWords.count(v)).isEqualTo(field(line, "words")[0]);
      assertThat(ReducedWords.countClasses(v)).isEqualTo(field(line, "classes")[0])
          .isEqualTo(ReducedWords.classes(v).limit(5000).count());
    }
  }

  @Example
  void knownValuesAreMet() {
    // A005118 and A006245 of the OEIS.
    assertThat(ReducedWords.count(longest(7))).isEqualTo(1_100_742_656);
    assertThat(ReducedWords.countClasses(longest(8))).isEqualTo(1_232_944);
    assertThat(lists(ReducedWords.classes(longest(6)))).hasSize(908);
    assertThat(ReducedWords.count(w(14, -14, -7, 20, 2))).isEqualTo(22_099_758_840L);
    assertThat(ReducedWords.countClasses(w(14, -14, -7, 20, 2))).isEqualTo(35_040);
  }

  @Example
  void aCountMayPassALong() {
    // The words of this element are the standard tableaux of two rows of 40, so they number a Catalan number.
    long[] window = LongStream.rangeClosed(1, 42).map(a -> a <= 2 ? a + 40 : a - 2).toArray();
    assertThat(ReducedWords.count(w(window))).isEqualTo(new BigInteger("2622127042276492108820"));
  }

  @Example
  void listsAreLazyAndMeetNoDeadEnd() {
    assertThat(ReducedWords.classes(longest(30)).limit(20).count()).isEqualTo(20);
    // One class, but 2^40 prefixes that bar a letter for good.
    AffinePermutation commuting = AffinePermutation.fromWord(80, IntStream.range(0, 40).map(i -> 2 * i).toArray());
    assertThat(lists(ReducedWords.classes(commuting))).hasSize(1);
    // One class again, below which the interval has about 10^23 elements.
    AffinePermutation blocks = w(LongStream.range(0, 80).map(a -> (a + 40) % 80 + 1).toArray());
    assertThat(lists(ReducedWords.classes(blocks))).hasSize(1);
    assertThat(ReducedWords.countClasses(blocks)).isEqualTo(1);
  }

  @Example
  void whatIsTooLargeIsRefused() {
    overLimit(() -> ReducedWords.count(longest(12)), "n = 12 allows 41666666 windows");
    overLimit(() -> ReducedWords.stream(AffinePermutation.identity(1001)), "limit of 1000");
    overLimit(() -> ReducedWords.stream(AffinePermutation.fromInDegrees(1_000_001, 0)), "is 1000001, over the limit");
    assertThat(ReducedWords.stream(AffinePermutation.fromInDegrees(1_000_000, 0)).findFirst().orElseThrow().length)
        .isEqualTo(1_000_000);
  }
}
