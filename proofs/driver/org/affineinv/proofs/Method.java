package org.affineinv.proofs;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * A method of the verified sources, Java or model.
 *
 * @param name as Class.method
 * @param contract the text before its signature
 * @param body its body, JML included
 */
record Method(String name, Kind kind, List<String> parameters, String contract, String body) {
  private static final Pattern CALL = Pattern.compile("(?:(\\w+)\\s*\\.\\s*)?(\\w+)\\s*\\(");

  /** CODE ships. A PROOF is a Java method that does not. The other two are model methods. */
  enum Kind { CODE, PROOF, DEFINITION, LEMMA }

  static boolean isCanary(String name) {
    return name.startsWith("Canaries.");
  }

  boolean isModel() {
    return kind == Kind.DEFINITION || kind == Kind.LEMMA;
  }

  boolean isRecursive() {
    return namedIn(body).contains(name);
  }

  boolean isMeasured() {
    return contract.contains("measured_by");
  }

  /** The methods that a part of this one calls. */
  Set<String> namedIn(String text) {
    String owner = name.substring(0, name.indexOf('.'));
    Set<String> calls = new TreeSet<>();
    CALL.matcher(text).results().forEach(m -> calls.add((m.group(1) == null ? owner : m.group(1)) + "." + m.group(2)));
    return calls;
  }
}
