package org.affineinv.core;

// gate: could mistake the name unhelperful
/** KeY finds a modifier inside this word. */
public /*@ nullable_by_default @*/ final class ModifierInName {
  /*@ normal_behavior
    @ ensures \result == unhelperful;
    @ assignable \nothing;
    @*/
  static int same(int unhelperful) {
    return unhelperful;
  }
}
