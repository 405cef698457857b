package org.affineinv.formats.read;

/**
 * What the user has said about a graph or a set.
 *
 * @param n the number of vertices, or 0 if none is given
 * @param zeroBased whether the labels of edges start at 0
 * @param multigraph whether rows without a weight count 1 each, even if none repeats
 * @param asListed whether a pair with no edge stays without one, and does not get the edge of weight 0
 */
public record Options(int n, Weights weights, boolean zeroBased, boolean multigraph, boolean asListed) {
  /** What the numbers are: t(a, b), Shi's coordinates t(a, b) - t(b, a), or the shifted weights of (1.1). */
  public enum Weights { PLAIN, SIGNED, SHIFTED }

  /** Nothing but n. */
  public static Options of(int n) {
    return new Options(n, Weights.PLAIN, false, false, false);
  }
}
