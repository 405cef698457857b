package org.affineinv.core;

// gate: casts to String
/** A cast brings in a type that is not on our list. */
public /*@ nullable_by_default @*/ final class ForeignCast {
  /*@ model static boolean absent(long[] x) { return x == null && (String) null == null; } @*/
}
