package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;

class CommutationClassTest extends OrderSamples {
  /** By the definition, in lexicographic order. */
  private static List<List<Long>> reversals(int n, int[] word) {
    List<List<Long>> swapped = new ArrayList<>();
    List<long[]> reversed = new ArrayList<>();
    Coxeter places = Coxeter.identity(n);
    for (int at = word.length - 1; at >= 0; places = places.times(word[at--])) {
      long laps = n * Math.floorDiv(Oracle.value(places.window(), word[at]) - 1, n);
      long x = Oracle.value(places.window(), word[at]) - laps;
      long y = Oracle.value(places.window(), word[at] + 1) - laps;
      swapped.stream().filter(yz -> (y - yz.get(0)) % n == 0)
          .forEach(yz -> reversed.add(new long[] {x, y, yz.get(1) + y - yz.get(0)}));
      swapped.add(List.of(x, y));
    }
    return reversed.stream().sorted(Arrays::compare).map(xyz -> Arrays.stream(xyz).boxed().toList()).toList();
  }

  private static List<CommutationClass> braids(int n, Set<int[]> words, int step) {
    return words.stream().flatMap(word -> IntStream.range(2, n < 3 ? 0 : word.length)
        .filter(at -> word[at] == word[at - 2] && word[at - 1] == (word[at] + n + step) % n).mapToObj(at -> {
          int[] moved = word.clone();
          moved[at - 2] = word[at - 1];
          moved[at - 1] = word[at];
          moved[at] = word[at - 1];
          return CommutationClass.of(n, moved);
        })).distinct().sorted(Comparator.comparing(CommutationClass::firstWord, Arrays::compare)).toList();
  }

  @Example
  void theOrderIsThatOfTheDefinition() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int n = 1 + trial % 5;
      AffinePermutation w = w(Coxeter.identity(n).demazure(random.ints(n == 1 ? 0 : trial / 8, 0, n).boxed().toList()));
      Map<List<List<Long>>, Set<int[]>> classes = new HashMap<>();
      ReducedWords.stream(w).limit(5000)
          .forEach(word -> classes.computeIfAbsent(reversals(n, word), key -> new HashSet<>()).add(word));
      long[] ranks = new long[HigherInversions.count(w, 3).intValue() + 1];
      classes.forEach((reversals, words) -> {
        CommutationClass each = CommutationClass.of(n, words.stream().max(Arrays::compare).orElseThrow());
        assertThat(words).allMatch(word -> CommutationClass.of(n, word).equals(each));
        assertThat(each.firstWord()).isEqualTo(words.stream().min(Arrays::compare).orElseThrow());
        assertThat(each.permutation()).isEqualTo(w);
        assertThat(each.reversals().map(xyz -> Arrays.stream(xyz).boxed().toList()).toList()).isEqualTo(reversals);
        assertThat(each.rank()).isEqualTo(reversals.size());
        assertThat(each.upperCovers()).isEqualTo(braids(n, words, 1)).allMatch(cover -> cover.rank() == each.rank() + 1);
        assertThat(each.lowerCovers()).isEqualTo(braids(n, words, -1));
        ranks[reversals.size()]++;
      });
      assertThat(ReducedWords.classRanks(w).stream().mapToLong(BigInteger::longValue).toArray()).isEqualTo(ranks);
    }
  }

  private static void check(AffinePermutation w, int covers, String ranks) {
    assertThat(ReducedWords.classRanks(w)).hasToString(ranks);
    assertThat(ReducedWords.classes(w).limit(99).mapToInt(word -> CommutationClass.of(w.n(), word).upperCovers().size()).sum())
        .isEqualTo(covers);
  }

  @Example
  void knownValuesAreMet() {
    check(w(5, 4, 3, 2, 1), 100, "[1, 3, 5, 9, 9, 8, 9, 9, 5, 3, 1]");
    check(w(4, 9, -5, 2), 25, "[1, 2, 3, 2, 4, 3, 2, 1]");
    check(w(7, 2, -3), 6, "[1, 1, 2, 1, 1]");
    assertThat(CommutationClass.of(3, 2, 1, 2).reversals()).containsExactly(new long[] {1, 2, 3});
    assertThat(ReducedWords.classRanks(w(14, -14, -7, 20, 2)).stream().reduce(BigInteger::add).orElseThrow()).isEqualTo(35_040);
  }

  @Example
  void aClassWithCountlessWordsIsAValue() {
    int[] word = w(LongStream.rangeClosed(1, 40).map(a -> 41 - a).toArray()).reducedWord();
    CommutationClass middle = CommutationClass.of(40, word);
    assertThat(middle.upperCovers()).isNotEmpty().allMatch(cover -> cover.lowerCovers().contains(middle));
    middle.firstWord()[0] = 0;
    assertThat(middle).isEqualTo(CommutationClass.of(40, word)).isNotEqualTo(CommutationClass.of(41, word))
        .isNotEqualTo(middle.upperCovers().get(0)).doesNotHaveSameHashCodeAs(middle.upperCovers().get(0));
    assertThat(CommutationClass.of(4, 3, 1)).hasToString("(1, 3)");
    refuse(() -> CommutationClass.of(3, 1, 2, 1, 2), "4 letters, and its product has length 2");
  }
}
