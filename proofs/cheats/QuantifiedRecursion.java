package org.affineinv.core;

// gate: calls itself under a quantifier
/** The recursive call is at every number. */
public /*@ nullable_by_default @*/ final class QuantifiedRecursion {
  /*@ measured_by k;
    @ model static boolean f(\bigint k) { return k <= 0 || !(\forall \bigint j; f(j)); } @*/
}
