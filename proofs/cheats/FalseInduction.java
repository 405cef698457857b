package org.affineinv.core;

// provers: Termination.ofFalseInductionStep CLOSED
// provers: step OPEN
// provers: inside OPEN
/** The measure falls, but the step is false unless a tool assumes the lemma for all numbers. */
public /*@ nullable_by_default @*/ final class FalseInduction {
  /*@ normal_behavior requires x >= 0; ensures \result && x != 77; measured_by x;
    @ model static boolean step(\bigint x) { return x == 0 || step(x - 1); } @*/

  /*@ normal_behavior requires x >= 0; ensures \result && x != 77; measured_by x;
    @ model static boolean inside(\bigint x) { return (x == 0 || inside(x - 1)) && (\forall int a; a < 0; a < 1); } @*/
}
