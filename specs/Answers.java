package org.affineinv.core;

/** What the answers other than a window say. Vertices in them count from 1, and positions in an array from 0. */
public /*@ nullable_by_default @*/ final class Answers {
  public static final int LOOP = 1;
  public static final int MISSING_EDGE = 2;
  public static final int TWO_WAY = 3;
  public static final int ZERO_WEIGHT = 4;
  public static final int TRIANGLE = 5;
  public static final int NOT_INCREASING = 6;
  public static final int SAME_RESIDUE = 7;
  public static final int GAP = 8;

  public static final int SIZE = 11;
  public static final int SHAPE = 12;
  public static final int WEIGHT = 13;
  public static final int VERTEX = 14;
  public static final int REPEAT = 15;
  public static final int COUNT = 16;
  public static final int ENTRY = 17;

  // An outcome is exactly one of a fault in the input, yes with a window, and no with a certificate.
  /*@ model static boolean isOne(Outcome o) {
    @   return o != null && (o.fault != null ? 1 : 0) + (o.window != null ? 1 : 0) + (o.certificate != null ? 1 : 0) == 1; } @*/

  // The vertices a, b and c, from 0, break a hypothesis of Theorem 1.1. A kind ignores those that it does not need.
  /*@ requires Paper.isSquare(z, t);
    @ model static boolean violates(boolean[][] z, long[][] t, \bigint kind, \bigint a, \bigint b, \bigint c) {
    @   return Paper.within(a, t.length) && (kind == LOOP && Paper.edge(z, t, a, a) || Paper.within(b, t.length)
    @     && (kind == MISSING_EDGE && a != b && !Paper.edge(z, t, a, b) && !Paper.edge(z, t, b, a)
    @       || kind == TWO_WAY && a != b && Paper.edge(z, t, a, b) && Paper.edge(z, t, b, a)
    @       || kind == ZERO_WEIGHT && a < b && Paper.edge(z, t, b, a) && t[b][a] == 0
    @       || kind == TRIANGLE && Paper.within(c, t.length) && !Paper.triangleHolds(z, t, a, b, c))); } @*/

  // f = {kind, a, b, c, t(a, b), t(b, c), t(a, c)} is a true certificate. Only a triangle quotes weights.
  /*@ requires Paper.isSquare(z, t);
    @ model static boolean refutesGraph(long[] f, boolean[][] z, long[][] t) {
    @   return f != null && f.length == 7 && violates(z, t, f[0], f[1] - 1, f[2] - 1, f[3] - 1) && (f[0] == TRIANGLE
    @     ==> f[4] == t[f[1] - 1][f[2] - 1] && f[5] == t[f[2] - 1][f[3] - 1] && f[6] == t[f[1] - 1][f[3] - 1]); } @*/

  // f = {kind, n, x, y, x, missing, 0}: (x, y) is in R and cannot be, or cannot be without (x, missing).
  /*@ requires Paper.isPairList(n, xs, ys);
    @ model static boolean refutesSet(long[] f, int n, long[] xs, long[] ys) {
    @   return f != null && f.length == 7 && f[1] == n && Paper.contains(n, xs, ys, f[2], f[3])
    @     && Paper.abs(f[2]) <= Limits.MAX_ENTRY && Paper.abs(f[3]) <= Limits.MAX_ENTRY
    @     && (f[0] == NOT_INCREASING && f[2] >= f[3]
    @       || f[0] == SAME_RESIDUE && Paper.vertex(f[2], n) == Paper.vertex(f[3], n)
    @       || f[0] == GAP && f[4] == f[2] && f[2] < f[5] && f[5] < f[3]
    @         && Paper.vertex(f[5], n) == Paper.vertex(f[3], n) && !Paper.contains(n, xs, ys, f[2], f[5])); } @*/

  // A fault f = {kind, i, j} names a shape or a limit that the input breaks, and where.
  /*@ model static boolean isMatrixFault(int[] f, long[][] t) {
    @   return f != null && f.length == 3 && (f[0] == SIZE && (t == null || t.length < 1 || t.length > Limits.MAX_N)
    @     || t != null && Paper.within(f[1], t.length) && (f[0] == SHAPE && (t[f[1]] == null || t[f[1]].length != t.length)
    @       || f[0] == WEIGHT && t[f[1]] != null && Paper.within(f[2], t[f[1]].length)
    @         && !Paper.isWeight(t[f[1]][f[2]], t.length))); } @*/

  /*@ model static boolean isEdgeFault(int[] f, int n, int[] from, int[] to, long[] weight) {
    @   return f != null && f.length == 3 && (f[0] == SIZE && (n < 1 || n > Limits.MAX_N)
    @     || f[0] == SHAPE && !Edges.areParallel(from, to, weight)
    @     || n > 0 && Edges.areParallel(from, to, weight) && Paper.within(f[1], from.length)
    @       && (f[0] == VERTEX && !(Paper.within(from[f[1]] - 1, n) && Paper.within(to[f[1]] - 1, n))
    @         || f[0] == WEIGHT && !Paper.isWeight(weight[f[1]], n)
    @         || f[0] == REPEAT && Paper.within(f[2], f[1]) && from[f[1]] == from[f[2]] && to[f[1]] == to[f[2]])); } @*/

  /*@ model static boolean isPairFault(int[] f, int n, long[] xs, long[] ys) {
    @   return f != null && f.length == 3 && (f[0] == SIZE && (n < 1 || n > Limits.MAX_N)
    @     || f[0] == SHAPE && (xs == null || ys == null || xs.length != ys.length)
    @     || xs != null && ys != null && xs.length == ys.length && (f[0] == COUNT && xs.length > Limits.MAX_PAIRS
    @       || f[0] == ENTRY && Paper.within(f[1], xs.length)
    @         && (Paper.abs(xs[f[1]]) > Limits.MAX_ENTRY || Paper.abs(ys[f[1]]) > Limits.MAX_ENTRY))); } @*/
}
