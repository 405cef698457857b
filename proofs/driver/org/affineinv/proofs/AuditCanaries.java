package org.affineinv.proofs;

import java.util.List;

/** Cheats that the audit must notice, tried on a copy of the sources in every run. */
final class AuditCanaries {
  private static final String CODE = Sources.CORE + "/Conditions.java";
  private static final String LEMMAS = "proofs/lemmas/TallyLemmas.java";

  private record Cheat(String path, String honest, String dishonest, String complaint) {}

  private static final List<Cheat> CHEATS = List.of(
      new Cheat(CODE, "//@ assert", "//@ assume", "on trust"),
      new Cheat(CODE, "@ ensures", "@ ensures_free", "on trust"),
      new Cheat(CODE, "/*@ normal_behavior", "/* @ normal_behavior", "plain comment"),
      new Cheat(CODE, "//+KeY@ assignable \\strictly_nothing;", "//+KeY@ requires false;", "only one tool"),
      new Cheat(CODE, "class Conditions {", "class Conditions { static void extra() { }", "has no contract"),
      new Cheat(CODE, "long shift(", "long renamed(", "not in proofs/obligations.txt"),
      new Cheat(CODE, "//@ decreases b - a;", "", "no decreases"),
      new Cheat(Sources.CORE + "/SignedWeights.java", "int end = n", "n--; int end = n", "outside its loop_writes"),
      new Cheat(LEMMAS, " { return i == 0 || range(x, i - 1, v); }", ";", "no body"),
      new Cheat(LEMMAS, "range(x, i - 1, v)", "range(x, i, v)", "recurs"),
      new Cheat(LEMMAS, "range(x, i - 1, v)", "exactly(x, 0, v)", "recurs"),
      new Cheat("specs/Paper.java", "t[a][b] - 1; }", "t[a][b] + 1; }", "copy of a definition differs"));

  private AuditCanaries() {}

  static List<String> unnoticed(Sources sources, List<String> obligations) {
    return CHEATS.stream().filter(cheat -> {
      String text = sources.files().get(cheat.path).replace(cheat.honest, cheat.dishonest);
      return Audit.of(sources.with(cheat.path, text), obligations).stream().noneMatch(c -> c.contains(cheat.complaint));
    }).map(cheat -> "the audit did not notice " + cheat).toList();
  }
}
