package org.affineinv.core;

/** Makes certificates, and checks them without the recogniser. Vertices count from 0. */
public /*@ nullable_by_default @*/ final class Certificates {
  /** A certificate on one or two vertices. */
  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.kind == kind && \result.a == a && \result.b == b;
    @ assignable \nothing;
    @*/
  static Refutation of(int kind, int a, int b) {
    Refutation cert = new Refutation();
    cert.kind = kind;
    cert.a = a;
    cert.b = b;
    return cert;
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ ensures \fresh(\result) && \result != null && \result.kind == Refutation.TRIANGLE;
    @ ensures \result.a == a && \result.b == b && \result.c == c;
    @ ensures \result.ab == t[a][b] && \result.bc == t[b][c] && \result.ac == t[a][c];
    @ assignable \nothing;
    @*/
  static Refutation triangle(long[][] t, int a, int b, int c) {
    long ab = t[a][b];
    long bc = t[b][c];
    long ac = t[a][c];
    Refutation cert = new Refutation();
    cert.kind = Refutation.TRIANGLE;
    cert.a = a;
    cert.b = b;
    cert.c = c;
    cert.ab = ab;
    cert.bc = bc;
    cert.ac = ac;
    return cert;
  }

  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.kind == kind && \result.n == n;
    @ ensures \result.x == x && \result.y == y && \result.missingX == x && \result.missingY == missing;
    @ assignable \nothing;
    @*/
  static Refutation ofPair(int kind, int n, long x, long y, long missing) {
    Refutation cert = new Refutation();
    cert.kind = kind;
    cert.n = n;
    cert.x = x;
    cert.y = y;
    cert.missingX = x;
    cert.missingY = missing;
    return cert;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result == Refutation.refutesGraph(cert, z, t);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean refutesGraph(Refutation cert, boolean[][] z, long[][] t) {
    return cert != null && violates(cert, z, t) && (cert.kind != Refutation.TRIANGLE
        || cert.ab == t[cert.a][cert.b] && cert.bc == t[cert.b][cert.c] && cert.ac == t[cert.a][cert.c]);
  }

  /*@ normal_behavior
    @ requires cert != null && Paper.isDigraph(z, t);
    @ ensures \result == Refutation.violates(z, t, cert.kind, cert.a, cert.b, cert.c);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean violates(Refutation cert, boolean[][] z, long[][] t) {
    int kind = cert.kind;
    int a = cert.a;
    int b = cert.b;
    int c = cert.c;
    if (a < 0 || a >= t.length) {
      return false;
    }
    if (kind == Refutation.LOOP) {
      return Conditions.edge(z, t, a, a);
    }
    if (b < 0 || b >= t.length) {
      return false;
    }
    if (kind == Refutation.TRIANGLE) {
      return c >= 0 && c < t.length && !Conditions.triangleHolds(z, t, a, b, c);
    }
    boolean forward = Conditions.edge(z, t, a, b);
    boolean backward = Conditions.edge(z, t, b, a);
    if (kind == Refutation.ZERO_WEIGHT) {
      return a < b && backward && t[a][b] == 0 && t[b][a] == 0;
    }
    return a != b && forward == backward && kind == (forward ? Refutation.TWO_WAY : Refutation.MISSING_EDGE);
  }

  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys);
    @ ensures \result == Refutation.refutesSet(cert, n, xs, ys);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean refutesSet(Refutation cert, int n, long[] xs, long[] ys) {
    if (cert == null || cert.n != n) {
      return false;
    }
    long x = cert.x;
    long y = cert.y;
    long missing = cert.missingY;
    if (x < -Limits.MAX_ENTRY || x > Limits.MAX_ENTRY || y < -Limits.MAX_ENTRY || y > Limits.MAX_ENTRY
        || !contains(n, xs, ys, x, y)) {
      return false;
    }
    if (cert.kind == Refutation.NOT_INCREASING) {
      return x >= y;
    }
    if (cert.kind == Refutation.SAME_RESIDUE) {
      return Arithmetic.residue(x - 1, n) == Arithmetic.residue(y - 1, n);
    }
    return cert.kind == Refutation.GAP && cert.missingX == x && x < missing && missing < y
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
