package org.affineinv.formats.write;

import java.util.Arrays;
import java.util.List;
import org.affineinv.Certificate;
import org.affineinv.Completion;
import org.affineinv.Edge;
import org.affineinv.Join;
import org.affineinv.Pair;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;

/** Writes answers as JSON. The verify command reads them back, and every later release must. */
public final class Json {
  private static final byte[] YES = Utf8.encode("{\"realizable\":true,\"n\":");
  private static final byte[] NO = Utf8.encode("{\"realizable\":false,\"n\":");
  private static final byte[] WINDOW = Utf8.encode(",\"window\":");
  private static final byte[] VERTICES = Utf8.encode("\",\"vertices\":");
  private static final byte[] KIND = Utf8.encode(",\"certificate\":{\"kind\":\"");
  private static final byte[] TRIANGLE = Utf8.encode("triangle");
  private static final byte[] WEIGHTS = Utf8.encode(",\"weights\":");
  private static final byte[] SHIFTED = Utf8.encode(",\"shifted\":");
  private static final byte[] SUM = Utf8.encode(",\"sum\":");

  private Json() {}

  public static void answer(Verdict verdict, int n, Utf8 out) {
    if (verdict instanceof Verdict.Realizable yes) {
      array(yes.permutation().window(), out.append(YES).append(n).append(WINDOW));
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
  public static void answer(Completion answer, WeightedDigraph graph, Utf8 out) {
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

  public static void answer(Join join, Utf8 out) {
    if (join instanceof Join.Exists yes) {
      array(yes.permutation().window(), out.append("{\"exists\":true").append(WINDOW));
    } else {
      array(longs(((Join.Unbounded) join).cycle()), out.append("{\"exists\":false,\"cycle\":"));
    }
    out.append('}');
  }

  private static long[] longs(List<? extends Number> numbers) {
    return numbers.stream().mapToLong(Number::longValue).toArray();
  }

  private static void triangle(Certificate.Triangle path, Utf8 out) {
    List<Long> shifted = path.shiftedWeights();
    array(new long[] {path.a(), path.b(), path.c()}, out.append(TRIANGLE).append(VERTICES));
    array(new long[] {path.ab(), path.bc(), path.ac()}, out.append(WEIGHTS));
    array(new long[] {shifted.get(0), shifted.get(1), shifted.get(2)}, out.append(SHIFTED));
    out.append(SUM).append(path.sum());
  }

  private static void other(Certificate certificate, Utf8 out) {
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

  public static void error(String message, long line, Utf8 out) {
    string(message, out.append("{\"error\":"));
    out.append(",\"line\":").append(line).append('}');
  }

  public static void string(String text, Utf8 out) {
    escape(Utf8.encode(text), out.append('"')).append('"');
  }

  /** Writes bytes of UTF-8 as part of a string. They may end in the middle of a character. */
  public static Utf8 escape(byte[] bytes, Utf8 out) {
    for (byte b : bytes) {
      int named = b >= ' ' && b != '"' && b != '\\' ? -1 : "\"\\\b\f\n\r\t".indexOf(b);
      if (named >= 0) {
        out.append('\\').append("\"\\bfnrt".charAt(named));
      } else if (b >= 0 && b < ' ') {
        out.append("\\u00").append((char) ('0' + b / 16)).append("0123456789ABCDEF".charAt(b % 16));
      } else {
        out.put(b);
      }
    }
    return out;
  }

  private static void pair(Pair pair, Utf8 out) {
    array(new long[] {pair.x(), pair.y()}, out);
  }

  public static void array(long[] values, Utf8 out) {
    out.append('[');
    for (int i = 0; i < values.length; i++) {
      (i == 0 ? out : out.append(',')).append(values[i]);
    }
    out.append(']');
  }
}
