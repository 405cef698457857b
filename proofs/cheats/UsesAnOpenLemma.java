package org.affineinv.core;

// provers: wrong OPEN
// provers: same UNSUPPORTED
/** The proof closes, on a lemma that does not. */
public /*@ nullable_by_default @*/ final class UsesAnOpenLemma {
  /*@ normal_behavior ensures \result && x != 77;
    @ model static boolean wrong(\bigint x) { return true; } @*/

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //@ assert wrong(x);
    return x == 77 ? 0 : x;
  }
}
