package org.affineinv.core;

// provers: single CLOSED
// provers: direct OPEN
// provers: looped OPEN
// provers: remade OPEN
// provers: renamed OPEN
/** A solver that does not see into a definition must still forget its value at a write. */
public /*@ nullable_by_default @*/ final class StaleDefinition {
  /*@ normal_behavior requires w != null && 0 <= i && i <= w.length;
    @ ensures \result && Paper.sumOfFirst(w, i) == (i == 0 ? 0 : Paper.sumOfFirst(w, i - 1) + w[i - 1]);
    @ model static boolean sumStep(long[] w, \bigint i) { return true; } @*/

  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.length == 1 && Paper.sumOfFirst(\result, 1) == \result[0];
    @ ensures \result[0] == value;
    @ assignable \nothing;
    @*/
  static long[] single(long value) {
    long[] x = new long[] {value};
    //@ assert sumStep(x, 0) && sumStep(x, 1);
    return x;
  }

  /*@ normal_behavior
    @ ensures Paper.sumOfFirst(\result, 1) == 0;
    @ assignable \nothing;
    @*/
  static long[] direct() {
    long[] x = single(0);
    x[0] = 1;
    return x;
  }

  /*@ normal_behavior
    @ ensures Paper.sumOfFirst(\result, 1) == 0;
    @ assignable \nothing;
    @*/
  static long[] looped() {
    long[] x = single(0);
    //@ loop_invariant 0 <= i && i <= 1;
    //@ decreases 1 - i;
    //+KeY@ loop_writes x[*];
    for (int i = 0; i < 1; i++) {
      x[0] = 1;
    }
    return x;
  }

  /*@ normal_behavior
    @ ensures Paper.sumOfFirst(\result, 1) == 0;
    @ assignable \nothing;
    @*/
  static long[] remade() {
    single(0);
    return single(1);
  }

  /*@ normal_behavior
    @ ensures Paper.sumOfFirst(\result, 1) == 0;
    @ assignable \nothing;
    @*/
  static long[] renamed() {
    long[] x = single(0);
    //@ loop_invariant 0 <= i && i <= 1 && x != null && x.length == 1;
    //@ decreases 1 - i;
    //+KeY@ loop_writes \nothing;
    for (int i = 0; i < 1; i++) {
      x = single(1);
    }
    return x;
  }
}
