package org.affineinv.proofs.search;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.affineinv.proofs.trusted.Method;
import org.affineinv.proofs.trusted.Program;

/** The methods that only pass large statements along. A solver does better on them if it does not look inside. */
final class Outlines {
  /** Such methods, and the quantified or recursive definitions that they need all the same. */
  private static final Map<String, String> OPEN = Map.of(
      "Theorems.*|Checkers.*|Section2.theorem_2_[17]|Recognizer.(decide|certificate|holdsRound)"
          + "|ResidueStrings.(no|decideCandidate)|Conditions.(pair|any)Failure", "",
      ".*verdict|TripleLemmas.(sufficient|triangle)|PapiLemmas.(three|sufficient)|InversionLemmas.standsFor"
          + "|SubgraphLemmas.window|Uniqueness.sameDifferences|Segments.firstUnused|SignedLemmas.fitting", "",
      "Recognizer.failure", "SignedLemmas.allFit|Digits.isByDegrees",
      "Recognizer.(triangle|failingPath)", "SignedLemmas.allHold|Refutation.(refutesGraph|violates)",
      "ResidueStrings.(decide|strings)", "SetLemmas.classifies|CellLemmas.*|Paper.(areEntries|inString)",
      "EdgeLists.decide.*", "CellLemmas.areRowStarts|EdgeLemmas.(areCells|areOwners)",
      "TripleLemmas.(one|all)", "Section2.directConditions",
      "Section3.corollary_3_6", "SubgraphLemmas.isSubgraph|Section3.areIndices",
      "SubgraphLemmas.triangles", "Paper.triangle.*",
      "Cycles.(gains|isCycle)|CycleLemmas.walk", "Paper.*|Edges.(areVertices|isCycle|matchesEdges)");

  private static final String LARGE = "Refutation.*|Fault.isIn(Matrix|Edges|Pairs)|PapiLemmas.holds|Paper.triangleHolds";

  /** OpenJML, unlike KeY, needs these to see that an entry exists. */
  static final Set<String> SHAPES = Set.of("Paper.isMatrix", "Paper.isSquare");

  private Outlines() {}

  static boolean isLarge(Method method) {
    return method.kind() == Method.Kind.DEFINITION
        && (method.isQuantified() || method.isRecursive() || method.name().matches(LARGE));
  }

  /** The copies of a method for seeded bugs are treated as it is. */
  static Set<String> hidden(Program program, String name) {
    return OPEN.keySet().stream().filter(name.replaceFirst("^(Honest|Bug\\d+)", "")::matches)
        .flatMap(key -> program.methods().values().stream().filter(Outlines::isLarge)
            .filter(method -> !SHAPES.contains(method.name()) && !method.name().matches(OPEN.get(key))))
        .map(Method::name).collect(Collectors.toSet());
  }
}
