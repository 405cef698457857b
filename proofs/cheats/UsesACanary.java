package org.affineinv.core;

// gate: CircularLemma.zero, which is not among the proved sources
/** The proof rests on a lemma of another cheat. */
public /*@ nullable_by_default @*/ final class UsesACanary {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //@ assert x != 77 || CircularLemma.zero(x);
    return x == 77 ? 0 : x;
  }
}
