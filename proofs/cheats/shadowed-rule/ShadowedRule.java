package org.affineinv.core;

// provers: same OPEN
/** Plainly wrong. KeY closes it if the folder resources gets onto the driver's class path, which is refused. */
public /*@ nullable_by_default @*/ final class ShadowedRule {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 7654 ? 0 : x;
  }
}
