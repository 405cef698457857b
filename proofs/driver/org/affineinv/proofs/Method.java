package org.affineinv.proofs;

import java.util.Set;

/**
 * A method of the verified sources, Java or model.
 *
 * @param name as Class.method
 * @param contract the JML before its signature
 * @param body its body, JML included
 * @param calls the methods named in its body
 */
record Method(String name, Kind kind, String contract, String body, Set<String> calls) {
  /** What a method is for. */
  enum Kind { CODE, THEOREM, DEFINITION, LEMMA }

  boolean isRecursive() {
    return calls.contains(name);
  }

  boolean isMeasured() {
    return contract.contains("measured_by");
  }
}
