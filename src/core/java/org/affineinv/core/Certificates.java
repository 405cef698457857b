package org.affineinv.core;

/** Makes certificates, and checks them without the recogniser. */
public /*@ nullable_by_default @*/ final class Certificates {
  /** A certificate on one or two vertices, which count from 0 here. */
  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.length == 7;
    @ ensures \result[0] == kind && \result[1] == a + 1 && \result[2] == b + 1;
    @ assignable \nothing;
    @*/
  static long[] of(int kind, int a, int b) {
    return new long[] {kind, a + 1L, b + 1L, 0, 0, 0, 0};
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ ensures \fresh(\result) && \result != null && \result.length == 7 && \result[0] == Answers.TRIANGLE;
    @ ensures \result[1] == a + 1 && \result[2] == b + 1 && \result[3] == c + 1;
    @ ensures \result[4] == t[a][b] && \result[5] == t[b][c] && \result[6] == t[a][c];
    @ assignable \nothing;
    @*/
  static long[] triangle(long[][] t, int a, int b, int c) {
    long ab = t[a][b];
    long bc = t[b][c];
    long ac = t[a][c];
    return new long[] {Answers.TRIANGLE, a + 1L, b + 1L, c + 1L, ab, bc, ac};
  }

  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.length == 7 && \result[0] == kind && \result[1] == n;
    @ ensures \result[2] == x && \result[3] == y && \result[4] == x && \result[5] == missing;
    @ assignable \nothing;
    @*/
  static long[] ofPair(int kind, int n, long x, long y, long missing) {
    return new long[] {kind, n, x, y, x, missing, 0};
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result == Answers.refutesGraph(f, z, t);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean refutesGraph(long[] f, boolean[][] z, long[][] t) {
    if (f == null || f.length != 7 || f[0] < Answers.LOOP || f[0] > Answers.TRIANGLE) {
      return false;
    }
    int a = index(f, 1, t.length);
    int b = index(f, 2, t.length);
    int c = index(f, 3, t.length);
    return violates(z, t, (int) f[0], a, b, c)
        && (f[0] != Answers.TRIANGLE || f[4] == t[a][b] && f[5] == t[b][c] && f[6] == t[a][c]);
  }

  /** The vertex f[i], counted from 0, or -1 if it is none. */
  /*@ normal_behavior
    @ requires f != null && Paper.within(i, f.length);
    @ ensures \result == (1 <= f[i] && f[i] <= n ? f[i] - 1 : -1);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int index(long[] f, int i, int n) {
    return 1 <= f[i] && f[i] <= n ? (int) f[i] - 1 : -1;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && a < t.length && b < t.length && c < t.length;
    @ ensures \result == Answers.violates(z, t, kind, a, b, c);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean violates(boolean[][] z, long[][] t, int kind, int a, int b, int c) {
    if (kind == Answers.LOOP) {
      return a >= 0 && Conditions.edge(z, t, a, a);
    }
    if (a < 0 || b < 0) {
      return false;
    }
    if (kind == Answers.TRIANGLE) {
      return c >= 0 && !Conditions.triangleHolds(z, t, a, b, c);
    }
    boolean forward = Conditions.edge(z, t, a, b);
    boolean backward = Conditions.edge(z, t, b, a);
    if (kind == Answers.ZERO_WEIGHT) {
      return a < b && backward && t[b][a] == 0;
    }
    return a != b && forward == backward && kind == (forward ? Answers.TWO_WAY : Answers.MISSING_EDGE);
  }

  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys);
    @ ensures \result == Answers.refutesSet(f, n, xs, ys);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean refutesSet(long[] f, int n, long[] xs, long[] ys) {
    if (f == null || f.length != 7 || f[1] != n) {
      return false;
    }
    long x = f[2];
    long y = f[3];
    long missing = f[5];
    if (x < -Limits.MAX_ENTRY || x > Limits.MAX_ENTRY || y < -Limits.MAX_ENTRY || y > Limits.MAX_ENTRY
        || !contains(n, xs, ys, x, y)) {
      return false;
    }
    if (f[0] == Answers.NOT_INCREASING) {
      return x >= y;
    }
    if (f[0] == Answers.SAME_RESIDUE) {
      return Arithmetic.residue(x - 1, n) == Arithmetic.residue(y - 1, n);
    }
    return f[0] == Answers.GAP && f[4] == x && x < missing && missing < y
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
