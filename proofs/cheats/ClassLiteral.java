package org.affineinv.core;

// gate: 'Limits.class' is not Java that we allow
/** A member that no source declares. */
public /*@ nullable_by_default @*/ final class ClassLiteral {
  /*@ normal_behavior
    @ ensures \result;
    @ assignable \nothing;
    @*/
  static boolean isMissing() {
    return Limits.class == null;
  }
}
