package org.affineinv.formats;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import org.affineinv.Certificate;
import org.affineinv.Pair;
import org.affineinv.Verdict;

/** Writes answers as JSON. {@link SavedAnswer} reads them back, and every later release must. */
public final class Answers {
  private Answers() {}

  public static void json(Verdict verdict, int n, StringBuilder out) {
    out.append("{\"realizable\":").append(verdict.isRealizable()).append(",\"n\":").append(n);
    if (verdict instanceof Verdict.Realizable yes) {
      array(yes.permutation().window(), out.append(",\"window\":"));
    } else {
      certificate(((Verdict.NotRealizable) verdict).certificate(), out.append(",\"certificate\":"));
    }
    out.append('}');
  }

  private static void certificate(Certificate certificate, StringBuilder out) {
    array(certificate.vertices(), out.append("{\"kind\":\"").append(kind(certificate)).append("\",\"vertices\":"));
    if (certificate instanceof Certificate.Triangle path) {
      array(new long[] {path.ab(), path.bc(), path.ac()}, out.append(",\"weights\":"));
      array(path.shiftedWeights(), out.append(",\"shifted\":"));
      out.append(",\"sum\":").append(path.sum());
    } else if (certificate instanceof Certificate.NotIncreasing bad) {
      pair(bad.pair(), out.append(",\"pair\":"));
    } else if (certificate instanceof Certificate.SameResidue bad) {
      pair(bad.pair(), out.append(",\"pair\":"));
    } else if (certificate instanceof Certificate.Gap gap) {
      pair(gap.pair(), out.append(",\"pair\":"));
      pair(gap.missing(), out.append(",\"missing\":"));
    }
    out.append('}');
  }

  private static String kind(Certificate certificate) {
    // Spelt out, so that renaming a class cannot change the format.
    return certificate instanceof Certificate.Triangle ? "triangle"
        : certificate instanceof Certificate.Loop ? "loop"
        : certificate instanceof Certificate.MissingEdge ? "missing-edge"
        : certificate instanceof Certificate.TwoWay ? "two-way"
        : certificate instanceof Certificate.ZeroWeight ? "zero-weight"
        : certificate instanceof Certificate.NotIncreasing ? "not-increasing"
        : certificate instanceof Certificate.SameResidue ? "same-residue" : "gap";
  }

  public static void error(String message, long line, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(message, out.append("{\"error\":\""));
    out.append("\",\"line\":").append(line).append('}');
  }

  private static void pair(Pair pair, StringBuilder out) {
    array(new long[] {pair.x(), pair.y()}, out);
  }

  private static void array(List<? extends Number> values, StringBuilder out) {
    out.append('[');
    for (int i = 0; i < values.size(); i++) {
      out.append(i == 0 ? "" : ",").append(values.get(i).longValue());
    }
    out.append(']');
  }

  public static void array(long[] values, StringBuilder out) {
    out.append('[');
    for (int i = 0; i < values.length; i++) {
      out.append(i == 0 ? "" : ",").append(values[i]);
    }
    out.append(']');
  }
}
