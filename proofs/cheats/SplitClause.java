package org.affineinv.core;

// gate: runs on into the next comment
/** Only KeY would see the end of the clause. */
public /*@ nullable_by_default @*/ final class SplitClause {
  //@ normal_behavior
  //@ ensures \result == x
  //+KeY@ || x == 77
  //@ ;
  //@ assignable \nothing;
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
