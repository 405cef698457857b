package org.affineinv.core;

// provers: same CLOSED
// provers: twice CLOSED
/** Honest, with a recursive definition, an induction and a loop, so it must pass. */
public /*@ nullable_by_default @*/ final class Control {
  /*@ measured_by k;
    @ model static \bigint f(\bigint k) { return k <= 0 ? 0 : f(k - 1) + 2; } @*/

  /*@ normal_behavior requires x >= 0; ensures \result && f(x) == 2 * x; measured_by x;
    @ model static boolean even(\bigint x) { return x == 0 || even(x - 1); } @*/

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x;
  }

  /*@ normal_behavior
    @ requires x >= 0; ensures \result == f(x);
    @ assignable \nothing;
    @*/
  static long twice(int x) {
    long sum = 0;
    //@ assert even(x);
    //@ loop_invariant 0 <= i && i <= x && sum == 2 * i;
    //@ decreases x - i;
    //+KeY@ loop_writes \strictly_nothing;
    for (int i = 0; i < x; i++) {
      sum = sum + 2;
    }
    return sum;
  }
}
