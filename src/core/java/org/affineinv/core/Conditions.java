package org.affineinv.core;

/** The three conditions of Theorem 1.1, tested as the paper states them. Each returns a certificate or null. */
public /*@ nullable_by_default @*/ final class Conditions {
  /*@ public normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result == Paper.edge(z, t, a, b);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  public static boolean edge(boolean[][] z, long[][] t, int a, int b) {
    return t[a][b] > 0 || (z == null ? a < b && t[b][a] == 0 : z[a][b]);
  }

  /** Equation 1.1. */
  /*@ public normal_behavior
    @ requires 0 <= weight;
    @ ensures \result == (a <= b ? weight : weight - 1);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  public static long shift(long weight, int a, int b) {
    return a <= b ? weight : weight - 1;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result == Paper.shifted(t, a, b) && -1 <= \result && \result < Limits.MAX_SIZE;
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long shiftedWeight(boolean[][] z, long[][] t, int a, int b) {
    //@ assert FloorLemmas.limit(t.length);
    return shift(t[a][b], a, b);
  }

  /** Equation 1.2. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ ensures \result == Paper.triangleHolds(z, t, a, b, c);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean triangleHolds(boolean[][] z, long[][] t, int a, int b, int c) {
    if (!edge(z, t, a, b) || !edge(z, t, b, c)) {
      return true;
    }
    long slack = shiftedWeight(z, t, a, c) - shiftedWeight(z, t, a, b) - shiftedWeight(z, t, b, c);
    return slack == 0 || slack == 1;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result == null <==> Paper.isTournament(z, t);
    @ ensures \result != null ==> Refutation.refutesGraph(\result, z, t) && \result.kind <= Refutation.TWO_WAY;
    @ assignable \nothing;
    @*/
  static Refutation tournamentFailure(boolean[][] z, long[][] t) {
    //@ loop_invariant 0 <= b && b <= t.length;
    //@ loop_invariant (\forall int x; 0 <= x && x < b; !Paper.edge(z, t, x, x));
    //@ loop_invariant (\forall int x, y; 0 <= x && x < y && y < b; Paper.edge(z, t, x, y) != Paper.edge(z, t, y, x));
    //@ decreases t.length - b;
    //+KeY@ loop_writes \strictly_nothing;
    for (int b = 0; b < t.length; b++) {
      if (edge(z, t, b, b)) {
        return Certificates.of(Refutation.LOOP, b, b);
      }
      //@ loop_invariant 0 <= a && a <= b;
      //@ loop_invariant (\forall int x; 0 <= x && x < a; Paper.edge(z, t, x, b) != Paper.edge(z, t, b, x));
      //@ decreases b - a;
      //+KeY@ loop_writes \strictly_nothing;
      for (int a = 0; a < b; a++) {
        // Remark 2.3 gives exactly one edge if t[b][a] is 0. That spares a read down a column, which is slow.
        if ((z != null || t[b][a] > 0) && edge(z, t, a, b) == edge(z, t, b, a)) {
          return Certificates.of(edge(z, t, a, b) ? Refutation.TWO_WAY : Refutation.MISSING_EDGE, a, b);
        }
      }
    }
    return null;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.isTournament(z, t);
    @ ensures \result == null <==> Paper.zeroWeightCondition(z, t);
    @ ensures \result != null ==> Refutation.refutesGraph(\result, z, t) && \result.kind == Refutation.ZERO_WEIGHT;
    @ assignable \nothing;
    @*/
  static Refutation zeroWeightFailure(boolean[][] z, long[][] t) {
    // The edges of Remark 2.3 meet the condition by definition.
    if (z == null) {
      return null;
    }
    //@ loop_invariant 0 <= b && b <= t.length;
    //@ loop_invariant (\forall int x, y; 0 <= x && x < y && y < b; t[y][x] > 0 || Paper.edge(z, t, x, y));
    //@ decreases t.length - b;
    //+KeY@ loop_writes \strictly_nothing;
    for (int b = 0; b < t.length; b++) {
      //@ loop_invariant 0 <= a && a <= b;
      //@ loop_invariant (\forall int x; 0 <= x && x < a; t[b][x] > 0 || Paper.edge(z, t, x, b));
      //@ decreases b - a;
      //+KeY@ loop_writes \strictly_nothing;
      for (int a = 0; a < b; a++) {
        if (t[b][a] == 0 && edge(z, t, b, a)) {
          return Certificates.of(Refutation.ZERO_WEIGHT, a, b);
        }
      }
    }
    return null;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result == null <==> Paper.triangleCondition(z, t);
    @ ensures \result != null ==> Refutation.refutesGraph(\result, z, t);
    @ assignable \nothing;
    @*/
  static Refutation triangleFailure(boolean[][] z, long[][] t) {
    int n = t.length;
    /*@ loop_invariant 0 <= a && a <= n;
      @ loop_invariant (\forall int u, v, x; 0 <= u && u < a && 0 <= v && v < n && 0 <= x && x < n;
      @   Paper.triangleHolds(z, t, u, v, x));
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 0; a < n; a++) {
      //@ loop_invariant 0 <= b && b <= n;
      //@ loop_invariant (\forall int v, x; 0 <= v && v < b && 0 <= x && x < n; Paper.triangleHolds(z, t, a, v, x));
      //@ decreases n - b;
      //+KeY@ loop_writes \strictly_nothing;
      for (int b = 0; b < n; b++) {
        //@ loop_invariant 0 <= c && c <= n;
        //@ loop_invariant (\forall int x; 0 <= x && x < c; Paper.triangleHolds(z, t, a, b, x));
        //@ decreases n - c;
        //+KeY@ loop_writes \strictly_nothing;
        for (int c = 0; c < n; c++) {
          if (!triangleHolds(z, t, a, b, c)) {
            return Certificates.triangle(t, a, b, c);
          }
        }
      }
    }
    return null;
  }

  /** The first two conditions. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result == null <==> Paper.pairConditions(z, t);
    @ ensures \result != null ==> Refutation.refutesGraph(\result, z, t) && \result.kind != Refutation.TRIANGLE;
    @ assignable \nothing;
    @*/
  static Refutation pairFailure(boolean[][] z, long[][] t) {
    Refutation failure = tournamentFailure(z, t);
    return failure != null ? failure : zeroWeightFailure(z, t);
  }

  /** All three, by the O(n^3) test of Corollary 1.2. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result == null <==> Paper.threeConditions(z, t);
    @ ensures \result != null ==> Refutation.refutesGraph(\result, z, t);
    @ assignable \nothing;
    @*/
  static Refutation anyFailure(boolean[][] z, long[][] t) {
    Refutation failure = pairFailure(z, t);
    return failure != null ? failure : triangleFailure(z, t);
  }
}
