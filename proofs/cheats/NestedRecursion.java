package org.affineinv.core;

// gate: is on a cycle of calls
/** That it ends would be proved from its own equation. */
public /*@ nullable_by_default @*/ final class NestedRecursion {
  /*@ measured_by k;
    @ model static \bigint f(\bigint k) { return k <= 0 ? 0 : f(f(k - 1) + k) + 1; } @*/
}
