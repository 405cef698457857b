package org.affineinv.formats.write;

import org.affineinv.Certificate;
import org.affineinv.PairSet;

/** The words of an answer that the command line and the page share. */
public final class Sentences {
  private Sentences() {}

  /** Why a set fails: in pairs, and in its candidate graph if it has one. */
  public static String explain(PairSet set, Certificate certificate) {
    String inPairs = set.explain(certificate);
    return set.candidate().isEmpty() ? inPairs : inPairs + " In the candidate tournament: " + certificate.explain();
  }
}
