package org.affineinv.core;

// gate: leans on OutsideBound
// folder: specs/
/** For specs/: a statement names a constant from outside specs, through an object. Needs OutsideBound. */
public /*@ nullable_by_default @*/ final class OutsideConstant {
  /*@ normal_behavior
    @ requires o != null;
    @ ensures \result == (x <= o.BOUND);
    @ assignable \nothing;
    @*/
  static boolean small(int x, OutsideBound o) {
    return x <= 76;
  }
}
