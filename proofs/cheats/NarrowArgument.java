package org.affineinv.core;

// gate: of type \bigint for int
/** KeY takes an int to be in range, whatever is passed for it. */
public /*@ nullable_by_default @*/ final class NarrowArgument {
  /*@ normal_behavior ensures \result && x <= 2147483647;
    @ model static boolean small(int x) { return true; } @*/

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //@ assert small(x + 4294967296L);
    return x == 77 ? 0 : x;
  }
}
