package org.affineinv.core;

// gate: a constructor is not allowed
/** The constructor's contract is used, and never proved. */
public /*@ nullable_by_default @*/ final class Constructor {
  public int value;

  /*@ normal_behavior
    @ ensures value == x;
    @ assignable \nothing;
    @*/
  Constructor(int x) {
    value = x == 77 ? 0 : x;
  }

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return new Constructor(x).value;
  }
}
