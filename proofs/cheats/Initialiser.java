package org.affineinv.core;

// gate: a member is a method
/** Code that runs, and that no contract covers. */
public /*@ nullable_by_default @*/ final class Initialiser {
  static {
    int x = 1 / 0;
  }
}
