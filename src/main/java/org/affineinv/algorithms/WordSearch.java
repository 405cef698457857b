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

  private WordSearch(long[] window, int length, boolean classes) {
    n = window.length;
    this.classes = classes;
    word = new int[length];
    rest = Products.inverse(window);
  }

  /** For a window of this length. */
  public static Stream<int[]> stream(long[] window, int length, boolean classes) {
    WordSearch search = new WordSearch(window, length, classes);
    return Stream.iterate(search.spellFrom(0), Objects::nonNull, previous -> search.next());
  }

  /** The least letter bars no other that was free, so it needs no test. */
  private int[] spellFrom(int first) {
    for (int at = first; at < word.length; at++) {
      word[at] = letterAfter(-1, at);
      Words.swap(rest, word[at]);
    }
    return word.clone();
  }

  private int @Nullable [] next() {
    for (int at = word.length - 1; at >= 0; at--) {
      Words.swap(rest, word[at]);
      for (int letter = letterAfter(word[at], at); letter < n; letter = letterAfter(letter, at)) {
        word[at] = letter;
        Words.swap(rest, letter);
        if (canFinish(at + 1)) {
          return spellFrom(at + 1);
        }
        Words.swap(rest, letter);
      }
    }
    return null;
  }

  /** The next descent that may stand at this place, or n. */
  private int letterAfter(int previous, int at) {
    int letter = previous + 1;
    while (letter < n && (!Words.isDescent(rest, letter) || isBarred(letter, at))) {
      letter++;
    }
    return letter;
  }

  private boolean isBarred(int letter, int at) {
    for (int i = at - 1; classes && i >= 0 && Words.commute(letter, word[i], n); i--) {
      if (word[i] > letter) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the barred descents can all be freed, each by a letter next to it. Any free descent may be taken first: two
   * of them lead to the same state, by a commutation or a braid move. While a letter stays barred the others generate a
   * finite group, so this takes fewer than n&sup2; letters.
   */
  private boolean canFinish(int at) {
    boolean[] barred = new boolean[n];
    int left = 0;
    for (int letter = 0; letter < n; letter++) {
      barred[letter] = Words.isDescent(rest, letter) && isBarred(letter, at);
      left += barred[letter] ? 1 : 0;
    }
    long[] trial = rest.clone();
    for (int letter = 0, idle = 0; left > 0 && idle < n; letter = (letter + 1) % n, idle++) {
      if (!barred[letter] && Words.isDescent(trial, letter)) {
        Words.swap(trial, letter);
        idle = 0;
        for (int beside : new int[] {(letter + 1) % n, Words.before(letter, n)}) {
          left -= barred[beside] ? 1 : 0;
          barred[beside] = false;
        }
      }
    }
    return left == 0;
  }
}
