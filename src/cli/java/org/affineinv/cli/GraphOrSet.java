package org.affineinv.cli;

import java.util.Optional;
import org.affineinv.Certificate;
import org.affineinv.PairSet;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.write.Sentences;
import org.affineinv.reference.DirectTest;
import org.affineinv.reference.Papi;

/** What check and verify work on: a graph or a set. */
sealed interface GraphOrSet {
  /** The tests on offer. */
  enum Method { LINEAR, TRIANGLES, PAPI, DIRECT }

  int n();

  /** The graph, or the candidate of a set that has one. */
  Optional<WeightedDigraph> graph();

  Verdict recognize();

  boolean passesDirectTest();

  boolean verify(Verdict verdict);

  String explain(Certificate certificate);

  default Verdict recognize(Method method) {
    return switch (method) {
      case LINEAR -> recognize();
      case TRIANGLES -> graph().map(WeightedDigraph::recognizeByTriangles).orElseGet(this::recognize);
      case PAPI -> confirm(graph().map(Papi::test).orElse(false));
      case DIRECT -> confirm(passesDirectTest());
    };
  }

  /** The reference tests say only yes or no. The evidence is the recogniser's, which must agree. */
  private Verdict confirm(boolean yes) {
    Verdict verdict = recognize();
    if (verdict.isRealizable() != yes) {
      throw new IllegalStateException("the reference test and the recogniser disagree");
    }
    return verdict;
  }

  /** A graph. */
  record OfGraph(WeightedDigraph value) implements GraphOrSet {
    @Override
    public int n() {
      return value.n();
    }

    @Override
    public Optional<WeightedDigraph> graph() {
      return Optional.of(value);
    }

    @Override
    public Verdict recognize() {
      return value.recognize();
    }

    @Override
    public boolean passesDirectTest() {
      return DirectTest.test(value);
    }

    @Override
    public boolean verify(Verdict verdict) {
      return value.verify(verdict);
    }

    @Override
    public String explain(Certificate certificate) {
      return certificate.explain();
    }
  }

  /** A set of pairs. */
  record OfPairs(PairSet value) implements GraphOrSet {
    @Override
    public int n() {
      return value.n();
    }

    @Override
    public Optional<WeightedDigraph> graph() {
      return value.candidate();
    }

    @Override
    public Verdict recognize() {
      return value.recognize();
    }

    @Override
    public boolean passesDirectTest() {
      return DirectTest.test(value);
    }

    @Override
    public boolean verify(Verdict verdict) {
      return value.verify(verdict);
    }

    @Override
    public String explain(Certificate certificate) {
      return Sentences.explain(value, certificate);
    }
  }
}
