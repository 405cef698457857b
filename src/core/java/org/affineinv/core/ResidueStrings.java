package org.affineinv.core;

/** Steps 1 and 2 of Theorem 3.7: from a list of pairs to the candidate tournament, in O(|R| + n^2). */
public /*@ nullable_by_default @*/ final class ResidueStrings {
  /**
   * A pair that breaks condition (III) of Theorem 2.1, or the answer for the candidate. If S(a, b) and S(b, a) both
   * have members, the candidate has a two-way edge, and the tournament condition refuses it. The loop is Step 1:
   * it finds the cell of each pair.
   */
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys);
    @ ensures SetLemmas.answers(\result, n, xs, ys);
    @ assignable \nothing;
    @*/
  static Outcome decide(int n, long[] xs, long[] ys) {
    int[] start = rowStarts(n);
    int[] cell = new int[xs.length];
    /*@ loop_invariant 0 <= i && i <= xs.length;
      @ loop_invariant (\forall int h; 0 <= h && h < i; xs[h] < ys[h] && Paper.vertex(xs[h], n) != Paper.vertex(ys[h], n)
      @   && Paper.within(Paper.vertex(xs[h], n), n) && Paper.within(Paper.vertex(ys[h], n), n)
      @   && cell[h] == start[Paper.vertex(ys[h], n)] + Paper.vertex(xs[h], n));
      @ decreases xs.length - i;
      @*/
    //+KeY@ loop_writes cell[*];
    for (int i = 0; i < xs.length; i++) {
      int a = Arithmetic.residue(xs[i] - 1, n);
      int b = Arithmetic.residue(ys[i] - 1, n);
      if (xs[i] >= ys[i] || a == b) {
        return no(pairWitness(n, xs, ys, i), n, xs, ys);
      }
      cell[i] = start[b] + a;
    }
    return strings(n, xs, ys, start, cell, depths(n, xs, ys));
  }

  /** The depth of each pair, cut off where it has a gap below it in any case. */
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && (\forall int i; 0 <= i && i < xs.length; xs[i] < ys[i]);
    @ ensures \fresh(\result) && \result != null && \result.length == xs.length;
    @ ensures (\forall int i; 0 <= i && i < xs.length;
    @   0 <= \result[i] && \result[i] == CellLemmas.min(Paper.floor(ys[i] - xs[i], n), xs.length + 1));
    @ assignable \nothing;
    @*/
  static int[] depths(int n, long[] xs, long[] ys) {
    int[] depth = new int[xs.length];
    /*@ loop_invariant 0 <= i && i <= xs.length && (\forall int h; 0 <= h && h < i;
      @   0 <= depth[h] && depth[h] == CellLemmas.min(Paper.floor(ys[h] - xs[h], n), xs.length + 1));
      @ decreases xs.length - i;
      @*/
    //+KeY@ loop_writes depth[*];
    for (int i = 0; i < xs.length; i++) {
      //@ assert FloorLemmas.sign(ys[i] - xs[i], n);
      depth[i] = Segments.min(Arithmetic.floor(ys[i] - xs[i], n), xs.length + 1);
    }
    return depth;
  }

  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && Paper.within(i, xs.length);
    @ requires xs[i] >= ys[i] || Paper.vertex(xs[i], n) == Paper.vertex(ys[i], n);
    @ ensures Refutation.refutesSet(\result, n, xs, ys);
    @ assignable \nothing;
    @*/
  static Refutation pairWitness(int n, long[] xs, long[] ys, int i) {
    return Certificates.ofPair(xs[i] >= ys[i] ? Refutation.NOT_INCREASING : Refutation.SAME_RESIDUE, n, xs[i], ys[i], 0);
  }

  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && Refutation.refutesSet(certificate, n, xs, ys);
    @ ensures SetLemmas.answers(\result, n, xs, ys);
    @ assignable \nothing;
    @*/
  static Outcome no(Refutation certificate, int n, long[] xs, long[] ys) {
    return Outcomes.of(null, null, null, certificate);
  }

  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && CellLemmas.areRowStarts(start, n);
    @ requires CellLemmas.areItems(cell, depth, start[n]);
    @ requires SetLemmas.classifies(cell, depth, xs.length, start, n, xs, ys);
    @ ensures SetLemmas.answers(\result, n, xs, ys);
    @ assignable \nothing;
    @*/
  static Outcome strings(int n, long[] xs, long[] ys, int[] start, int[] cell, int[] depth) {
    int[] top = Segments.tops(cell, depth, start[n]);
    int[] gap = Segments.gap(cell, depth, top);
    if (gap != null) {
      return no(gapWitness(n, xs, ys, gap[0], gap[1]), n, xs, ys);
    }
    long[][] t = matrix(n, start, top);
    //@ assert SetLemmas.candidate(t, n, xs, ys, start, cell, depth, top);
    return decideCandidate(t, n, xs, ys);
  }

  /** Step 3. */
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ ensures SetLemmas.answers(\result, n, xs, ys);
    @ assignable \nothing;
    @*/
  static Outcome decideCandidate(long[][] t, int n, long[] xs, long[] ys) {
    return Recognizer.decide((boolean[][]) null, t);
  }

  /** The multiples of n. As a table they keep the proofs about cells within linear arithmetic. */
  /*@ normal_behavior
    @ requires 1 <= n && n <= Limits.MAX_N;
    @ ensures \fresh(\result) && CellLemmas.areRowStarts(\result, n);
    @ assignable \nothing;
    @*/
  static int[] rowStarts(int n) {
    int[] start = new int[n + 1];
    /*@ loop_invariant 0 <= b && b <= n;
      @ loop_invariant (\forall int x; 0 <= x && x <= b; 0 <= start[x] && start[x] <= 10000 * x);
      @ loop_invariant (\forall int x, y; 0 <= x && x < y && y <= b; start[x] + n <= start[y]);
      @ decreases n - b;
      @*/
    //+KeY@ loop_writes start[*];
    for (int b = 0; b < n; b++) {
      start[b + 1] = start[b] + n;
    }
    return start;
  }

  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && Paper.within(i, xs.length);
    @ requires Paper.vertex(xs[i], n) != Paper.vertex(ys[i], n) && Paper.within(j, Paper.floor(ys[i] - xs[i], n));
    @ requires !Paper.inString(n, xs, ys, Paper.vertex(xs[i], n), Paper.vertex(ys[i], n), j);
    @ ensures Refutation.refutesSet(\result, n, xs, ys);
    @ assignable \nothing;
    @*/
  static Refutation gapWitness(int n, long[] xs, long[] ys, int i, int j) {
    long missing = member(n, xs[i], ys[i], j);
    Refutation witness = Certificates.ofPair(Refutation.GAP, n, xs[i], ys[i], missing);
    //@ assert SetLemmas.byString(n, xs, ys, xs[i], missing);
    return witness;
  }

  /** The m for which (x, m) has depth j in the string of (x, y). */
  /*@ normal_behavior
    @ requires n > 0 && Paper.abs(x) <= Limits.MAX_ENTRY && Paper.abs(y) <= Limits.MAX_ENTRY;
    @ requires Paper.vertex(x, n) != Paper.vertex(y, n) && Paper.within(j, Paper.floor(y - x, n));
    @ ensures x < \result && \result < y;
    @ ensures Paper.vertex(\result, n) == Paper.vertex(y, n) && Paper.floor(\result - x, n) == j;
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long member(int n, long x, long y, long j) {
    //@ assert SetLemmas.member(n, x, y, j);
    return x + Arithmetic.residue(y - x, n) + n * j;
  }

  /*@ normal_behavior
    @ requires 1 <= n && n <= Limits.MAX_N && CellLemmas.areRowStarts(start, n) && top != null && top.length == start[n];
    @ ensures Paper.isMatrix(\result) && \result.length == n;
    @ ensures (\forall int b, a; 0 <= b && b < n && 0 <= a && a < n; \result[b][a] == top[start[b] + a]);
    @ assignable \nothing;
    @*/
  static long[][] matrix(int n, int[] start, int[] top) {
    long[][] t = new long[n][];
    /*@ loop_invariant 0 <= b && b <= n;
      @ loop_invariant (\forall int y; 0 <= y && y < b; t[y] != null && t[y].length == n);
      @ loop_invariant (\forall int y, a; 0 <= y && y < b && 0 <= a && a < n; t[y][a] == top[start[y] + a]);
      @ decreases n - b;
      @*/
    //+KeY@ loop_writes t[*];
    for (int b = 0; b < n; b++) {
      t[b] = slice(top, start[b], n);
    }
    return t;
  }

  /*@ normal_behavior
    @ requires top != null && 0 <= from && 0 <= n && from + n <= top.length;
    @ ensures \fresh(\result) && \result != null && \result.length == n;
    @ ensures (\forall int a; 0 <= a && a < n; \result[a] == top[from + a]);
    @ assignable \nothing;
    @*/
  static long[] slice(int[] top, int from, int n) {
    long[] row = new long[n];
    //@ loop_invariant 0 <= a && a <= n && (\forall int x; 0 <= x && x < a; row[x] == top[from + x]);
    //@ decreases n - a;
    //+KeY@ loop_writes row[*];
    for (int a = 0; a < n; a++) {
      row[a] = top[from + a];
    }
    return row;
  }
}
