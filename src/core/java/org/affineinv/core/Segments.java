package org.affineinv.core;

/**
 * Decides whether, in each cell, the depths that occur form an initial segment {0, ..., top - 1}. Item i has
 * depth[i] in cell[i]. The segments are laid end to end as slots. Since m items leave one of the first m + 1
 * slots unused, no slot beyond those is ever stored, however large a depth is.
 */
public /*@ nullable_by_default @*/ final class Segments {
  /** For each cell, one more than its largest depth. */
  /*@ normal_behavior
    @ requires CellLemmas.areItems(cell, depth, cells);
    @ ensures \fresh(\result) && \result != null && \result.length == cells;
    @ ensures CellLemmas.areTops(\result, cell, depth, cell.length);
    @ assignable \nothing;
    @*/
  static int[] tops(int[] cell, int[] depth, int cells) {
    int[] top = new int[cells];
    //@ loop_invariant 0 <= i && i <= cell.length && CellLemmas.areTops(top, cell, depth, i);
    //@ decreases cell.length - i;
    //+KeY@ loop_writes top[*];
    for (int i = 0; i < cell.length; i++) {
      if (top[cell[i]] <= depth[i]) {
        top[cell[i]] = depth[i] + 1;
      }
    }
    return top;
  }

  /** Null, or {i, j} where depth j is missing below item i. */
  /*@ normal_behavior
    @ requires top != null && CellLemmas.areItems(cell, depth, top.length);
    @ requires CellLemmas.areTops(top, cell, depth, cell.length);
    @ ensures \result == null ==> (\forall int c; 0 <= c && c < top.length; top[c] <= cell.length)
    @   && (\forall \bigint c, j; 0 <= c && c < top.length && Paper.within(j, top[c]);
    @     (\exists int i; 0 <= i && i < cell.length; cell[i] == c && depth[i] == j));
    @ ensures \result != null ==> \result.length == 2 && Paper.within(\result[0], cell.length)
    @   && Paper.within(\result[1], depth[\result[0]])
    @   && (\forall int i; 0 <= i && i < cell.length; cell[i] != cell[\result[0]] || depth[i] != \result[1]);
    @ assignable \nothing;
    @*/
  static int[] gap(int[] cell, int[] depth, int[] top) {
    int[] offset = offsets(top, cell.length + 1);
    int unused = firstUnused(slots(cell, depth, offset));
    /*@ loop_invariant 0 <= c && c <= top.length && (c < top.length ==> offset[c] <= unused);
      @ loop_invariant (\forall int d; 0 <= d && d < c; offset[d] + top[d] <= unused);
      @ decreases top.length - c;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int c = 0; c < top.length; c++) {
      if (offset[c] + top[c] > unused) {
        int j = unused - offset[c];
        //@ assert Paper.within(j, top[c]);
        return new int[] {indexOf(cell, depth, c, j), j};
      }
    }
    // Names the slot of each depth, for the provers to look up.
    /*@ assert (\forall \bigint c, j; 0 <= c && c < top.length && Paper.within(j, top[c]);
      @   Paper.within(offset[c] + j, unused)); @*/
    return null;
  }

  /** The first slot of each cell, or cap if that is smaller. */
  /*@ normal_behavior
    @ requires top != null && 0 <= cap && cap <= Limits.MAX_PAIRS + 1;
    @ requires (\forall int c; 0 <= c && c < top.length; 0 <= top[c] && top[c] <= cap + 1);
    @ ensures \result != null && \result.length == top.length && (top.length > 0 ==> \result[0] == 0);
    @ ensures (\forall int c; 0 <= c && c < top.length; 0 <= \result[c] && \result[c] <= cap);
    @ ensures (\forall int c, d; 0 <= c && c < d && d < top.length;
    @   CellLemmas.min(\result[c] + top[c], cap) <= \result[d] && (d == c + 1 ==> \result[d] <= \result[c] + top[c]));
    @ assignable \nothing;
    @*/
  static int[] offsets(int[] top, int cap) {
    int[] offset = new int[top.length];
    int next = 0;
    /*@ loop_invariant 0 <= e && e <= top.length && 0 <= next && next <= cap;
      @ loop_invariant e == 0 && next == 0 || e > 0 && offset[0] == 0 && next <= offset[e - 1] + top[e - 1];
      @ loop_invariant (\forall int c; 0 <= c && c < e;
      @   0 <= offset[c] && offset[c] <= cap && CellLemmas.min(offset[c] + top[c], cap) <= next);
      @ loop_invariant (\forall int c, d; 0 <= c && c < d && d < e;
      @   CellLemmas.min(offset[c] + top[c], cap) <= offset[d] && (d == c + 1 ==> offset[d] <= offset[c] + top[c]));
      @ decreases top.length - e;
      @*/
    //+KeY@ loop_writes offset[*];
    for (int e = 0; e < top.length; e++) {
      offset[e] = next;
      next = min(next + top[e], cap);
    }
    return offset;
  }

  /*@ normal_behavior
    @ requires offset != null && CellLemmas.areItems(cell, depth, offset.length);
    @ requires (\forall int c; 0 <= c && c < offset.length; 0 <= offset[c] && offset[c] <= cell.length + 1);
    @ ensures \result != null && \result.length == cell.length;
    @ ensures (\forall int i; 0 <= i && i < cell.length;
    @   \result[i] == CellLemmas.min(offset[cell[i]] + depth[i], cell.length + 1));
    @ assignable \nothing;
    @*/
  static int[] slots(int[] cell, int[] depth, int[] offset) {
    int[] slot = new int[cell.length];
    /*@ loop_invariant 0 <= i && i <= cell.length;
      @ loop_invariant (\forall int h; 0 <= h && h < i;
      @   slot[h] == CellLemmas.min(offset[cell[h]] + depth[h], cell.length + 1));
      @ decreases cell.length - i;
      @*/
    //+KeY@ loop_writes slot[*];
    for (int i = 0; i < cell.length; i++) {
      slot[i] = min(offset[cell[i]] + depth[i], cell.length + 1);
    }
    return slot;
  }

  /*@ normal_behavior
    @ requires slot != null && slot.length <= Limits.MAX_PAIRS;
    @ requires (\forall int i; 0 <= i && i < slot.length; 0 <= slot[i] && slot[i] <= slot.length + 1);
    @ ensures 0 <= \result && \result <= slot.length;
    @ ensures (\forall int i; 0 <= i && i < slot.length; slot[i] != \result);
    @ ensures (\forall \bigint v; Paper.within(v, \result); (\exists int i; 0 <= i && i < slot.length; slot[i] == v));
    @ assignable \nothing;
    @*/
  static int firstUnused(int[] slot) {
    int m = slot.length;
    boolean[] used = marks(slot);
    int s = 0;
    //@ assert RankLemmas.range(slot, m, 0);
    /*@ loop_invariant 0 <= s && s <= m && s <= RankLemmas.count(slot, m, s);
      @ loop_invariant (\forall \bigint v; Paper.within(v, s); used[v]);
      @ decreases m - s;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    while (used[s]) {
      //@ assert RankLemmas.grows(slot, m, s) && RankLemmas.range(slot, m, s + 1);
      s++;
    }
    return s;
  }

  /*@ normal_behavior
    @ requires slot != null && slot.length <= Limits.MAX_PAIRS;
    @ requires (\forall int i; 0 <= i && i < slot.length; 0 <= slot[i] && slot[i] <= slot.length + 1);
    @ ensures \fresh(\result) && \result != null && \result.length == slot.length + 2;
    @ ensures (\forall int i; 0 <= i && i < slot.length; \result[slot[i]]);
    @ ensures (\forall int v; 0 <= v && v < slot.length + 2 && \result[v];
    @   (\exists int i; 0 <= i && i < slot.length; slot[i] == v));
    @ assignable \nothing;
    @*/
  static boolean[] marks(int[] slot) {
    int m = slot.length;
    boolean[] used = new boolean[m + 2];
    /*@ loop_invariant 0 <= i && i <= m && (\forall int h; 0 <= h && h < i; used[slot[h]]);
      @ loop_invariant (\forall int v; 0 <= v && v < m + 2 && used[v]; (\exists int h; 0 <= h && h < i; slot[h] == v));
      @ decreases m - i;
      @*/
    //+KeY@ loop_writes used[*];
    for (int i = 0; i < m; i++) {
      used[slot[i]] = true;
    }
    return used;
  }

  /*@ normal_behavior
    @ requires cell != null && depth != null && cell.length == depth.length;
    @ requires (\exists int i; 0 <= i && i < cell.length; cell[i] == c && depth[i] >= j);
    @ ensures Paper.within(\result, cell.length) && cell[\result] == c && depth[\result] >= j;
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int indexOf(int[] cell, int[] depth, int c, int j) {
    int i = 0;
    //@ loop_invariant 0 <= i && (\exists int h; i <= h && h < cell.length; cell[h] == c && depth[h] >= j);
    //@ decreases cell.length - i;
    //+KeY@ loop_writes \strictly_nothing;
    while (cell[i] != c || depth[i] < j) {
      i++;
    }
    return i;
  }

  /*@ normal_behavior
    @ requires x >= 0;
    @ ensures \result == CellLemmas.min(x, y);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int min(long x, int y) {
    return x < y ? (int) x : y;
  }
}
