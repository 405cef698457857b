package org.affineinv.core;

/** From a list of edges to its digraph. The edges go through one flat table, since no frame can name all rows of a matrix. */
public /*@ nullable_by_default @*/ final class EdgeLists {
  /*@ normal_behavior
    @ ensures Outcome.isOne(\result) && (\result.fault == null <==> Edges.isEdgeList(n, from, to, weight));
    @ ensures \result.fault != null ==> Fault.isInEdges(\result.fault, n, from, to, weight);
    @ ensures \result.fault == null ==> Edges.isListed(\result.zeros, \result.matrix, n, from, to, weight, addZeros);
    @ ensures \result.fault == null ==> GraphLemmas.answers(\result, \result.zeros, \result.matrix);
    @ assignable \nothing;
    @*/
  static Outcome decide(int n, int[] from, int[] to, long[] weight, boolean addZeros) {
    Fault fault = Inputs.edgeFault(n, from, to, weight);
    if (fault != null) {
      return Outcomes.refusal(fault);
    }
    int[] start = ResidueStrings.rowStarts(n);
    int[] cell = cells(start, n, from, to, weight);
    int[] owner = owners(cell, start[n]);
    Fault repeat = repeat(owner, cell, start, n, from, to, weight);
    return repeat != null ? Outcomes.refusal(repeat) : decideIndexed(owner, cell, start, n, from, to, weight, addZeros);
  }

  /*@ normal_behavior
    @ requires EdgeLemmas.isIndex(owner, cell, start, n, from, to, weight);
    @ ensures \result != null && Edges.isEdgeList(n, from, to, weight);
    @ ensures Edges.isListed(\result.zeros, \result.matrix, n, from, to, weight, addZeros);
    @ ensures GraphLemmas.answers(\result, \result.zeros, \result.matrix);
    @ assignable \nothing;
    @*/
  static Outcome decideIndexed(int[] owner, int[] cell, int[] start, int n, int[] from, int[] to, long[] weight,
      boolean addZeros) {
    long[][] t = matrix(owner, start, n, weight);
    boolean[][] z = marks(owner, start, n, addZeros);
    //@ assert EdgeLemmas.distinct(owner, cell, start, n, from, to, weight);
    //@ assert EdgeLemmas.listed(z, t, owner, cell, start, n, from, to, weight, addZeros);
    return Recognizer.decide(z, t);
  }

  /*@ normal_behavior
    @ requires Edges.areEdges(n, from, to, weight) && CellLemmas.areRowStarts(start, n);
    @ ensures EdgeLemmas.areCells(\result, start, n, from, to, weight);
    @ assignable \nothing;
    @*/
  static int[] cells(int[] start, int n, int[] from, int[] to, long[] weight) {
    int[] cell = new int[from.length];
    /*@ loop_invariant 0 <= i && i <= from.length;
      @ loop_invariant (\forall int h; 0 <= h && h < i; cell[h] == start[from[h] - 1] + to[h] - 1);
      @ decreases from.length - i;
      @*/
    //+KeY@ loop_writes cell[*];
    for (int i = 0; i < from.length; i++) {
      cell[i] = start[from[i] - 1] + to[i] - 1;
    }
    return cell;
  }

  /*@ normal_behavior
    @ requires cells >= 0 && cell != null && (\forall int i; 0 <= i && i < cell.length; 0 <= cell[i] && cell[i] < cells);
    @ ensures EdgeLemmas.areOwners(\result, cell, cell.length) && \result.length == cells;
    @ assignable \nothing;
    @*/
  static int[] owners(int[] cell, int cells) {
    int[] owner = new int[cells];
    //@ loop_invariant 0 <= i && i <= cell.length && EdgeLemmas.areOwners(owner, cell, i);
    //@ decreases cell.length - i;
    //+KeY@ loop_writes owner[*];
    for (int i = 0; i < cell.length; i++) {
      if (owner[cell[i]] == 0) {
        owner[cell[i]] = i + 1;
      }
    }
    return owner;
  }

  /** The fault of the first edge that is given twice, or null. */
  /*@ normal_behavior
    @ requires Edges.areEdges(n, from, to, weight) && CellLemmas.areRowStarts(start, n);
    @ requires EdgeLemmas.areCells(cell, start, n, from, to, weight);
    @ requires EdgeLemmas.areOwners(owner, cell, cell.length) && owner.length == start[n];
    @ ensures \result == null ==> EdgeLemmas.isIndex(owner, cell, start, n, from, to, weight);
    @ ensures \result != null ==> Fault.isInEdges(\result, n, from, to, weight) && !Edges.isEdgeList(n, from, to, weight);
    @ assignable \nothing;
    @*/
  static Fault repeat(int[] owner, int[] cell, int[] start, int n, int[] from, int[] to, long[] weight) {
    //@ loop_invariant 0 <= i && i <= cell.length && (\forall int h; 0 <= h && h < i; owner[cell[h]] == h + 1);
    //@ decreases cell.length - i;
    //+KeY@ loop_writes \strictly_nothing;
    for (int i = 0; i < cell.length; i++) {
      int first = owner[cell[i]] - 1;
      if (first != i) {
        //@ assert from[first] == from[i] && to[first] == to[i];
        return Inputs.fault(Fault.REPEAT, i, first);
      }
    }
    return null;
  }

  /*@ normal_behavior
    @ requires weight != null && EdgeLemmas.isTable(owner, start, n, weight.length);
    @ ensures EdgeLemmas.isMatrixOf(\result, owner, start, n, weight);
    @ assignable \nothing;
    @*/
  static long[][] matrix(int[] owner, int[] start, int n, long[] weight) {
    long[][] t = new long[n][];
    /*@ loop_invariant 0 <= a && a <= n && (\forall int x; 0 <= x && x < a; t[x] != null && t[x].length == n);
      @ loop_invariant (\forall int x, b; 0 <= x && x < a && 0 <= b && b < n;
      @   t[x][b] == (owner[start[x] + b] == 0 ? 0 : weight[owner[start[x] + b] - 1]));
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes t[*];
    for (int a = 0; a < n; a++) {
      t[a] = weights(owner, start[a], n, weight);
    }
    return t;
  }

  /*@ normal_behavior
    @ requires owner != null && 0 <= first && 0 <= n && first + n <= owner.length;
    @ requires weight != null && (\forall int c; 0 <= c && c < owner.length; 0 <= owner[c] && owner[c] <= weight.length);
    @ ensures \fresh(\result) && \result != null && \result.length == n;
    @ ensures (\forall int b; 0 <= b && b < n; \result[b] == (owner[first + b] == 0 ? 0 : weight[owner[first + b] - 1]));
    @ assignable \nothing;
    @*/
  static long[] weights(int[] owner, int first, int n, long[] weight) {
    long[] row = new long[n];
    /*@ loop_invariant 0 <= b && b <= n;
      @ loop_invariant (\forall int y; 0 <= y && y < b; row[y] == (owner[first + y] == 0 ? 0 : weight[owner[first + y] - 1]));
      @ decreases n - b;
      @*/
    //+KeY@ loop_writes row[*];
    for (int b = 0; b < n; b++) {
      row[b] = owner[first + b] == 0 ? 0 : weight[owner[first + b] - 1];
    }
    return row;
  }

  /** Marks every edge, which leaves those of positive weight as they are. */
  /*@ normal_behavior
    @ requires 1 <= n && n <= Limits.MAX_N && CellLemmas.areRowStarts(start, n) && owner != null && owner.length == start[n];
    @ ensures EdgeLemmas.areMarks(\result, owner, start, n, addZeros);
    @ assignable \nothing;
    @*/
  static boolean[][] marks(int[] owner, int[] start, int n, boolean addZeros) {
    boolean[][] z = new boolean[n][];
    /*@ loop_invariant 0 <= a && a <= n && (\forall int x; 0 <= x && x < a; z[x] != null && z[x].length == n);
      @ loop_invariant (\forall int x, b; 0 <= x && x < a && 0 <= b && b < n;
      @   z[x][b] == (owner[start[x] + b] > 0 || addZeros && x < b && owner[start[b] + x] == 0));
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes z[*];
    for (int a = 0; a < n; a++) {
      z[a] = marksOf(owner, start, n, addZeros, a);
    }
    return z;
  }

  /*@ normal_behavior
    @ requires Paper.within(a, n) && CellLemmas.areRowStarts(start, n) && owner != null && owner.length == start[n];
    @ ensures \fresh(\result) && \result != null && \result.length == n && (\forall int b; 0 <= b && b < n;
    @   \result[b] == (owner[start[a] + b] > 0 || addZeros && a < b && owner[start[b] + a] == 0));
    @ assignable \nothing;
    @*/
  static boolean[] marksOf(int[] owner, int[] start, int n, boolean addZeros, int a) {
    boolean[] row = new boolean[n];
    /*@ loop_invariant 0 <= b && b <= n && (\forall int y; 0 <= y && y < b;
      @   row[y] == (owner[start[a] + y] > 0 || addZeros && a < y && owner[start[y] + a] == 0));
      @ decreases n - b;
      @*/
    //+KeY@ loop_writes row[*];
    for (int b = 0; b < n; b++) {
      row[b] = owner[start[a] + b] > 0 || addZeros && a < b && owner[start[b] + a] == 0;
    }
    return row;
  }
}
