package org.affineinv.core;

/** The O(n^2) recogniser of docs/algorithm.md, with vertices from 0. It compares the graph with that of one window. */
public /*@ nullable_by_default @*/ final class Recognizer {
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures GraphLemmas.answers(\result, z, t);
    @ assignable \nothing;
    @*/
  static Outcome decide(boolean[][] z, long[][] t) {
    long[] w = Degrees.window(t);
    Refutation failure = failure(w, z, t);
    Outcome outcome = Outcomes.of(z, t, failure == null ? w : null, failure);
    //@ assert FormulaLemmas.verdict(outcome, w, z, t);
    return outcome;
  }

  /** Step 2: null if (z, t) is the graph of w, or else a certificate. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.areEntries(w) && Digits.isByDegrees(w, t);
    @ ensures \result == null ==> SignedLemmas.allFit(w, t) && (z == null || Paper.pairConditions(z, t));
    @ ensures \result != null ==> GraphLemmas.isReason(\result, z, t);
    @ assignable \nothing;
    @*/
  static Refutation failure(long[] w, boolean[][] z, long[][] t) {
    /*@ loop_invariant 0 <= a && a <= t.length;
      @ loop_invariant (\forall int x, y; 0 <= x && x < a && 0 <= y && y < t.length; SignedLemmas.fits(w, t, x, y));
      @ decreases t.length - a;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 0; a < t.length; a++) {
      //@ loop_invariant 0 <= b && b <= t.length && (\forall int y; 0 <= y && y < b; SignedLemmas.fits(w, t, a, y));
      //@ decreases t.length - b;
      //+KeY@ loop_writes \strictly_nothing;
      for (int b = 0; b < t.length; b++) {
        if (!fits(w, t, a, b)) {
          //@ assert FormulaLemmas.mismatch(w, z, t, a, b);
          return certificate(z, t, a, b);
        }
      }
    }
    // The weights are right. Edges of weight 0 that were given one by one may still be wrong.
    //@ assert SignedLemmas.allFit(w, t);
    return z == null ? null : Conditions.pairFailure(z, t);
  }

  /** Whether t(a, b) is the weight that w gives. It multiplies, where Definition 2.2 divides. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.areEntries(w) && w.length == t.length;
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result == SignedLemmas.fits(w, t, a, b);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean fits(long[] w, long[][] t, int a, int b) {
    int n = t.length;
    long weight = t[a][b];
    long rise = w[b] - w[a] + (a > b ? n : 0);
    //@ assert FloorLemmas.scaled(n, n, weight) && SignedLemmas.byProduct(w[b] - w[a], n, weight, a > b ? 1 : 0);
    long rest = (rise > 1 ? rise : 1) - n * weight;
    return 0 < rest && rest < n || a == b && weight == 0;
  }

  /** Step 3, after a mismatch at (a, b). */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ requires !Paper.pairConditions(z, t) || !SignedLemmas.allHold(z, t, a, b);
    @ ensures GraphLemmas.isReason(\result, z, t);
    @ assignable \nothing;
    @*/
  static Refutation certificate(boolean[][] z, long[][] t, int a, int b) {
    Refutation failure = Conditions.pairFailure(z, t);
    return failure != null ? failure : triangle(z, t, a, b);
  }

  /** A failing path through a, b and a third vertex, in one of their six orders, or null. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result == null ==> SignedLemmas.allHold(z, t, a, b);
    @ ensures \result != null ==> Refutation.refutesGraph(\result, z, t);
    @ assignable \nothing;
    @*/
  static Refutation triangle(boolean[][] z, long[][] t, int a, int b) {
    /*@ loop_invariant 0 <= c && c <= t.length && (\forall int x; 0 <= x && x < c;
      @   SignedLemmas.holdsRound(z, t, a, b, x) && SignedLemmas.holdsRound(z, t, b, a, x));
      @ decreases t.length - c;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int c = 0; c < t.length; c++) {
      if (!holdsRound(z, t, a, b, c)) {
        return failingPath(z, t, a, b, c);
      }
      if (!holdsRound(z, t, b, a, c)) {
        return failingPath(z, t, b, a, c);
      }
    }
    return null;
  }

  /** Equation 1.2 on the three rotations of (a, b, c). */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ ensures \result == SignedLemmas.holdsRound(z, t, a, b, c);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean holdsRound(boolean[][] z, long[][] t, int a, int b, int c) {
    return Conditions.triangleHolds(z, t, a, b, c) && Conditions.triangleHolds(z, t, b, c, a)
        && Conditions.triangleHolds(z, t, c, a, b);
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ requires !SignedLemmas.holdsRound(z, t, a, b, c);
    @ ensures \result != null && Refutation.refutesGraph(\result, z, t);
    @ assignable \nothing;
    @*/
  static Refutation failingPath(boolean[][] z, long[][] t, int a, int b, int c) {
    if (!Conditions.triangleHolds(z, t, a, b, c)) {
      return Certificates.triangle(t, a, b, c);
    }
    return Conditions.triangleHolds(z, t, b, c, a) ? Certificates.triangle(t, c, a, b) : Certificates.triangle(t, b, c, a);
  }
}
