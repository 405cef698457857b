/**
 * Decides whether a weighted graph, or a set of pairs, is the inversion graph or inversion set of an affine
 * permutation. Start at {@link org.affineinv.WeightedDigraph}, {@link org.affineinv.PairSet} or
 * {@link org.affineinv.AffinePermutation}.
 */
module org.affineinv {
  requires static org.jspecify;

  exports org.affineinv;
  exports org.affineinv.reference;
}
