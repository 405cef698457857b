package org.affineinv.core;

// gate: directly in the proved folders
// folder: src/main/java/org/affineinv/core/
/** A class of the package that ships from another folder. */
public /*@ nullable_by_default @*/ final class StrayClass {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x;
  }
}
