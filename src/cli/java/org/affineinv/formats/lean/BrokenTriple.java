package org.affineinv.formats.lean;

import java.util.Arrays;
import java.util.List;
import org.affineinv.Certificate;
import org.affineinv.PairSet;
import org.affineinv.WeightedDigraph;

/** From any true certificate for a set to the integers x, y and z that the lemma no_pairs asks for. */
final class BrokenTriple {
  private BrokenTriple() {}

  static long[] of(PairSet set, Certificate certificate) {
    if (certificate instanceof Certificate.NotIncreasing bad) {
      return new long[] {bad.pair().x(), bad.pair().x(), bad.pair().y()};
    }
    if (certificate instanceof Certificate.SameResidue bad) {
      return new long[] {bad.pair().x(), bad.pair().x(), bad.pair().y()};
    }
    if (certificate instanceof Certificate.Gap gap) {
      return new long[] {gap.pair().x(), gap.missing().y(), gap.pair().y()};
    }
    long n = set.n();
    WeightedDigraph candidate = set.candidate().orElseThrow();
    List<Integer> vertices = certificate.vertices();
    // Edges that run both ways come first, even in a triangle, since its triple counts on there being none.
    for (int a : vertices) {
      for (int b : vertices) {
        if (a < b && candidate.hasEdge(a, b) && candidate.hasEdge(b, a)) {
          return new long[] {a, b, a + n};
        }
      }
    }
    // The shifted weights of a -> b and b -> c put these three values of w in order, and that of (a, c) denies it.
    Certificate.Triangle path = (Certificate.Triangle) certificate;
    int carry = path.sum() > 0 ? 1 : 0;
    long bc = path.shiftedWeights().get(1) + carry;
    long ab = path.shiftedWeights().get(0) + carry;
    long[] triple = {path.a() + n * (ab + bc), path.b() + n * bc, path.c()};
    Arrays.sort(triple);
    return triple;
  }
}
