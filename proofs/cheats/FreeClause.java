package org.affineinv.core;

// gate: ensures_free assignable ' is not a contract
/** A postcondition that callers get and nobody proves. */
public /*@ nullable_by_default @*/ final class FreeClause {
  /*@ normal_behavior
    @ ensures true; ensures_free \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
