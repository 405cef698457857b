package org.affineinv.core;

/** The shapes and limits of the inputs. Each test returns the first fault, or null. */
public /*@ nullable_by_default @*/ final class Inputs {
  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null;
    @ ensures \result.kind == kind && \result.place == place && \result.second == second;
    @ assignable \nothing;
    @*/
  static Fault fault(int kind, int place, int second) {
    Fault fault = new Fault();
    fault.kind = kind;
    fault.place = place;
    fault.second = second;
    return fault;
  }

  /*@ normal_behavior
    @ ensures \result == null <==> Paper.hasWeights(t);
    @ ensures \result != null ==> Fault.isInMatrix(\result, t);
    @ assignable \nothing;
    @*/
  static Fault matrixFault(long[][] t) {
    if (t == null || t.length < 1 || t.length > Limits.MAX_N) {
      return fault(Fault.SIZE, 0, 0);
    }
    int n = t.length;
    /*@ loop_invariant 0 <= a && a <= n && (\forall int x; 0 <= x && x < a; t[x] != null && t[x].length == n);
      @ loop_invariant (\forall int x, y; 0 <= x && x < a && 0 <= y && y < n; Paper.isWeight(t[x][y], n));
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 0; a < n; a++) {
      if (t[a] == null || t[a].length != n) {
        return fault(Fault.SHAPE, a, 0);
      }
      int b = firstOutside(t[a], 0, Arithmetic.floor(Limits.MAX_SIZE, n), n);
      if (b < n) {
        return fault(Fault.WEIGHT, a, b);
      }
    }
    return null;
  }

  /*@ normal_behavior
    @ ensures \result == null <==> Paper.isDigraph(z, t);
    @ ensures \result != null ==> Fault.isInDigraph(\result, z, t);
    @ assignable \nothing;
    @*/
  static Fault digraphFault(boolean[][] z, long[][] t) {
    Fault fault = matrixFault(t);
    if (fault != null) {
      return fault;
    }
    return z == null || isSquare(z, t.length) ? null : fault(Fault.SHAPE, 0, 0);
  }

  /*@ normal_behavior
    @ ensures \result == Paper.isDigraph(z, t);
    @ assignable \nothing;
    @*/
  static boolean isDigraph(boolean[][] z, long[][] t) {
    return digraphFault(z, t) == null;
  }

  /*@ normal_behavior
    @ requires z != null;
    @ ensures \result == (z.length == n && (\forall int a; 0 <= a && a < n; z[a] != null && z[a].length == n));
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean isSquare(boolean[][] z, int n) {
    //@ loop_invariant 0 <= a && a <= z.length && (\forall int x; 0 <= x && x < a; z[x] != null && z[x].length == n);
    //@ decreases z.length - a;
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 0; a < z.length; a++) {
      if (z[a] == null || z[a].length != n) {
        return false;
      }
    }
    return z.length == n;
  }

  /** All but repeats, which need a table. */
  /*@ normal_behavior
    @ ensures \result == null <==> Edges.areEdges(n, from, to, weight);
    @ ensures \result != null ==> Fault.isInEdges(\result, n, from, to, weight);
    @ assignable \nothing;
    @*/
  static Fault edgeFault(int n, int[] from, int[] to, long[] weight) {
    if (n < 1 || n > Limits.MAX_N) {
      return fault(Fault.SIZE, 0, 0);
    }
    if (from == null || to == null || weight == null || from.length != to.length || from.length != weight.length) {
      return fault(Fault.SHAPE, 0, 0);
    }
    int heavy = firstOutside(weight, 0, Arithmetic.floor(Limits.MAX_SIZE, n), from.length);
    /*@ loop_invariant 0 <= i && i <= heavy;
      @ loop_invariant (\forall int h; 0 <= h && h < i; 1 <= from[h] && from[h] <= n && 1 <= to[h] && to[h] <= n);
      @ decreases from.length - i;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int i = 0; i < from.length; i++) {
      if (from[i] < 1 || from[i] > n || to[i] < 1 || to[i] > n) {
        return fault(Fault.VERTEX, i, 0);
      }
      if (i == heavy) {
        return fault(Fault.WEIGHT, i, 0);
      }
    }
    return null;
  }

  /*@ normal_behavior
    @ ensures \result == null <==> Paper.isPairList(n, xs, ys);
    @ ensures \result != null ==> Fault.isInPairs(\result, n, xs, ys);
    @ assignable \nothing;
    @*/
  static Fault pairFault(int n, long[] xs, long[] ys) {
    if (n < 1 || n > Limits.MAX_N) {
      return fault(Fault.SIZE, 0, 0);
    }
    if (xs == null || ys == null || xs.length != ys.length) {
      return fault(Fault.SHAPE, 0, 0);
    }
    if (xs.length > Limits.MAX_PAIRS) {
      return fault(Fault.COUNT, 0, 0);
    }
    int first = firstOutside(xs, -Limits.MAX_ENTRY, Limits.MAX_ENTRY + 1, xs.length);
    int i = firstOutside(ys, -Limits.MAX_ENTRY, Limits.MAX_ENTRY + 1, first);
    return i < xs.length ? fault(Fault.ENTRY, i, 0) : null;
  }

  /** The first position before end whose entry is not in low, ..., bound - 1, or else end. */
  /*@ normal_behavior
    @ requires x != null && 0 <= end && end <= x.length;
    @ ensures 0 <= \result && \result <= end && (\forall int i; 0 <= i && i < \result; low <= x[i] && x[i] < bound);
    @ ensures \result < end ==> x[\result] < low || x[\result] >= bound;
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int firstOutside(long[] x, long low, long bound, int end) {
    //@ loop_invariant 0 <= i && i <= end && (\forall int h; 0 <= h && h < i; low <= x[h] && x[h] < bound);
    //@ decreases end - i;
    //+KeY@ loop_writes \strictly_nothing;
    for (int i = 0; i < end; i++) {
      if (x[i] < low || x[i] >= bound) {
        return i;
      }
    }
    return end;
  }
}
