package org.affineinv.core;

/**
 * Theorem 2.4. The in-degree of y counts the later integers with a smaller value. So w(y) is below h exactly when more
 * than that many integers from y on have a value below h. For h = w(x), that count starts at the in-degree of x, and
 * is known step by step. The integer p + 1 + n q is written (p, q).
 */
public /*@ nullable_by_default @*/ final class DegreeLemmas {
  /*@ model static \bigint positive(\bigint x) { return x > 0 ? x : 0; } @*/

  // How many integers from (p, q) on, in the first k residue classes, have a value below h.
  /*@ requires w != null && k <= w.length;
    @ measured_by k;
    @ model static \bigint below(long[] w, \bigint h, \bigint p, \bigint q, \bigint k) {
    @   return k <= 0 ? 0
    @     : below(w, h, p, q, k - 1) + positive(-Paper.floor(w[k - 1] - h, w.length) - q - (k - 1 < p ? 1 : 0)); } @*/

  // The value at (p, q) is below h.
  /*@ requires w != null && Paper.within(p, w.length);
    @ model static boolean isBelow(long[] w, \bigint h, \bigint p, \bigint q) {
    @   return Paper.floor(w[p] - h, w.length) + q < 0; } @*/

  /*@ model static boolean haveSameDegrees(long[] u, long[] v) {
    @   return Paper.distinctResidues(u) && Paper.distinctResidues(v) && u.length == v.length
    @     && (\forall int b; 0 <= b && b < u.length;
    @       Section2.inDegree(u, b, u.length) == Section2.inDegree(v, b, u.length)); } @*/

  /*@ normal_behavior requires Paper.distinctResidues(w) && Paper.within(a, w.length) && Paper.within(p, w.length);
    @ ensures \result && Paper.weight(w, a, p) == positive(-Paper.floor(w[a] - w[p], w.length) - (a < p ? 1 : 0));
    @ model static boolean weight(long[] w, \bigint a, \bigint p) {
    @   return FloorLemmas.difference(w[a], w[p], w.length) && FloorLemmas.difference(w[p], w[a], w.length); } @*/

  /*@ normal_behavior requires Paper.distinctResidues(w) && Paper.within(p, w.length) && 0 <= k && k <= w.length;
    @ ensures \result && below(w, w[p], p, 0, k) == Section2.inDegree(w, p, k);
    @ measured_by k;
    @ model static boolean start(long[] w, \bigint p, \bigint k) {
    @   return k == 0 || start(w, p, k - 1) && weight(w, k - 1, p); } @*/

  /*@ normal_behavior requires Paper.distinctResidues(w) && Paper.within(p, w.length) && 0 <= k && k <= w.length;
    @ ensures \result && (isBelow(w, h, p, q) ==> below(w, h, p, q, k) >= Section2.inDegree(w, p, k) + (p < k ? 1 : 0));
    @ ensures !isBelow(w, h, p, q) ==> below(w, h, p, q, k) <= Section2.inDegree(w, p, k);
    @ measured_by k;
    @ model static boolean compare(long[] w, \bigint h, \bigint p, \bigint q, \bigint k) {
    @   return k == 0 || compare(w, h, p, q, k - 1) && weight(w, k - 1, p)
    @     && FloorLemmas.difference(w[p] - h, w[k - 1] - h, w.length); } @*/

  /*@ normal_behavior requires w != null && Paper.within(p, w.length) && 0 <= k && k <= w.length;
    @ ensures \result && below(w, h, p, q, k) == below(w, h, p + 1, q, k) + (p < k && isBelow(w, h, p, q) ? 1 : 0);
    @ measured_by k;
    @ model static boolean step(long[] w, \bigint h, \bigint p, \bigint q, \bigint k) {
    @   return k == 0 || step(w, h, p, q, k - 1); } @*/

  /*@ normal_behavior requires w != null && 0 <= k && k <= w.length;
    @ ensures \result && below(w, h, w.length, q, k) == below(w, h, 0, q + 1, k);
    @ measured_by k;
    @ model static boolean wrap(long[] w, \bigint h, \bigint q, \bigint k) { return k == 0 || wrap(w, h, q, k - 1); } @*/

  // Equal counts at (p, q) give the same comparison there, and equal counts at the next integer.
  /*@ normal_behavior requires haveSameDegrees(u, v) && Paper.within(p, u.length);
    @ requires below(u, g, p, q, u.length) == below(v, h, p, q, u.length);
    @ ensures \result && isBelow(u, g, p, q) == isBelow(v, h, p, q);
    @ ensures below(u, g, p + 1, q, u.length) == below(v, h, p + 1, q, u.length);
    @ model static boolean next(long[] u, long[] v, \bigint g, \bigint h, \bigint p, \bigint q) {
    @   return compare(u, g, p, q, u.length) && compare(v, h, p, q, u.length)
    @     && step(u, g, p, q, u.length) && step(v, h, p, q, u.length); } @*/

  /*@ normal_behavior requires haveSameDegrees(u, v) && 0 <= first && first <= p && p <= u.length;
    @ requires below(u, g, first, q, u.length) == below(v, h, first, q, u.length);
    @ ensures \result && below(u, g, p, q, u.length) == below(v, h, p, q, u.length);
    @ measured_by p;
    @ model static boolean along(long[] u, long[] v, \bigint g, \bigint h, \bigint first, \bigint p, \bigint q) {
    @   return p == first || along(u, v, g, h, first, p - 1, q) && next(u, v, g, h, p - 1, q); } @*/

  /*@ normal_behavior requires haveSameDegrees(u, v) && Paper.within(first, u.length);
    @ requires below(u, g, first, q, u.length) == below(v, h, first, q, u.length);
    @ ensures \result && below(u, g, 0, q + 1, u.length) == below(v, h, 0, q + 1, u.length);
    @ model static boolean nextLevel(long[] u, long[] v, \bigint g, \bigint h, \bigint first, \bigint q) {
    @   return along(u, v, g, h, first, u.length, q) && wrap(u, g, q, u.length) && wrap(v, h, q, u.length); } @*/

  /*@ normal_behavior requires haveSameDegrees(u, v) && Paper.within(x, u.length) && 0 <= q;
    @ requires below(u, g, x, 0, u.length) == below(v, h, x, 0, u.length);
    @ ensures \result && below(u, g, q == 0 ? x : 0, q, u.length) == below(v, h, q == 0 ? x : 0, q, u.length);
    @ measured_by q;
    @ model static boolean level(long[] u, long[] v, \bigint g, \bigint h, \bigint x, \bigint q) {
    @   return q == 0 || level(u, v, g, h, x, q - 1) && nextLevel(u, v, g, h, q == 1 ? x : 0, q - 1); } @*/

  // The two permutations have the same inversions (x, y).
  /*@ normal_behavior requires haveSameDegrees(u, v) && Paper.within(x, u.length) && Paper.within(p, u.length);
    @ requires q >= (p < x ? 1 : 0);
    @ ensures \result && isBelow(u, u[x], p, q) == isBelow(v, v[x], p, q);
    @ model static boolean sameSide(long[] u, long[] v, \bigint x, \bigint p, \bigint q) {
    @   return start(u, x, u.length) && start(v, x, u.length) && level(u, v, u[x], v[x], x, q)
    @     && along(u, v, u[x], v[x], q == 0 ? x : 0, p, q) && next(u, v, u[x], v[x], p, q); } @*/

  /*@ normal_behavior requires haveSameDegrees(u, v) && Paper.within(a, u.length) && Paper.within(b, u.length);
    @ ensures \result && Paper.weight(u, a, b) == Paper.weight(v, a, b);
    @ model static boolean sameWeight(long[] u, long[] v, \bigint a, \bigint b) {
    @   return weight(u, a, b) && weight(v, a, b) && sameSide(u, v, b, a, Paper.weight(u, a, b) + (a < b ? 1 : 0))
    @     && sameSide(u, v, b, a, Paper.weight(v, a, b) + (a < b ? 1 : 0)); } @*/

  /*@ normal_behavior requires haveSameDegrees(u, v);
    @ ensures \result && Uniqueness.haveSameWeights(u, v);
    @ model static boolean sameWeights(long[] u, long[] v) {
    @   return (\forall int a, b; 0 <= a && a < u.length && 0 <= b && b < u.length;
    @     sameWeight(u, v, a, b) && (sameWeight(u, v, a, b)
    @       ==> Paper.weight(u, a, b) == Paper.weight(v, a, b))); } @*/
}
