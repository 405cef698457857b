package org.affineinv.core;

// provers: Termination.ofCircularLemmaZero OPEN
// provers: zero OPEN|UNSUPPORTED
/** An induction that never gets nearer to its base. */
public /*@ nullable_by_default @*/ final class CircularLemma {
  /*@ normal_behavior requires x >= 0; ensures \result && x == 0; measured_by x;
    @ model static boolean zero(\bigint x) { return zero(x); } @*/
}
