package org.affineinv.page;

import java.util.List;
import java.util.Optional;
import org.affineinv.AffinePermutation;
import org.affineinv.Edge;
import org.affineinv.PairSet;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a question was read as, and the proved core's verdict on it.
 *
 * @param graph for a set, its candidate if it has one; for a window, its inversion graph
 * @param listed for the form edges, those that the text has
 */
record Subject(Question question, @Nullable WeightedDigraph graph, @Nullable PairSet set, List<Edge> listed, Verdict verdict) {
  WeightedDigraph requiredGraph() {
    if (graph == null) {
      throw new InputException("these pairs make no graph");
    }
    return graph;
  }

  Optional<AffinePermutation> permutation() {
    return verdict instanceof Verdict.Realizable yes ? Optional.of(yes.permutation()) : Optional.empty();
  }

  /** The vertices at fault. */
  List<Integer> marked() {
    return verdict instanceof Verdict.NotRealizable no ? no.certificate().vertices() : List.of();
  }
}
