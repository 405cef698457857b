package org.affineinv.core;

/**
 * Terms for the core's own data: certificates, signed weights and residue strings. The core's contracts
 * use them. Theorems 1.1 and 3.7 are stated without them, so a slip here could not make those false.
 */
public /*@ nullable_by_default @*/ final class Encoding {
  // f = {kind, a, b, c} names vertices on which the digraph breaks a hypothesis of Theorem 1.1.
  /*+KeY@ public model static boolean refutesGraph(int[] f, boolean[][] z, long[][] t) {
    @   return f != null && f.length == 4
    @     && Paper.within(f[1], t.length) && Paper.within(f[2], t.length) && Paper.within(f[3], t.length)
    @     && (f[0] == Certificates.LOOP && Paper.edge(z, t, f[1], f[1])
    @       || f[0] == Certificates.MISSING_EDGE && f[1] != f[2]
    @         && !Paper.edge(z, t, f[1], f[2]) && !Paper.edge(z, t, f[2], f[1])
    @       || f[0] == Certificates.TWO_WAY && f[1] != f[2]
    @         && Paper.edge(z, t, f[1], f[2]) && Paper.edge(z, t, f[2], f[1])
    @       || f[0] == Certificates.ZERO_WEIGHT && f[1] < f[2]
    @         && Paper.edge(z, t, f[2], f[1]) && t[f[2]][f[1]] == 0
    @       || f[0] == Certificates.TRIANGLE && !Paper.triangleHolds(z, t, f[1], f[2], f[3])); } @*/

  // f = {kind, x, y, missing}: (x, y) is in R and cannot be, or cannot be without (x, missing).
  /*+KeY@ public model static boolean refutesSet(long[] f, int n, long[] xs, long[] ys) {
    @   return f != null && f.length == 4 && Paper.contains(n, xs, ys, f[1], f[2])
    @     && (f[0] == Certificates.NOT_INCREASING && f[1] >= f[2]
    @       || f[0] == Certificates.SAME_RESIDUE && Paper.vertex(f[1], n) == Paper.vertex(f[2], n)
    @       || f[0] == Certificates.GAP && f[1] < f[3] && f[3] < f[2]
    @         && Paper.vertex(f[3], n) == Paper.vertex(f[2], n) && !Paper.contains(n, xs, ys, f[1], f[3])); } @*/

  // Signed weights: k[b][a] = t(a, b) - t(b, a) for a < b.

  /*+KeY@ public model static boolean isTable(long[][] k) {
    @   return k != null && 1 <= k.length && k.length <= Limits.MAX_N
    @     && (\forall int b; 0 <= b && b < k.length; k[b] != null && k[b].length == b)
    @     && (\forall int a, b; 0 <= a && a < b && b < k.length;
    @       -Paper.floor(Limits.MAX_SIZE, k.length) < k[b][a] && k[b][a] < Paper.floor(Limits.MAX_SIZE, k.length)); } @*/

  /*+KeY@ public model static boolean encodes(long[][] k, long[][] t) {
    @   return isTable(k) && k.length == t.length
    @     && (\forall int a, b; 0 <= a && a < b && b < k.length; k[b][a] == t[a][b] - t[b][a]); } @*/

  // The Boolean triangle condition in signed weights: Shi's inequalities.
  /*+KeY@ public model static boolean shiCondition(long[][] k) {
    @   return (\forall int a, b, c; 0 <= a && a < b && b < c && c < k.length;
    @     0 <= k[c][a] - k[b][a] - k[c][b] && k[c][a] - k[b][a] - k[c][b] <= 1); } @*/

  /*+KeY@ public model static boolean realizes(long[] w, long[][] k) {
    @   return w.length == k.length && (\forall int a, b; 0 <= a && a < b && b < k.length;
    @     k[b][a] == Paper.floor(w[b] - w[a], k.length)); } @*/

  // The shifted weight of a -> b if that is an edge, and negative if it is not.
  /*+KeY@ public model static \bigint arc(long[][] k, \bigint a, \bigint b) {
    @   return a < b ? (\bigint) k[b][a] : -1 - k[a][b]; } @*/

  // a -> b -> c is a path that breaks equation 1.2. Round a cycle that is certain when a > c.
  /*+KeY@ public model static boolean failsOn(long[][] k, int a, int b, int c) {
    @   return Paper.within(a, k.length) && Paper.within(b, k.length) && Paper.within(c, k.length)
    @     && a != b && b != c && a != c && arc(k, a, b) >= 0 && arc(k, b, c) >= 0
    @     && (arc(k, a, c) < 0 && a > c
    @       || arc(k, a, c) >= 0 && !Paper.within(arc(k, a, c) - arc(k, a, b) - arc(k, b, c), 2)); } @*/

  // Step 1 of Theorem 3.7: j is in the residue string S(a, b).
  /*+KeY@ public model static boolean inString(int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint j) {
    @   return (\exists int i; 0 <= i && i < xs.length;
    @     Paper.vertex(xs[i], n) == a && Paper.vertex(ys[i], n) == b && Paper.floor(ys[i] - xs[i], n) == j); } @*/

  // Steps 1(a) and 2: no pair has equal residues, and each S(a, b) is {0, ..., t(b, a) - 1}.
  /*+KeY@ public model static boolean isCandidate(long[][] t, int n, long[] xs, long[] ys) {
    @   return Paper.hasWeights(t) && t.length == n
    @     && (\forall int i; 0 <= i && i < xs.length; Paper.vertex(xs[i], n) != Paper.vertex(ys[i], n))
    @     && (\forall \bigint a, b, j; 0 <= a && a < n && 0 <= b && b < n;
    @       inString(n, xs, ys, a, b, j) == Paper.within(j, t[b][a])); } @*/

  // ---- OpenJML's copy of the definitions above. Stop reading here: the build checks that the text is the same.

  /*-KeY@ public normal_behavior requires Paper.isSquare(z, t);
    @ ensures \result == (
    @   f != null && f.length == 4
    @     && Paper.within(f[1], t.length) && Paper.within(f[2], t.length) && Paper.within(f[3], t.length)
    @     && (f[0] == Certificates.LOOP && Paper.edge(z, t, f[1], f[1])
    @       || f[0] == Certificates.MISSING_EDGE && f[1] != f[2]
    @         && !Paper.edge(z, t, f[1], f[2]) && !Paper.edge(z, t, f[2], f[1])
    @       || f[0] == Certificates.TWO_WAY && f[1] != f[2]
    @         && Paper.edge(z, t, f[1], f[2]) && Paper.edge(z, t, f[2], f[1])
    @       || f[0] == Certificates.ZERO_WEIGHT && f[1] < f[2]
    @         && Paper.edge(z, t, f[2], f[1]) && t[f[2]][f[1]] == 0
    @       || f[0] == Certificates.TRIANGLE && !Paper.triangleHolds(z, t, f[1], f[2], f[3])));
    @ public model static pure boolean refutesGraph(int[] f, boolean[][] z, long[][] t) {
    @   ghost boolean result =
    @   f != null && f.length == 4
    @     && Paper.within(f[1], t.length) && Paper.within(f[2], t.length) && Paper.within(f[3], t.length)
    @     && (f[0] == Certificates.LOOP && Paper.edge(z, t, f[1], f[1])
    @       || f[0] == Certificates.MISSING_EDGE && f[1] != f[2]
    @         && !Paper.edge(z, t, f[1], f[2]) && !Paper.edge(z, t, f[2], f[1])
    @       || f[0] == Certificates.TWO_WAY && f[1] != f[2]
    @         && Paper.edge(z, t, f[1], f[2]) && Paper.edge(z, t, f[2], f[1])
    @       || f[0] == Certificates.ZERO_WEIGHT && f[1] < f[2]
    @         && Paper.edge(z, t, f[2], f[1]) && t[f[2]][f[1]] == 0
    @       || f[0] == Certificates.TRIANGLE && !Paper.triangleHolds(z, t, f[1], f[2], f[3]));
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires Paper.isPairList(n, xs, ys);
    @ ensures \result == (
    @   f != null && f.length == 4 && Paper.contains(n, xs, ys, f[1], f[2])
    @     && (f[0] == Certificates.NOT_INCREASING && f[1] >= f[2]
    @       || f[0] == Certificates.SAME_RESIDUE && Paper.vertex(f[1], n) == Paper.vertex(f[2], n)
    @       || f[0] == Certificates.GAP && f[1] < f[3] && f[3] < f[2]
    @         && Paper.vertex(f[3], n) == Paper.vertex(f[2], n) && !Paper.contains(n, xs, ys, f[1], f[3])));
    @ public model static pure boolean refutesSet(long[] f, int n, long[] xs, long[] ys) {
    @   ghost boolean result =
    @   f != null && f.length == 4 && Paper.contains(n, xs, ys, f[1], f[2])
    @     && (f[0] == Certificates.NOT_INCREASING && f[1] >= f[2]
    @       || f[0] == Certificates.SAME_RESIDUE && Paper.vertex(f[1], n) == Paper.vertex(f[2], n)
    @       || f[0] == Certificates.GAP && f[1] < f[3] && f[3] < f[2]
    @         && Paper.vertex(f[3], n) == Paper.vertex(f[2], n) && !Paper.contains(n, xs, ys, f[1], f[3]));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   k != null && 1 <= k.length && k.length <= Limits.MAX_N
    @     && (\forall int b; 0 <= b && b < k.length; k[b] != null && k[b].length == b)
    @     && (\forall int a, b; 0 <= a && a < b && b < k.length;
    @       -Paper.floor(Limits.MAX_SIZE, k.length) < k[b][a] && k[b][a] < Paper.floor(Limits.MAX_SIZE, k.length)));
    @ public model static pure boolean isTable(long[][] k) {
    @   ghost boolean result =
    @   k != null && 1 <= k.length && k.length <= Limits.MAX_N
    @     && (\forall int b; 0 <= b && b < k.length; k[b] != null && k[b].length == b)
    @     && (\forall int a, b; 0 <= a && a < b && b < k.length;
    @       -Paper.floor(Limits.MAX_SIZE, k.length) < k[b][a] && k[b][a] < Paper.floor(Limits.MAX_SIZE, k.length));
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires Paper.isMatrix(t);
    @ ensures \result == (
    @   isTable(k) && k.length == t.length
    @     && (\forall int a, b; 0 <= a && a < b && b < k.length; k[b][a] == t[a][b] - t[b][a]));
    @ public model static pure boolean encodes(long[][] k, long[][] t) {
    @   ghost boolean result =
    @   isTable(k) && k.length == t.length
    @     && (\forall int a, b; 0 <= a && a < b && b < k.length; k[b][a] == t[a][b] - t[b][a]);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires isTable(k);
    @ ensures \result == (
    @   (\forall int a, b, c; 0 <= a && a < b && b < c && c < k.length;
    @     0 <= k[c][a] - k[b][a] - k[c][b] && k[c][a] - k[b][a] - k[c][b] <= 1));
    @ public model static pure boolean shiCondition(long[][] k) {
    @   ghost boolean result =
    @   (\forall int a, b, c; 0 <= a && a < b && b < c && c < k.length;
    @     0 <= k[c][a] - k[b][a] - k[c][b] && k[c][a] - k[b][a] - k[c][b] <= 1);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires w != null && isTable(k);
    @ ensures \result == (
    @   w.length == k.length && (\forall int a, b; 0 <= a && a < b && b < k.length;
    @     k[b][a] == Paper.floor(w[b] - w[a], k.length)));
    @ public model static pure boolean realizes(long[] w, long[][] k) {
    @   ghost boolean result =
    @   w.length == k.length && (\forall int a, b; 0 <= a && a < b && b < k.length;
    @     k[b][a] == Paper.floor(w[b] - w[a], k.length));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ requires isTable(k) && Paper.within(a, k.length) && Paper.within(b, k.length) && a != b;
    @ ensures \result == (
    @   a < b ? (\bigint) k[b][a] : -1 - k[a][b]);
    @ public model static pure \bigint arc(long[][] k, \bigint a, \bigint b) {
    @   ghost \bigint result =
    @   a < b ? (\bigint) k[b][a] : -1 - k[a][b];
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires isTable(k);
    @ ensures \result == (
    @   Paper.within(a, k.length) && Paper.within(b, k.length) && Paper.within(c, k.length)
    @     && a != b && b != c && a != c && arc(k, a, b) >= 0 && arc(k, b, c) >= 0
    @     && (arc(k, a, c) < 0 && a > c
    @       || arc(k, a, c) >= 0 && !Paper.within(arc(k, a, c) - arc(k, a, b) - arc(k, b, c), 2)));
    @ public model static pure boolean failsOn(long[][] k, int a, int b, int c) {
    @   ghost boolean result =
    @   Paper.within(a, k.length) && Paper.within(b, k.length) && Paper.within(c, k.length)
    @     && a != b && b != c && a != c && arc(k, a, b) >= 0 && arc(k, b, c) >= 0
    @     && (arc(k, a, c) < 0 && a > c
    @       || arc(k, a, c) >= 0 && !Paper.within(arc(k, a, c) - arc(k, a, b) - arc(k, b, c), 2));
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires Paper.isPairList(n, xs, ys);
    @ ensures \result == (
    @   (\exists int i; 0 <= i && i < xs.length;
    @     Paper.vertex(xs[i], n) == a && Paper.vertex(ys[i], n) == b && Paper.floor(ys[i] - xs[i], n) == j));
    @ public model static pure boolean inString(int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint j) {
    @   ghost boolean result =
    @   (\exists int i; 0 <= i && i < xs.length;
    @     Paper.vertex(xs[i], n) == a && Paper.vertex(ys[i], n) == b && Paper.floor(ys[i] - xs[i], n) == j);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires Paper.isPairList(n, xs, ys);
    @ ensures \result == (
    @   Paper.hasWeights(t) && t.length == n
    @     && (\forall int i; 0 <= i && i < xs.length; Paper.vertex(xs[i], n) != Paper.vertex(ys[i], n))
    @     && (\forall \bigint a, b, j; 0 <= a && a < n && 0 <= b && b < n;
    @       inString(n, xs, ys, a, b, j) == Paper.within(j, t[b][a])));
    @ public model static pure boolean isCandidate(long[][] t, int n, long[] xs, long[] ys) {
    @   ghost boolean result =
    @   Paper.hasWeights(t) && t.length == n
    @     && (\forall int i; 0 <= i && i < xs.length; Paper.vertex(xs[i], n) != Paper.vertex(ys[i], n))
    @     && (\forall \bigint a, b, j; 0 <= a && a < n && 0 <= b && b < n;
    @       inString(n, xs, ys, a, b, j) == Paper.within(j, t[b][a]));
    @   return result; } @*/
}
