package org.affineinv;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.affineinv.algorithms.Region;
import org.affineinv.algorithms.WordCount;
import org.affineinv.algorithms.WordSearch;
import org.affineinv.algorithms.Work;

/**
 * The shortest words that {@link AffinePermutation#fromWord} takes to a permutation. Two of them are in one commutation
 * class if exchanges of adjacent commuting letters turn one into the other.
 *
 * <pre>{@code
 * var w = AffinePermutation.of(4, 3, 2, 1);
 * ReducedWords.count(w);                // 16
 * ReducedWords.countClasses(w);         // 8
 * ReducedWords.stream(w).findFirst();   // [1, 2, 1, 3, 2, 1]
 * }</pre>
 *
 * <p>The limits are n &le; 1,000 and a length of 1,000,000. A count may visit each element of the weak interval below w,
 * and if it does it has the limits of {@link Interval#ranks} too.
 *
 * @see CommutationClass
 */
public final class ReducedWords {
  private ReducedWords() {}

  /** The reduced words, lazily and in lexicographic order. */
  public static Stream<int[]> stream(AffinePermutation w) {
    return WordSearch.stream(w.entries(), Searches.wordLength(w), false);
  }

  /** The least word of each commutation class, lazily and in lexicographic order. */
  public static Stream<int[]> classes(AffinePermutation w) {
    return WordSearch.stream(w.entries(), Searches.wordLength(w), true);
  }

  /** How many reduced words there are. */
  public static BigInteger count(AffinePermutation w) {
    int length = Searches.wordLength(w);
    Searches.checkVisit(below(w));
    return WordCount.of(w.entries(), length, WordCount.Of.WORDS, Work.unlimited()).get(0);
  }

  /** How many commutation classes there are. */
  public static BigInteger countClasses(AffinePermutation w) {
    return classCounts(w, WordCount.Of.CLASSES).get(0);
  }

  /** How many classes have each {@link CommutationClass#rank}, from 0 up. For (3, 2, 1) it is [1, 1]. */
  public static List<BigInteger> classRanks(AffinePermutation w) {
    return classCounts(w, WordCount.Of.CLASSES_BY_RANK);
  }

  /** The first words of a few classes pass through few elements, however large the interval is. */
  private static List<BigInteger> classCounts(AffinePermutation w, WordCount.Of what) {
    int length = Searches.wordLength(w);
    return WordCount.of(w.entries(), length, what, Searches.canVisit(below(w)) ? Work.unlimited() : Searches.visiting(w.n()));
  }

  private static Region below(AffinePermutation w) {
    return Region.between(AffinePermutation.identity(w.n()).entries(), w.entries());
  }
}
