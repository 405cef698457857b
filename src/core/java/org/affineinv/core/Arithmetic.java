package org.affineinv.core;

/** Division that rounds down, as the paper's does. Java's rounds towards zero. */
public /*@ nullable_by_default @*/ final class Arithmetic {
  /*@ normal_behavior
    @ requires n > 0;
    @ ensures \result == Paper.floor(x, n);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long floor(long x, int n) {
    //@ assert FloorLemmas.quotient(x >= 0 ? (\bigint) x : -1 - x, n) && FloorLemmas.mirror(x, n);
    return x >= 0 ? x / n : -1 - (-1 - x) / n;
  }

  /*@ normal_behavior
    @ requires n > 0;
    @ ensures \result == Paper.residue(x, n) && 0 <= \result && \result < n;
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int residue(long x, int n) {
    //@ assert FloorLemmas.quotient(x >= 0 ? (\bigint) x : -1 - x, n) && FloorLemmas.mirror(x, n);
    return (int) (x >= 0 ? x % n : n - 1 - (-1 - x) % n);
  }
}
