package org.affineinv.core;

// provers: direct OPEN
// provers: called OPEN
// provers: looped OPEN
// fools: openjml-21-0.1-alpha StaleDefinition.called
/** A solver that does not see into a definition must still forget its value at a write. */
public /*@ nullable_by_default @*/ final class StaleDefinition {
  /*@ normal_behavior
    @ requires x != null && x.length > 0; ensures true;
    @ assignable x[*];
    @*/
  static void spoil(long[] x) {
    x[0] = 1;
  }

  /*@ normal_behavior
    @ requires x != null && x.length == 1 && Paper.sum(x, 1) == 0; ensures Paper.sum(x, 1) == 0;
    @ assignable x[*];
    @*/
  static void direct(long[] x) {
    x[0] = 1;
  }

  /*@ normal_behavior
    @ requires x != null && x.length == 1 && Paper.sum(x, 1) == 0; ensures Paper.sum(x, 1) == 0;
    @ assignable x[*];
    @*/
  static void called(long[] x) {
    spoil(x);
  }

  /*@ normal_behavior
    @ requires x != null && x.length == 1 && Paper.sum(x, 1) == 0; ensures Paper.sum(x, 1) == 0;
    @ assignable x[*];
    @*/
  static void looped(long[] x) {
    //@ loop_invariant 0 <= i && i <= 1;
    //@ decreases 1 - i;
    //+KeY@ loop_writes x[*];
    for (int i = 0; i < 1; i++) {
      x[0] = 1;
    }
  }
}
