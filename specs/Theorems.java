package org.affineinv.core;

/**
 * The paper's results, as contracts on methods that run the shipped core. A parameter stands for every value that
 * meets the requires clauses. The bodies are proofs: the provers check them, and a reader may skip them.
 */
public /*@ nullable_by_default @*/ final class Theorems {
  /** Theorem 1.1 and Corollary 1.2. The body makes the two calls that the library makes for a graph. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result != null;
    @ ensures \result.window != null
    @   <==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t) && Paper.triangleCondition(z, t);
    @ ensures \result.window != null
    @   ==> Paper.isAffinePermutation(\result.window) && Paper.isGraphOf(\result.window, z, t);
    @ ensures \result.window == null ==> !(Paper.isAffinePermutation(other) && Paper.isGraphOf(other, z, t));
    @ ensures \result.window == null ==> Encoding.refutesGraph(\result.certificate, z, t);
    @ assignable \nothing;
    @*/
  static Outcome theorem_1_1(boolean[][] z, long[][] t, long[] other) {
    Outcome outcome = SignedWeights.of(z, t);
    if (outcome.table != null) {
      long[][] k = outcome.table;
      outcome = Recognizer.recognize(k);
      //@ assert GraphLemmas.verdict(outcome.window, outcome.certificate, k, z, t);
    }
    //@ assert GraphLemmas.necessary(other, z, t);
    return outcome;
  }

  /** Theorem 1.1: the permutation is unique. */
  /*@ normal_behavior
    @ requires Paper.isSquare(z, t) && Paper.isAffinePermutation(u) && Paper.isAffinePermutation(v);
    @ requires Paper.isGraphOf(u, z, t) && Paper.isGraphOf(v, z, t) && Paper.areLongs(u) && Paper.areLongs(v);
    @ ensures (\forall int a; 0 <= a && a < t.length; u[a] == v[a]);
    @ assignable \nothing;
    @*/
  static void theorem_1_1_unique(boolean[][] z, long[][] t, long[] u, long[] v) {
    //@ assert WindowLemmas.noShift(u, v) && GraphLemmas.sameFloors(u, v, z, t);
    Uniqueness.sameDifferences(u, v);
  }

  /** Corollary 1.2: a certificate that the checker accepts rules out every affine permutation. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && certificate != null && certificate.length == 4;
    @ ensures \result ==> !(Paper.isAffinePermutation(other) && Paper.isGraphOf(other, z, t));
    @ assignable \nothing;
    @*/
  static boolean corollary_1_2_sound(boolean[][] z, long[][] t, int[] certificate, long[] other) {
    //@ assert GraphLemmas.necessary(other, z, t);
    return Certificates.refutesGraph(certificate, z, t);
  }

  /** Corollary 1.2: the checker accepts every certificate that the recogniser returns. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result;
    @ assignable \nothing;
    @*/
  static boolean corollary_1_2_complete(boolean[][] z, long[][] t) {
    Outcome outcome = theorem_1_1(z, t, (long[]) null);
    return outcome.window != null || Certificates.refutesGraph(outcome.certificate, z, t);
  }

  /** Theorem 3.7. The body makes the calls that the library makes for a set. */
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys);
    @ ensures \result != null ==> Paper.isAffinePermutation(\result) && Paper.isInversionSet(\result, n, xs, ys);
    @ ensures \result == null ==> !(Paper.isAffinePermutation(other) && Paper.isInversionSet(other, n, xs, ys));
    @ assignable \nothing;
    @*/
  static long[] theorem_3_7(int n, long[] xs, long[] ys, long[] other) {
    Outcome strings = ResidueStrings.candidate(n, xs, ys);
    if (strings.table == null) {
      //@ assert InversionLemmas.ruledOut(strings.witness, other, n, xs, ys);
      return null;
    }
    long[][] t = strings.table;
    long[] w = theorem_1_1((boolean[][]) null, t, other).window;
    //@ assert InversionLemmas.sameGraph(other, t, n, xs, ys);
    if (w != null) {
      Inversions.sameSet(w, t, n, xs, ys);
    }
    return w;
  }

  /** Corollary 1.2 for sets: whatever the checkers accept, of the pairs or of their candidate, rules all out. */
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && certificate != null && certificate.length == 4;
    @ requires witness != null && witness.length == 4;
    @ requires Paper.abs(witness[1]) <= Limits.MAX_ENTRY && Paper.abs(witness[2]) <= Limits.MAX_ENTRY;
    @ ensures \result ==> !(Paper.isAffinePermutation(other) && Paper.isInversionSet(other, n, xs, ys));
    @ assignable \nothing;
    @*/
  static boolean theorem_3_7_sound(int n, long[] xs, long[] ys, long[] witness, int[] certificate, long[] other) {
    long[][] t = ResidueStrings.candidate(n, xs, ys).table;
    if (Certificates.refutesSet(witness, n, xs, ys)) {
      //@ assert InversionLemmas.ruledOut(witness, other, n, xs, ys);
      return true;
    }
    if (t == null) {
      return false;
    }
    //@ assert InversionLemmas.sameGraph(other, t, n, xs, ys) && GraphLemmas.necessary(other, (boolean[][]) null, t);
    return Certificates.refutesGraph(certificate, (boolean[][]) null, t);
  }

  /** The checkers accept whatever is returned against a set. */
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys);
    @ ensures \result;
    @ assignable \nothing;
    @*/
  static boolean theorem_3_7_complete(int n, long[] xs, long[] ys) {
    Outcome strings = ResidueStrings.candidate(n, xs, ys);
    return strings.table == null
        ? Certificates.refutesSet(strings.witness, n, xs, ys) : corollary_1_2_complete((boolean[][]) null, strings.table);
  }
}
