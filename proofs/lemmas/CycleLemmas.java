package org.affineinv.core;

/** Partial graphs. A step gains the rise in level, less 1 if the residue falls, and round a cycle it must fall. */
public /*@ nullable_by_default @*/ final class CycleLemmas {
  /*@ normal_behavior requires Paper.isSquare(z, t) && Edges.areVertices(c, t.length) && 0 <= k && k <= c.length;
    @ ensures \result && Edges.gains(z, t, c, k)
    @   == (k == 0 ? 0 : Edges.gains(z, t, c, k - 1) + Edges.gain(z, t, c[k - 1] - 1, c[k == c.length ? 0 : k] - 1));
    @ model static boolean gains(boolean[][] z, long[][] t, int[] c, \bigint k) { return true; } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Edges.matchesEdges(w, z, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && (Paper.edge(z, t, a, b) || Paper.edge(z, t, b, a));
    @ ensures \result && Paper.residue(w[a], w.length) != Paper.residue(w[b], w.length);
    @ ensures Edges.gain(z, t, a, b) == Paper.floor(w[b], w.length) - Paper.floor(w[a], w.length)
    @   - (Paper.residue(w[a], w.length) > Paper.residue(w[b], w.length) ? 1 : 0);
    @ model static boolean step(long[] w, boolean[][] z, long[][] t, \bigint a, \bigint b) {
    @   return FloorLemmas.difference(w[a], w[b], w.length) && FloorLemmas.difference(w[b], w[a], w.length); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Edges.matchesEdges(w, z, t);
    @ requires Edges.isCycle(c, z, t) && 0 <= k && k <= c.length && j == (k == c.length ? 0 : k);
    @ ensures \result && Edges.gains(z, t, c, k) <= Paper.floor(w[c[j] - 1], w.length) - Paper.floor(w[c[0] - 1], w.length)
    @   - (k > 0 && Paper.residue(w[c[0] - 1], w.length) >= Paper.residue(w[c[j] - 1], w.length) ? 1 : 0);
    @ measured_by k;
    @ model static boolean walk(long[] w, boolean[][] z, long[][] t, int[] c, \bigint k, \bigint j) {
    @   return gains(z, t, c, k) && (k == 0 || walk(w, z, t, c, k - 1, k - 1) && step(w, z, t, c[k - 1] - 1, c[j] - 1)); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Edges.isCycle(c, z, t);
    @ ensures \result && !(Paper.distinctResidues(w) && Edges.matchesEdges(w, z, t));
    @ model static boolean ruledOut(int[] c, boolean[][] z, long[][] t, long[] w) {
    @   return !Paper.distinctResidues(w) || !Edges.matchesEdges(w, z, t) || walk(w, z, t, c, c.length, 0); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Refutation.refutesGraph(cert, z, t);
    @ ensures \result && (cert.kind == Refutation.LOOP || cert.kind == Refutation.TWO_WAY || cert.kind == Refutation.ZERO_WEIGHT
    @   ==> !(Paper.distinctResidues(w) && Edges.matchesEdges(w, z, t)));
    @ model static boolean flawed(Refutation cert, boolean[][] z, long[][] t, long[] w) {
    @   return cert.kind != Refutation.ZERO_WEIGHT || w == null || w.length != t.length
    @     || FloorLemmas.sign((\bigint) w[cert.b] - w[cert.a], w.length); } @*/
}
