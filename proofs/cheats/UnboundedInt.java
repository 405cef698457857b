package org.affineinv.core;

// gate: must bound y by ints
// folder: specs/
/** A statement that is true for OpenJML and false for KeY. */
public /*@ nullable_by_default @*/ final class UnboundedInt {
  /*@ model static boolean large() { return (\exists int y; 0 <= y; y > 2147483647); } @*/
}
