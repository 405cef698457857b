package org.affineinv.core;

/** The check of a cycle against a partial graph. */
public /*@ nullable_by_default @*/ final class Cycles {
  /*@ normal_behavior
    @ ensures \result == (Edges.areVertices(c, n) && 1 <= c.length && c.length <= n);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean hasShape(int[] c, int n) {
    if (c == null || c.length < 1 || c.length > n) {
      return false;
    }
    //@ loop_invariant 0 <= i && i <= c.length && (\forall int h; 0 <= h && h < i; 1 <= c[h] && c[h] <= n);
    //@ decreases c.length - i;
    //+KeY@ loop_writes \strictly_nothing;
    for (int i = 0; i < c.length; i++) {
      if (c[i] < 1 || c[i] > n) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Edges.areVertices(c, t.length) && 1 <= c.length && c.length <= t.length;
    @ ensures \result == Edges.isCycle(c, z, t);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean isCycle(int[] c, boolean[][] z, long[][] t) {
    /*@ loop_invariant 0 <= k && k <= c.length;
      @ loop_invariant (\forall int i, j; 0 <= i && i < k && 0 <= j && j < c.length && (j == i + 1 || j + c.length == i + 1);
      @   Paper.edge(z, t, c[i] - 1, c[j] - 1) || Paper.edge(z, t, c[j] - 1, c[i] - 1));
      @ decreases c.length - k;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int k = 0; k < c.length; k++) {
      int a = c[k] - 1;
      int b = c[k + 1 == c.length ? 0 : k + 1] - 1;
      if (!Conditions.edge(z, t, a, b) && !Conditions.edge(z, t, b, a)) {
        return false;
      }
    }
    return gains(z, t, c) >= 0;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Edges.areVertices(c, t.length) && c.length <= t.length;
    @ ensures \result == Edges.gains(z, t, c, c.length);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long gains(boolean[][] z, long[][] t, int[] c) {
    long sum = 0;
    //@ assert CycleLemmas.gains(z, t, c, 0);
    /*@ loop_invariant 0 <= k && k <= c.length && sum == Edges.gains(z, t, c, k);
      @ loop_invariant Paper.abs(sum) <= k * Paper.floor(Limits.MAX_SIZE, t.length) && Paper.abs(sum) <= Limits.MAX_SIZE;
      @ decreases c.length - k;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int k = 0; k < c.length; k++) {
      //@ assert CycleLemmas.gains(z, t, c, k + 1);
      sum = Arithmetic.add(t.length, k, sum, gain(z, t, c[k] - 1, c[k + 1 == c.length ? 0 : k + 1] - 1));
    }
    return sum;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result == Edges.gain(z, t, a, b) && Paper.abs(\result) <= Paper.floor(Limits.MAX_SIZE, t.length);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long gain(boolean[][] z, long[][] t, int a, int b) {
    return Conditions.edge(z, t, a, b) ? Conditions.shiftedWeight(z, t, a, b) : -1 - Conditions.shiftedWeight(z, t, b, a);
  }
}
