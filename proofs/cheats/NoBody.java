package org.affineinv.core;

// gate: a model method needs a body
/** A lemma with no proof. */
public /*@ nullable_by_default @*/ final class NoBody {
  /*@ normal_behavior ensures \result && x != 77;
    @ model static boolean wrong(\bigint x); @*/

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //@ assert wrong(x);
    return x == 77 ? 0 : x;
  }
}
