package org.affineinv.core;

// gate: calls its own method
/** The measure falls only if the definition is already believed. */
public /*@ nullable_by_default @*/ final class MeasureByItself {
  /*@ measured_by f(k);
    @ model static \bigint f(\bigint k) { return f(k) + 1; } @*/
}
