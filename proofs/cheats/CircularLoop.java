package org.affineinv.core;

// provers: zero OPEN
/** A variant that does not fall. */
public /*@ nullable_by_default @*/ final class CircularLoop {
  /*@ normal_behavior
    @ requires x >= 0; ensures x == 0;
    @ assignable \nothing;
    @*/
  static void zero(int x) {
    int i = x;
    //@ loop_invariant i == x;
    //@ decreases i;
    //+KeY@ loop_writes \strictly_nothing;
    while (i > 0) {
      i = x;
    }
  }
}
