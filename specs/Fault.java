package org.affineinv.core;

/**
 * What is wrong with an input that is malformed or over a limit, and where. Places in an array count from 0. The only
 * vertices in this file are those in a list of edges, which count from 1.
 */
public /*@ nullable_by_default @*/ final class Fault {
  /** n is below 1 or over the limit. */
  public static final int SIZE = 11;

  /** An array is missing, or has the wrong length. */
  public static final int SHAPE = 12;

  /** A weight is negative or over the limit. */
  public static final int WEIGHT = 13;

  /** An end of an edge is not in 1, ..., n. */
  public static final int VERTEX = 14;

  /** An edge is listed twice. */
  public static final int REPEAT = 15;

  /** There are too many pairs. */
  public static final int COUNT = 16;

  /** A number in a pair is over the limit. */
  public static final int ENTRY = 17;

  public int kind;

  /** The row of the matrix, or the place in the list. */
  public int place;

  /** The column of a weight in the matrix, or the earlier place of a repeated edge. */
  public int second;

  // Each definition says that the input really has the fault.

  /*@ model static boolean isInMatrix(Fault f, long[][] t) {
    @   return f != null && (f.kind == SIZE && (t == null || t.length < 1 || t.length > Limits.MAX_N)
    @     || t != null && Paper.within(f.place, t.length)
    @       && (f.kind == SHAPE && (t[f.place] == null || t[f.place].length != t.length)
    @         || f.kind == WEIGHT && t[f.place] != null && Paper.within(f.second, t[f.place].length)
    @           && !Paper.isWeight(t[f.place][f.second], t.length))); } @*/

  /*@ model static boolean isInDigraph(Fault f, boolean[][] z, long[][] t) {
    @   return isInMatrix(f, t) || f != null && f.kind == SHAPE && !Paper.isSquare(z, t); } @*/

  /*@ model static boolean isInEdges(Fault f, int n, int[] from, int[] to, long[] weight) {
    @   return f != null && (f.kind == SIZE && (n < 1 || n > Limits.MAX_N)
    @     || f.kind == SHAPE && !Edges.areParallel(from, to, weight)
    @     || n > 0 && Edges.areParallel(from, to, weight) && Paper.within(f.place, from.length)
    @       && (f.kind == VERTEX && !(Paper.within(from[f.place] - 1, n) && Paper.within(to[f.place] - 1, n))
    @         || f.kind == WEIGHT && !Paper.isWeight(weight[f.place], n)
    @         || f.kind == REPEAT && Paper.within(f.second, f.place)
    @           && from[f.place] == from[f.second] && to[f.place] == to[f.second])); } @*/

  /*@ model static boolean isInPairs(Fault f, int n, long[] xs, long[] ys) {
    @   return f != null && (f.kind == SIZE && (n < 1 || n > Limits.MAX_N)
    @     || f.kind == SHAPE && (xs == null || ys == null || xs.length != ys.length)
    @     || xs != null && ys != null && xs.length == ys.length && (f.kind == COUNT && xs.length > Limits.MAX_PAIRS
    @       || f.kind == ENTRY && Paper.within(f.place, xs.length)
    @         && (Paper.abs(xs[f.place]) > Limits.MAX_ENTRY || Paper.abs(ys[f.place]) > Limits.MAX_ENTRY))); } @*/
}
