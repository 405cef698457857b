package org.affineinv.core;

/** From one pair to all pairs. Over all the integers there is no induction, so the lemma goes under a quantifier. */
public /*@ nullable_by_default @*/ final class Inversions {
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && Encoding.isCandidate(t, n, xs, ys);
    @ requires Paper.distinctResidues(w) && Paper.isGraphOf(w, (boolean[][]) null, t);
    @ ensures Paper.isInversionSet(w, n, xs, ys);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static void sameSet(long[] w, long[][] t, int n, long[] xs, long[] ys) {
    // The tools differ in the wording that makes them look at the lemma.
    /*+KeY@ assert (\forall \bigint x; 1 <= x && x <= n; (\forall \bigint y;
      @   InversionLemmas.samePair(w, t, n, xs, ys, x, y)
      @     && Paper.contains(n, xs, ys, x, y) == (x < y && Paper.value(w, x) > Paper.value(w, y)))); @*/
    /*-KeY@ assert (\forall \bigint x, y; InversionLemmas.samePair(w, t, n, xs, ys, x, y)
      @   == (Paper.contains(n, xs, ys, x, y) == (x < y && Paper.value(w, x) > Paper.value(w, y)))); @*/
  }
}
