package org.affineinv.core;

/** The certificate of a no, and what it means for one to be true. Vertices count from 0 in this file. */
public /*@ nullable_by_default @*/ final class Refutation {
  // The kinds for a graph. The first three break the condition that it be a tournament.
  public static final int LOOP = 1;
  public static final int MISSING_EDGE = 2;
  public static final int TWO_WAY = 3;
  public static final int ZERO_WEIGHT = 4;
  public static final int TRIANGLE = 5;

  // The kinds for a set of pairs.
  public static final int NOT_INCREASING = 6;
  public static final int SAME_RESIDUE = 7;
  public static final int GAP = 8;

  /** One of the above. It says which of the other fields count. */
  public int kind;

  /** For a graph: the one, two or three vertices. */
  public int a;
  public int b;
  public int c;

  /** For a triangle: the weights t(a, b), t(b, c) and t(a, c), so that it can be checked without the graph. */
  public long ab;
  public long bc;
  public long ac;

  /** For a set: its period, and a pair (x, y) that is in it. */
  public int n;
  public long x;
  public long y;

  /** For a gap: a pair that is not in the set, though (x, y) calls for it. */
  public long missingX;
  public long missingY;

  // The vertices a, b and c break a condition of Theorem 1.1, in the way that the kind names.
  /*@ requires Paper.isSquare(z, t);
    @ model static boolean violates(boolean[][] z, long[][] t, \bigint kind, \bigint a, \bigint b, \bigint c) {
    @   return Paper.within(a, t.length) && (kind == LOOP && Paper.edge(z, t, a, a) || Paper.within(b, t.length)
    @     && (kind == MISSING_EDGE && a != b && !Paper.edge(z, t, a, b) && !Paper.edge(z, t, b, a)
    @       || kind == TWO_WAY && a != b && Paper.edge(z, t, a, b) && Paper.edge(z, t, b, a)
    @       || kind == ZERO_WEIGHT && a < b && t[a][b] == 0 && t[b][a] == 0 && Paper.edge(z, t, b, a)
    @       || kind == TRIANGLE && Paper.within(c, t.length) && !Paper.triangleHolds(z, t, a, b, c))); } @*/

  // The certificate is true of the graph.
  /*@ requires Paper.isSquare(z, t);
    @ model static boolean refutesGraph(Refutation cert, boolean[][] z, long[][] t) {
    @   return cert != null && violates(z, t, cert.kind, cert.a, cert.b, cert.c) && (cert.kind == TRIANGLE
    @     ==> cert.ab == t[cert.a][cert.b] && cert.bc == t[cert.b][cert.c] && cert.ac == t[cert.a][cert.c]); } @*/

  // The certificate is true of the set: (x, y) is in it, and is not increasing or breaks condition (III) of Theorem 2.1.
  /*@ requires Paper.isPairList(n, xs, ys);
    @ model static boolean refutesSet(Refutation cert, int n, long[] xs, long[] ys) {
    @   return cert != null && cert.n == n && Paper.contains(n, xs, ys, cert.x, cert.y)
    @     && Paper.abs(cert.x) <= Limits.MAX_ENTRY && Paper.abs(cert.y) <= Limits.MAX_ENTRY
    @     && (cert.kind == NOT_INCREASING && cert.x >= cert.y
    @       || cert.kind == SAME_RESIDUE && Paper.vertex(cert.x, n) == Paper.vertex(cert.y, n)
    @       || cert.kind == GAP && cert.missingX == cert.x && cert.x < cert.missingY && cert.missingY < cert.y
    @         && Paper.vertex(cert.missingY, n) == Paper.vertex(cert.y, n)
    @         && !Paper.contains(n, xs, ys, cert.x, cert.missingY)); } @*/
}
