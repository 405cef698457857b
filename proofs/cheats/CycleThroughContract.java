package org.affineinv.core;

// gate: JML may call only definitions
/** A lemma is used by the definition in its own statement. */
public /*@ nullable_by_default @*/ final class CycleThroughContract {
  /*@ model static boolean d(\bigint x) { return ping(x); } @*/

  /*@ normal_behavior ensures \result && x != 77 && d(x);
    @ model static boolean ping(\bigint x) { return d(x); } @*/
}
