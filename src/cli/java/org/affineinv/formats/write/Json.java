package org.affineinv.formats.write;

import java.util.Arrays;
import java.util.List;
import org.affineinv.Certificate;
import org.affineinv.Completion;
import org.affineinv.Edge;
import org.affineinv.Pair;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;

/** Writes answers as JSON. The verify command reads them back, and every later release must. */
public final class Json {
  private static final String NO = "{\"realizable\":false,\"n\":";
  private static final String WINDOW = ",\"window\":";
  private static final String VERTICES = "\",\"vertices\":";
  private static final String KIND = ",\"certificate\":{\"kind\":\"";
  private static final String WEIGHTS = ",\"weights\":";
  private static final String SUM = ",\"sum\":";

  private Json() {}

  public static void answer(Verdict verdict, int n, StringBuilder out) {
    if (verdict instanceof Verdict.Realizable yes) {
      array(yes.permutation().window(), out.append("{\"realizable\":true,\"n\":").append(n).append(WINDOW));
    } else {
      Certificate certificate = ((Verdict.NotRealizable) verdict).certificate();
      out.append(NO).append(n).append(KIND);
      if (certificate instanceof Certificate.Triangle path) {
        triangle(path, out);
      } else {
        other(certificate, out);
      }
      out.append('}');
    }
    out.append('}');
  }

  /** The answer for a partial graph. */
  public static void answer(Completion answer, WeightedDigraph graph, StringBuilder out) {
    if (answer instanceof Completion.Found yes) {
      answer(new Verdict.Realizable(yes.permutation()), graph.n(), out);
    } else if (answer instanceof Completion.Cycle cycle) {
      long[] gains = longs(cycle.gains(graph));
      array(longs(cycle.vertices()), out.append(NO).append(graph.n()).append(KIND).append("cycle").append(VERTICES));
      array(cycle.edges(graph).stream().mapToLong(Edge::weight).toArray(), out.append(WEIGHTS));
      array(gains, out.append(",\"gains\":"));
      out.append(SUM).append(Arrays.stream(gains).sum()).append("}}");
    } else {
      answer(new Verdict.NotRealizable(((Completion.BadEdge) answer).certificate()), graph.n(), out);
    }
  }

  private static long[] longs(List<? extends Number> numbers) {
    return numbers.stream().mapToLong(Number::longValue).toArray();
  }

  private static void triangle(Certificate.Triangle path, StringBuilder out) {
    List<Long> shifted = path.shiftedWeights();
    array(new long[] {path.a(), path.b(), path.c()}, out.append("triangle").append(VERTICES));
    array(new long[] {path.ab(), path.bc(), path.ac()}, out.append(WEIGHTS));
    array(new long[] {shifted.get(0), shifted.get(1), shifted.get(2)}, out.append(",\"shifted\":"));
    out.append(SUM).append(path.sum());
  }

  private static void other(Certificate certificate, StringBuilder out) {
    List<Integer> at = certificate.vertices();
    array(at.size() == 1 ? new long[] {at.get(0)} : new long[] {at.get(0), at.get(1)},
        out.append(kind(certificate)).append(VERTICES));
    if (certificate instanceof Certificate.NotIncreasing bad) {
      pair(bad.pair(), out.append(",\"pair\":"));
    } else if (certificate instanceof Certificate.SameResidue bad) {
      pair(bad.pair(), out.append(",\"pair\":"));
    } else if (certificate instanceof Certificate.Gap gap) {
      pair(gap.pair(), out.append(",\"pair\":"));
      pair(gap.missing(), out.append(",\"missing\":"));
    }
  }

  private static String kind(Certificate certificate) {
    // Spelt out, so that renaming a class cannot change the format.
    return certificate instanceof Certificate.Loop ? "loop"
        : certificate instanceof Certificate.MissingEdge ? "missing-edge"
        : certificate instanceof Certificate.TwoWay ? "two-way"
        : certificate instanceof Certificate.ZeroWeight ? "zero-weight"
        : certificate instanceof Certificate.NotIncreasing ? "not-increasing"
        : certificate instanceof Certificate.SameResidue ? "same-residue" : "gap";
  }

  private static void pair(Pair pair, StringBuilder out) {
    array(new long[] {pair.x(), pair.y()}, out);
  }

  public static void array(long[] values, StringBuilder out) {
    out.append('[');
    for (int i = 0; i < values.length; i++) {
      (i == 0 ? out : out.append(',')).append(values[i]);
    }
    out.append(']');
  }
}
