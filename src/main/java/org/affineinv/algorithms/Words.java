package org.affineinv.algorithms;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Between windows and words in the generators s_0, ..., s_(n-1). */
public final class Words {
  private Words() {}

  /** The i in 0..n-1 with w(i) &gt; w(i + 1). */
  public static List<Integer> descents(long[] w) {
    return IntStream.range(0, w.length).filter(i -> isDescent(w, i)).boxed().toList();
  }

  static boolean isDescent(long[] w, int i) {
    return fall(w, i) > 0;
  }

  /** The difference w(i) - w(i + 1). */
  static long fall(long[] w, int i) {
    return (i == 0 ? w[w.length - 1] - w.length : w[i - 1]) - w[i];
  }

  /** The letter before i, round the circle. */
  static int before(int i, int n) {
    return (i == 0 ? n : i) - 1;
  }

  /** The letter after i, round the circle. */
  static int after(int i, int n) {
    return i == n - 1 ? 0 : i + 1;
  }

  /**
   * Whether w can be sorted so that no barred descent is taken before a letter next to it. The barred letters cut the places
   * into runs, which can be sorted freely. That takes a letter next to a barred one if the run to its left does not end in its
   * greatest value, or that to its right does not start with its least. The two runs then become one.
   */
  static boolean canAvoid(long[] w, boolean[] barred) {
    int n = w.length;
    boolean[] left = barred.clone();
    boolean freed = true;
    boolean stuck = true;
    while (freed && stuck) {
      freed = false;
      stuck = false;
      for (int i = 0; i < n; i++) {
        if (left[i]) {
          left[i] = isExtreme(w, left, i);
          freed |= !left[i];
          stuck |= left[i];
        }
      }
    }
    return !stuck;
  }

  /** Whether the values at a barred letter are the greatest of the run before it, and the least of the run after it. */
  private static boolean isExtreme(long[] w, boolean[] barred, int i) {
    int n = w.length;
    long sum = 0;
    for (int j = before(i, n); !barred[j] && sum <= 0; j = before(j, n)) {
      sum += fall(w, j);
    }
    if (sum > 0) {
      return false;
    }
    sum = 0;
    for (int j = after(i, n); !barred[j] && sum <= 0; j = after(j, n)) {
      sum += fall(w, j);
    }
    return sum <= 0;
  }

  /** Multiplies by s_i on the right, which swaps w(i) and w(i + 1). */
  public static void swap(long[] w, int i) {
    long fall = fall(w, i);
    w[before(i, w.length)] -= fall;
    w[i] += fall;
  }

  /** Takes off right descents, going round 0, 1, ..., n - 1 again and again. This is also SageMath's word. */
  public static int[] reduced(long[] window, int length) {
    long[] w = window.clone();
    TreeSet<Integer> descents = new TreeSet<>(descents(w));
    int[] word = new int[length];
    int letter = -1;
    for (int at = word.length - 1; at >= 0; at--) {
      Integer next = descents.higher(letter);
      letter = next == null ? descents.first() : next;
      word[at] = letter;
      swap(w, letter);
      descents.remove(letter);
      // Only the two positions beside a swap can change.
      for (int beside : new int[] {before(letter, w.length), after(letter, w.length)}) {
        if (isDescent(w, beside)) {
          descents.add(beside);
        } else {
          descents.remove(beside);
        }
      }
    }
    return word;
  }
}
