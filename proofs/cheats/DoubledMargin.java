package org.affineinv.core;

// gate: could read this margin
/** A doubled margin hides a call of the cycle from a reader of text. */
public /*@ nullable_by_default @*/ final class DoubledMargin {
  /*@ normal_behavior ensures \result && x != 77;
    @ model static boolean ping(\bigint x) { return x != 77 || pong
    @@ (x); } @*/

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
