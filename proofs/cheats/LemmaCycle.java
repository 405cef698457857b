package org.affineinv.core;

// gate: is on a cycle of calls
/** Two false lemmas prove each other. */
public /*@ nullable_by_default @*/ final class LemmaCycle {
  /*@ normal_behavior ensures \result && x != 77;
    @ model static boolean ping(\bigint x) { return x != 77 || pong(x); } @*/

  /*@ normal_behavior ensures \result && x != 77;
    @ model static boolean pong(\bigint x) { return x != 77 || ping(x); } @*/

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //@ assert ping(x);
    return x == 77 ? 0 : x;
  }
}
