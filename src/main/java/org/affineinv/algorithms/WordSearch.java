package org.affineinv.algorithms;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists reduced words in lexicographic order. To list only the least word of each commutation class, it bars a letter that
 * could commute leftward past a larger one. No prefix that it takes is a dead end.
 */
public final class WordSearch {
  private final int n;
  private final boolean classes;
  private final int[] word;
  /** The inverse of what the prefix leaves to be spelt. Its descents are the letters that can come next. */
  private final long[] rest;
  /** For each letter, the length of the prefix up to its last use, and for each place what that was before. */
  private final int[] lastUse;
  private final int[] earlierUse;
  private final boolean[] barred;

  private WordSearch(long[] window, int length, boolean classes) {
    n = window.length;
    this.classes = classes;
    word = new int[length];
    rest = Products.inverse(window);
    lastUse = new int[n];
    earlierUse = new int[length];
    barred = new boolean[n];
  }

  /** For a window of this length. */
  public static Stream<int[]> stream(long[] window, int length, boolean classes) {
    WordSearch search = new WordSearch(window, length, classes);
    return Stream.iterate(search.spellFrom(0), Objects::nonNull, previous -> search.next());
  }

  /** The least letter bars no other that was free, so it needs no test. */
  private int[] spellFrom(int first) {
    for (int at = first; at < word.length; at++) {
      take(freeDescentAfter(-1), at);
    }
    return word.clone();
  }

  private void take(int letter, int at) {
    word[at] = letter;
    Words.swap(rest, letter);
    earlierUse[at] = lastUse[letter];
    lastUse[letter] = at + 1;
  }

  private int @Nullable [] next() {
    for (int at = word.length - 1; at >= 0; at--) {
      Words.swap(rest, word[at]);
      lastUse[word[at]] = earlierUse[at];
      int letter = freeDescentAfter(word[at]);
      if (letter < n && (!classes || Words.canAvoid(rest, barred))) {
        take(letter, at);
        return spellFrom(at + 1);
      }
    }
    return null;
  }

  /** The next descent that may follow the prefix, or n. For classes it marks the barred descents, those passed over included. */
  private int freeDescentAfter(int passed) {
    int free = n;
    int lastLarger = 0;
    for (int letter = n - 1; letter >= 0; letter--) {
      boolean descent = Words.isDescent(rest, letter);
      barred[letter] = descent && (letter <= passed || classes
          && lastLarger > Math.max(lastUse[Words.before(letter, n)], lastUse[Words.after(letter, n)]));
      free = descent && !barred[letter] ? letter : free;
      lastLarger = Math.max(lastLarger, lastUse[letter]);
    }
    return free;
  }
}
