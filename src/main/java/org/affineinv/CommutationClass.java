package org.affineinv;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.affineinv.algorithms.Heap;
import org.jspecify.annotations.Nullable;

/**
 * The reduced words that exchanges of adjacent commuting letters reach from one of them. The classes of a permutation w form
 * its second higher Bruhat order, in which a braid move from i, i + 1, i to i + 1, i, i + 1 goes up by a cover.
 *
 * <pre>{@code
 * var lowest = CommutationClass.of(3, 1, 2, 1);
 * lowest.upperCovers();                 // [(2, 1, 2)]
 * lowest.upperCovers().get(0).rank();   // 1
 * }</pre>
 *
 * <p>No cost depends on how many words a class has. The limits are those of {@link ReducedWords}.
 */
public final class CommutationClass {
  private final Heap heap;

  private CommutationClass(int n, int[] word) {
    heap = new Heap(n, new Heap(n, word).firstWord());
  }

  /**
   * The class of a word in the letters 0..n-1.
   *
   * @throws IllegalArgumentException if the word is not reduced
   */
  public static CommutationClass of(int n, int... word) {
    int length = Searches.wordLength(AffinePermutation.fromWord(n, word));
    if (length < word.length) {
      throw new IllegalArgumentException("the word is not reduced: it has " + word.length
          + " letters, and its product has length " + length);
    }
    return new CommutationClass(n, word);
  }

  /** The product w of each of its words. */
  public AffinePermutation permutation() {
    return AffinePermutation.fromWord(heap.n(), heap.word());
  }

  /** A new copy of its first word in lexicographic order. */
  public int[] firstWord() {
    return heap.word().clone();
  }

  /**
   * The reversal set, in lexicographic order. Applied from the last letter to the first, a word swaps each inversion of w
   * once. A 3-inversion x, y, z, with x in 1..n, is reversed if (y, z) is swapped before (x, y). For 2, 1, 2 that is 1, 2, 3.
   */
  public Stream<long[]> reversals() {
    return heap.reversals();
  }

  /** The size of the reversal set, which is the number of covers up from the lowest class. It does not list the set. */
  public long rank() {
    return heap.rank();
  }

  /** The classes that have one reversal more, in the order of their first words. */
  public List<CommutationClass> upperCovers() {
    return covers(true);
  }

  /** The classes that have one reversal less, in the order of their first words. */
  public List<CommutationClass> lowerCovers() {
    return covers(false);
  }

  private List<CommutationClass> covers(boolean up) {
    return heap.braids(up).stream().map(word -> new CommutationClass(heap.n(), word))
        .sorted((one, other) -> Arrays.compare(one.heap.word(), other.heap.word())).toList();
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof CommutationClass that && heap.n() == that.heap.n() && Arrays.equals(heap.word(), that.heap.word());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(heap.word());
  }

  /** The first word, as in {@code (1, 2, 1)}. */
  @Override
  public String toString() {
    return Arrays.stream(heap.word()).mapToObj(Integer::toString).collect(Collectors.joining(", ", "(", ")"));
  }
}
