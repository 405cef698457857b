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
    long[] second = {4, 9, -5, 2};
    long[][] secondGraph = Windows.inversionGraph(second);
    //@ assert Examples.figure2(second, secondGraph) && Examples.allOnes(ones);
    Examples.inversionSet(w, t, xs, ys);
    graphs(w, t, ones);
    Theorems.theorem_3_7(4, xs, ys, w);
    Theorems.theorem_3_7(4, new long[] {1}, new long[] {7}, w);
    Theorems.theorem_3_7_complete(4, new long[] {1}, new long[] {7});
    Theorems.theorem_3_7_sound(4, xs, ys, new long[4], new int[4], w);
    // The theorems reach these two only on the way to a contradiction.
    //@ assert InversionLemmas.membership(w, 4, xs, ys, 1, 7) && FloorLemmas.ordered(1, 2, 4);
    Entered.mark("the end");
  }

  private static void graphs(long[] w, long[][] t, long[][] ones) {
    Theorems.theorem_1_1(null, t, w);
    Theorems.theorem_1_1_unique(null, t, w, w);
    Theorems.corollary_1_2_sound(null, t, new int[4], w);
    Theorems.corollary_1_2_complete(null, ones);
    Theorems.corollary_1_2_complete(new boolean[3][3], ones);
    SignedWeights.table(new long[SignedWeights.STRIP + 1][SignedWeights.STRIP + 1]);
    Conditions.triangleFailure(null, ones);
    Windows.isGraphOf(w, null, t);
    int[] path = {2, 3, 0, 1};
    Section3.lemma_3_2_corollary_3_3(w, null, t, 4, 2, 3, 0);
    Section3.lemma_3_4(null, t, path);
    Section3.corollary_3_5(w, null, t, path, 3);
    Section3.corollary_3_6(w, null, t, new int[] {0, 2}, null, new long[][] {{0, 0}, {2, 0}});
    Section3.signedForm(SignedWeights.of(null, t).table, null, t);
  }
}
