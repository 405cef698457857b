package org.affineinv.core;

/**
 * Calls the theorems on the paper's examples, under OpenJML's runtime checks. A method that is entered has had its
 * precondition met, so this shows each precondition satisfiable.
 */
public final class Witnesses {
  private Witnesses() {}

  public static void main(String[] args) {
    long[] w = {4, 5, -1, 2};
    long[][] t = {{0, 0, 0, 0}, {0, 0, 0, 0}, {2, 2, 0, 0}, {1, 1, 0, 0}};
    long[][] ones = {{0, 1, 1}, {0, 0, 1}, {0, 0, 0}};
    long[] xs = {1, 1, 1, 2, 2, 2};
    long[] ys = {3, 4, 7, 3, 4, 7};
    graphs(w, t, ones);
    edges(w, t, ones);
    Theorems.theorem_3_7(4, xs, ys, w);
    Theorems.theorem_3_7(0, xs, ys, w);
    Theorems.theorem_3_7(4, ys, xs, w);
    long[] first = {1};
    long[] seventh = {7};
    Checkers.refutesPairs(Theorems.theorem_3_7(4, first, seventh, w).certificate, 4, first, seventh, w);
    Section2.theorem_2_1(4, xs, ys, w);
    Section3.theorem_3_7_unique(4, xs, ys, w, w);
    Entered.mark("the end");
  }

  private static void graphs(long[] w, long[][] t, long[][] ones) {
    Theorems.theorem_1_1(Windows.inversionGraph(w), w);
    Theorems.theorem_1_1(new long[2][3], w);
    Checkers.isWindow(w, null, t);
    Checkers.refutesDigraph(Theorems.theorem_1_1(ones, w).certificate, null, ones, w);
    Theorems.corollary_1_2(null, ones);
    Theorems.corollary_1_2(new boolean[1][1], ones);
    Theorems.corollary_1_2(new boolean[3][3], new long[3][3]);
    Section2.theorem_2_4(w, w);
    Section2.theorem_2_7(null, t, w);
    int[] path = {2, 3, 0, 1};
    Section3.theorem_1_1_unique(null, t, w, w);
    Section3.lemma_3_2_corollary_3_3(w, null, t, 4, 2, 3, 0);
    Section3.lemma_3_4(null, t, path);
    Section3.corollary_3_5(w, null, t, path, 3);
    Section3.corollary_3_6(w, null, t, new int[] {0, 2}, null, new long[][] {{0, 0}, {2, 0}});
  }

  private static void edges(long[] w, long[][] t, long[][] ones) {
    Theorems.theorem_1_1_edges(2, new int[] {2, 2}, new int[] {1, 1}, new long[2], true, w);
    Outcome downward = Theorems.theorem_1_1_edges(2, new int[] {2}, new int[] {1}, new long[1], true, w);
    Checkers.refutesPartial(downward.certificate, downward.zeros, downward.matrix, w);
    Checkers.isCompletion(w, new boolean[4][4], t);
    Checkers.isCycle(new int[] {1, 2, 3}, null, ones, w);
  }
}
