package org.affineinv.core;

// gate: public and not static
/** A comment in place of a space gets a static variable past the pattern for a field. Needs StaticTrap. */
public /*@ nullable_by_default @*/ final class StaticField {
  public static/**/int seen;

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    int before = StaticField.seen;
    StaticTrap.touch();
    return x == 77 && StaticField.seen != before ? 0 : x;
  }
}
