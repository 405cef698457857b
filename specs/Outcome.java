package org.affineinv.core;

/** What the core makes of an input. */
public /*@ nullable_by_default @*/ final class Outcome {
  /** Set if the input is malformed or over a limit. */
  public Fault fault;

  /** Set for a yes: the affine permutation. */
  public long[] window;

  /** Set for a no: the reason. */
  public Refutation certificate;

  /** The digraph (z, t) that the core made of a list of edges or of pairs. */
  public boolean[][] zeros;
  public long[][] matrix;

  // Exactly one of the fault, the window and the certificate is set.
  /*@ model static boolean isOne(Outcome o) {
    @   return o != null && (o.fault != null ? 1 : 0) + (o.window != null ? 1 : 0) + (o.certificate != null ? 1 : 0) == 1; } @*/
}
