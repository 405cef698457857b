package org.affineinv.core;

/** The kinds of certificate, and the checker, which never runs the recogniser. */
public /*@ nullable_by_default @*/ final class Certificates {
  public static final int LOOP = 1;
  public static final int MISSING_EDGE = 2;
  public static final int TWO_WAY = 3;
  public static final int ZERO_WEIGHT = 4;
  public static final int TRIANGLE = 5;
  public static final int NOT_INCREASING = 6;
  public static final int SAME_RESIDUE = 7;
  public static final int GAP = 8;

  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.length == 4;
    @ ensures \result[0] == kind && \result[1] == a && \result[2] == b && \result[3] == c;
    @ assignable \nothing;
    @*/
  static int[] of(int kind, int a, int b, int c) {
    return new int[] {kind, a, b, c};
  }

  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.length == 4;
    @ ensures \result[0] == kind && \result[1] == x && \result[2] == y && \result[3] == missing;
    @ assignable \nothing;
    @*/
  static long[] ofPair(long kind, long x, long y, long missing) {
    return new long[] {kind, x, y, missing};
  }

  /*@ public normal_behavior
    @ requires Paper.isDigraph(z, t) && f != null && f.length == 4;
    @ ensures \result == Encoding.refutesGraph(f, z, t);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  public static boolean refutesGraph(int[] f, boolean[][] z, long[][] t) {
    int kind = f[0];
    int a = f[1];
    int b = f[2];
    int c = f[3];
    if (a < 0 || a >= t.length || b < 0 || b >= t.length || c < 0 || c >= t.length) {
      return false;
    }
    if (kind == LOOP) {
      return Conditions.edge(z, t, a, a);
    }
    if (kind == TRIANGLE) {
      return !Conditions.triangleHolds(z, t, a, b, c);
    }
    boolean forward = Conditions.edge(z, t, a, b);
    boolean backward = Conditions.edge(z, t, b, a);
    if (kind == ZERO_WEIGHT) {
      return a < b && backward && t[b][a] == 0;
    }
    return a != b && forward == backward && kind == (forward ? TWO_WAY : MISSING_EDGE);
  }

  /*@ public normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && f != null && f.length == 4;
    @ requires Paper.abs(f[1]) <= Limits.MAX_ENTRY && Paper.abs(f[2]) <= Limits.MAX_ENTRY;
    @ ensures \result == Encoding.refutesSet(f, n, xs, ys);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  public static boolean refutesSet(long[] f, int n, long[] xs, long[] ys) {
    long kind = f[0];
    long x = f[1];
    long y = f[2];
    long missing = f[3];
    if (!contains(n, xs, ys, x, y)) {
      return false;
    }
    if (kind == NOT_INCREASING) {
      return x >= y;
    }
    if (kind == SAME_RESIDUE) {
      return Arithmetic.residue(x - 1, n) == Arithmetic.residue(y - 1, n);
    }
    return kind == GAP && x < missing && missing < y
        && Arithmetic.residue(missing - 1, n) == Arithmetic.residue(y - 1, n)
        && !contains(n, xs, ys, x, missing);
  }

  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && Paper.abs(x) <= Limits.MAX_ENTRY && Paper.abs(y) <= Limits.MAX_ENTRY;
    @ ensures \result == Paper.contains(n, xs, ys, x, y);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean contains(int n, long[] xs, long[] ys, long x, long y) {
    /*@ loop_invariant 0 <= i && i <= xs.length;
      @ loop_invariant (\forall int h; 0 <= h && h < i;
      @   Paper.vertex(xs[h], n) != Paper.vertex(x, n) || ys[h] - xs[h] != y - x);
      @ decreases xs.length - i;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int i = 0; i < xs.length; i++) {
      if (ys[i] - xs[i] == y - x && Arithmetic.residue(xs[i] - 1, n) == Arithmetic.residue(x - 1, n)) {
        return true;
      }
    }
    return false;
  }
}
