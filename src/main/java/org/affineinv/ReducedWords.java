package org.affineinv;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.affineinv.algorithms.Region;
import org.affineinv.algorithms.WordCount;
import org.affineinv.algorithms.WordSearch;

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
 * <p>The limits are n &le; 1,000 and a length of 1,000,000. A count visits each element of the weak interval below w, so
 * it has the limits of {@link Interval#ranks} too.
 */
public final class ReducedWords {
  private ReducedWords() {}

  /** The reduced words, lazily and in lexicographic order. */
  public static Stream<int[]> stream(AffinePermutation w) {
    return WordSearch.stream(w.entries(), length(w), false);
  }

  /** The least word of each commutation class, lazily and in lexicographic order. */
  public static Stream<int[]> classes(AffinePermutation w) {
    return WordSearch.stream(w.entries(), length(w), true);
  }

  /** How many reduced words there are. */
  public static BigInteger count(AffinePermutation w) {
    return count(w, false);
  }

  /** How many commutation classes there are. */
  public static BigInteger countClasses(AffinePermutation w) {
    return count(w, true);
  }

  private static BigInteger count(AffinePermutation w, boolean classes) {
    int length = length(w);
    Searches.checkVisit(Region.between(AffinePermutation.identity(w.n()).entries(), w.entries()));
    return WordCount.of(w.entries(), length, classes);
  }

  private static int length(AffinePermutation w) {
    Checks.size(w.n(), Searches.MAX_N);
    return Searches.length(w.length(), "the length of a reduced word");
  }
}
