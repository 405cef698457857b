package org.affineinv.core;

/** Step 1 of docs/algorithm.md: the only window that can have a given graph. Vertices count from 0. */
public /*@ nullable_by_default @*/ final class Degrees {
  /** w(a) = a + indegree(a) - outdegree(a). */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t);
    @ ensures Paper.areEntries(\result) && Digits.isByDegrees(\result, t);
    @ assignable \nothing;
    @*/
  static long[] window(long[][] t) {
    long[] inward = inDegrees(t);
    long[] outward = outDegrees(t);
    return entries(inward, outward, t.length);
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t);
    @ ensures Digits.areBounded(\result, t.length) && Digits.areInDegrees(\result, t, t.length, 0);
    @ assignable \nothing;
    @*/
  static long[] inDegrees(long[][] t) {
    int n = t.length;
    // One entry too long, here and below, since only its length tells OpenJML that this array is no row of t.
    long[] degree = new long[n + 1];
    //@ assert Digits.steps(0) && FloorLemmas.limit(t.length);
    /*@ loop_invariant 0 <= a && a <= n && Digits.areInDegrees(degree, t, a, 0) && Digits.areBounded(degree, n);
      @ loop_invariant (\forall int x; 0 <= x && x < n; degree[x] <= a * Paper.floor(Limits.MAX_SIZE, n));
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes degree[*];
    for (int a = 0; a < n; a++) {
      /*@ loop_invariant 0 <= b && b <= n && Digits.areInDegrees(degree, t, a, b) && Digits.areBounded(degree, n);
        @ loop_invariant (\forall int x; 0 <= x && x < n;
        @   degree[x] <= a * Paper.floor(Limits.MAX_SIZE, n) + (x < b ? Paper.floor(Limits.MAX_SIZE, n) : 0));
        @ decreases n - b;
        @*/
      //+KeY@ loop_writes degree[*];
      for (int b = 0; b < n; b++) {
        degree[b] = Arithmetic.add(n, a, degree[b], t[a][b]);
      }
      //@ assert Digits.steps(a);
    }
    return degree;
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t);
    @ ensures Digits.areBounded(\result, t.length) && Digits.areOutDegrees(\result, t, t.length);
    @ assignable \nothing;
    @*/
  static long[] outDegrees(long[][] t) {
    long[] degree = new long[t.length + 1];
    //@ loop_invariant 0 <= a && a <= t.length && Digits.areOutDegrees(degree, t, a) && Digits.areBounded(degree, t.length);
    //@ decreases t.length - a;
    //+KeY@ loop_writes degree[*];
    for (int a = 0; a < t.length; a++) {
      degree[a] = outDegree(t, a);
    }
    return degree;
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.within(a, t.length);
    @ ensures 0 <= \result && \result <= Limits.MAX_SIZE && Digits.isRowSum(\result, t, a, t.length);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long outDegree(long[][] t, int a) {
    long sum = 0;
    //@ assert Digits.steps(0) && FloorLemmas.limit(t.length);
    /*@ loop_invariant 0 <= b && b <= t.length && Digits.isRowSum(sum, t, a, b);
      @ loop_invariant 0 <= sum && sum <= b * Paper.floor(Limits.MAX_SIZE, t.length) && sum <= Limits.MAX_SIZE;
      @ decreases t.length - b;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int b = 0; b < t.length; b++) {
      //@ assert Digits.steps(b);
      sum = Arithmetic.add(t.length, b, sum, t[a][b]);
    }
    return sum;
  }

  /*@ normal_behavior
    @ requires 1 <= n && n <= Limits.MAX_N && Digits.areBounded(inward, n) && Digits.areBounded(outward, n);
    @ ensures Paper.areEntries(\result) && \result.length == n;
    @ ensures (\forall int x; 0 <= x && x < n; \result[x] == x + 1 + inward[x] - outward[x]);
    @ assignable \nothing;
    @*/
  static long[] entries(long[] inward, long[] outward, int n) {
    long[] w = new long[n];
    //@ loop_invariant 0 <= a && a <= n && (\forall int x; 0 <= x && x < a; w[x] == x + 1 + inward[x] - outward[x]);
    //@ decreases n - a;
    //+KeY@ loop_writes w[*];
    for (int a = 0; a < n; a++) {
      w[a] = a + 1 + inward[a] - outward[a];
    }
    return w;
  }
}
