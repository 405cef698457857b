package org.affineinv.core;

/**
 * The non-linear arithmetic, in steps small enough for a solver. A lemma is a model method that returns true:
 * its contract is the statement, and its body names the lemmas that prove it.
 */
public /*@ nullable_by_default @*/ final class FloorLemmas {
  // All that the other proofs know of floor and residue.
  /*@ normal_behavior requires n > 0;
    @ ensures \result && x == n * Paper.floor(x, n) + Paper.residue(x, n);
    @ ensures 0 <= Paper.residue(x, n) && Paper.residue(x, n) < n;
    @ model static boolean division(\bigint x, int n) { return true; } @*/

  // How the floor and residue of d = y - x follow from those of x and y.
  /*@ requires n > 0;
    @ model static boolean borrows(\bigint d, \bigint x, \bigint y, int n) {
    @   return Paper.floor(d, n)
    @       == Paper.floor(y, n) - Paper.floor(x, n) - (Paper.residue(x, n) > Paper.residue(y, n) ? 1 : 0)
    @     && Paper.residue(d, n)
    @       == Paper.residue(y, n) - Paper.residue(x, n) + (Paper.residue(x, n) > Paper.residue(y, n) ? n : 0)
    @     && (Paper.floor(d, n) >= 0) == (d >= 0)
    @     && Paper.within(Paper.residue(x, n), n) && Paper.within(Paper.residue(y, n), n); } @*/

  /*@ normal_behavior requires n >= 0;
    @ ensures \result && (a < b ==> n * a + n <= n * b);
    @ model static boolean monotone(\bigint n, \bigint a, \bigint b) { return true; } @*/

  /*@ normal_behavior requires n > 0 && x == n * q + r && 0 <= r && r < n;
    @ ensures \result && Paper.floor(x, n) == q && Paper.residue(x, n) == r;
    @ model static boolean unique(\bigint x, int n, \bigint q, \bigint r) {
    @   return division(x, n) && monotone(n, q, Paper.floor(x, n)) && monotone(n, Paper.floor(x, n), q); } @*/

  /*@ normal_behavior requires n > 0 && n * q < x && x < n * q + n;
    @ ensures \result && Paper.floor(x, n) == q && Paper.residue(x, n) != 0;
    @ model static boolean inside(\bigint x, int n, \bigint q) { return unique(x, n, q, x - n * q); } @*/

  /*@ normal_behavior requires n > 0;
    @ ensures \result && (x >= 0 ==> 0 <= Paper.floor(x, n) && Paper.floor(x, n) <= x);
    @ ensures x < 0 ==> x <= Paper.floor(x, n) && Paper.floor(x, n) < 0;
    @ model static boolean sign(\bigint x, int n) {
    @   return division(x, n) && monotone(n, Paper.floor(x, n), 0) && monotone(n, -1, Paper.floor(x, n))
    @     && monotone(n - 1, Paper.floor(x, n), 0) && monotone(n - 1, -1, Paper.floor(x, n)); } @*/

  /*@ normal_behavior requires n > 0;
    @ ensures \result && (x <= y ==> Paper.floor(x, n) <= Paper.floor(y, n));
    @ model static boolean ordered(\bigint x, \bigint y, int n) { return difference(x, y, n); } @*/

  /*@ normal_behavior requires n > 0;
    @ ensures \result
    @   && (Paper.floor(x, n) == Paper.floor(y, n) && Paper.residue(x, n) == Paper.residue(y, n) ==> x == y);
    @ model static boolean determined(\bigint x, \bigint y, int n) {
    @   return division(x, n) && division(y, n); } @*/

  // Java's / and % are right for x >= 0.
  /*@ normal_behavior requires n > 0 && x >= 0;
    @ ensures \result && Paper.floor(x, n) == x / n && Paper.residue(x, n) == x % n;
    @ ensures 0 <= x / n && x / n <= x && 0 <= x % n && x % n < n;
    @ model static boolean quotient(\bigint x, int n) { return unique(x, n, x / n, x % n) && sign(x, n); } @*/

  /*@ normal_behavior requires n > 0;
    @ ensures \result && Paper.floor(x, n) == -1 - Paper.floor(-1 - x, n);
    @ ensures Paper.residue(x, n) == n - 1 - Paper.residue(-1 - x, n);
    @ model static boolean mirror(\bigint x, int n) {
    @   return division(x, n) && unique(-1 - x, n, -1 - Paper.floor(x, n), n - 1 - Paper.residue(x, n)); } @*/

  /*@ normal_behavior requires n > 0;
    @ ensures \result && borrows(y - x, x, y, n);
    @ model static boolean difference(\bigint x, \bigint y, int n) {
    @   return division(x, n) && division(y, n) && sign(y - x, n) && (Paper.residue(x, n) <= Paper.residue(y, n)
    @     || unique(y - x, n, Paper.floor(y, n) - Paper.floor(x, n) - 1, Paper.residue(y, n) - Paper.residue(x, n) + n))
    @     && (Paper.residue(x, n) > Paper.residue(y, n)
    @     || unique(y - x, n, Paper.floor(y, n) - Paper.floor(x, n), Paper.residue(y, n) - Paper.residue(x, n)));
    @ } @*/

  // The bound on weights fits a long, and leaves room for the longest residue string.
  /*@ normal_behavior requires 1 <= n && n <= Limits.MAX_N;
    @ ensures \result && Limits.MAX_PAIRS < Paper.floor(Limits.MAX_SIZE, n);
    @ ensures Paper.floor(Limits.MAX_SIZE, n) <= Limits.MAX_SIZE;
    @ model static boolean limit(int n) {
    @   return sign(Limits.MAX_SIZE, n) && division(Limits.MAX_SIZE, n)
    @     && monotone(n, Paper.floor(Limits.MAX_SIZE, n), Limits.MAX_PAIRS + 1); } @*/

  // Up to n weights add up without overflow.
  /*@ normal_behavior requires n > 0 && 0 <= m && m <= n && Paper.abs(v) <= Paper.floor(Limits.MAX_SIZE, n);
    @ ensures \result && Paper.abs(m * v) <= Limits.MAX_SIZE;
    @ model static boolean scaled(int n, \bigint m, \bigint v) {
    @   return division(Limits.MAX_SIZE, n) && monotone(m, v, Paper.floor(Limits.MAX_SIZE, n))
    @     && monotone(m, -Paper.floor(Limits.MAX_SIZE, n), v) && monotone(Paper.floor(Limits.MAX_SIZE, n), m, n); } @*/
}
