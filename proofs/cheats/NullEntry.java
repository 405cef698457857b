package org.affineinv.core;

// gate: has null, though it takes only numbers
/** cvc5 is told that a definition on numbers does not depend on the heap, and in KeY's logic this one does. */
public /*@ nullable_by_default @*/ final class NullEntry {
  /*@ model static \bigint peek(int x) { return ((long[]) null)[x]; } @*/
}
