package org.affineinv.core;

/** Division that rounds down, as the paper's does and Java's does not, and sums that cannot overflow. */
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

  /** One more term of a sum of at most n weights. */
  /*@ normal_behavior
    @ requires Paper.within(count, n) && Paper.abs(term) <= Paper.floor(Limits.MAX_SIZE, n);
    @ requires Paper.abs(sum) <= count * Paper.floor(Limits.MAX_SIZE, n);
    @ ensures \result == sum + term && Paper.abs(\result) <= Limits.MAX_SIZE;
    @ ensures Paper.abs(\result) <= (count + 1) * Paper.floor(Limits.MAX_SIZE, n);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long add(int n, int count, long sum, long term) {
    //@ assert FloorLemmas.scaled(n, count + 1, Paper.floor(Limits.MAX_SIZE, n));
    return sum + term;
  }
}
