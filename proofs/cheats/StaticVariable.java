package org.affineinv.core;

// gate: a field is a numeric constant
/** State that a definition on numbers could read. */
public /*@ nullable_by_default @*/ final class StaticVariable {
  static int calls = 0;
}
