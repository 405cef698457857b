package org.affineinv.core;

// gate: of type \bigint for int
/** For OpenJML a quantified int ranges over all integers, and the lemma would be used on them. */
public /*@ nullable_by_default @*/ final class LongerThanInt {
  /*@ normal_behavior ensures \result && x <= 2147483647;
    @ model static boolean small(int x) { return true; } @*/

  /*@ normal_behavior ensures \result && (\forall \bigint y; y <= 2147483647);
    @ model static boolean all(\bigint x) { return (\forall int y; small(y)); } @*/
}
