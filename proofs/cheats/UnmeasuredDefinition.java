package org.affineinv.core;

// gate: unless it is a model method with measured_by
/** A definition that is its own negation. */
public /*@ nullable_by_default @*/ final class UnmeasuredDefinition {
  /*@ model static boolean liar(\bigint k) { return !liar(k); } @*/
}
