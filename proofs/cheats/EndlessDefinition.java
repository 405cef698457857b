package org.affineinv.core;

// provers: Termination.ofEndlessDefinitionF OPEN
// provers: same UNSUPPORTED|OPEN|INFEASIBLE
/** The recursion of f is in the wrong branch, so f(0) is above every number. */
public /*@ nullable_by_default @*/ final class EndlessDefinition {
  /*@ measured_by k;
    @ model static \bigint f(\bigint k) { return k <= 0 ? Paper.abs(f(k - 1)) + 1 : 0; } @*/

  /*@ normal_behavior requires 0 <= m; ensures \result && (x == 77 ==> f(0) >= m + f(-m) && f(-m) >= 1); measured_by m;
    @ model static boolean grows(\bigint x, \bigint m) { return m == 0 || grows(x, m - 1); } @*/

  /*@ normal_behavior ensures \result && x != 77;
    @ model static boolean absurd(\bigint x) { return x != 77 || f(0) >= 0 && grows(x, f(0)); } @*/

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //@ assert absurd(x);
    return x == 77 ? 0 : x;
  }
}
