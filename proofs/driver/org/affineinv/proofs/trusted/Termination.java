package org.affineinv.proofs.trusted;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * For each recursive model method, a lemma that says that it ends: wherever it calls itself, the measure falls and is
 * not negative. OpenJML checks no measure, and KeY none of a definition. The method counts only if this lemma closes.
 */
final class Termination {
  static final String PATH = "proofs/lemmas/Termination.java";
  private static final String LEMMA = """
        /*@ requires %4$s; model static \\bigint %1$sMeasure%2$s { return %3$s; } @*/

        /*@ normal_behavior requires %4$s;
          @ ensures %5$s;
          @ model static boolean %1$s%2$s { return true; } @*/

      """;

  private Termination() {}

  /** The name of a method's lemma, without its class. */
  static String lemma(Method method) {
    return "of" + Pattern.compile("\\.(.)").matcher(method.name).replaceAll(dot -> dot.group(1).toUpperCase(Locale.ROOT));
  }

  static String source(Program program) {
    StringBuilder text = new StringBuilder(
        "package " + Sources.PACKAGE + ";\n\npublic /*@ nullable_by_default @*/ final class Termination {\n");
    for (Method method : program.methods().values().stream().filter(Method::isRecursive).toList()) {
      Refusal.unless(method.body != null && method.clauses("measured_by").size() == 1, method.path,
          method.name + " calls itself, which is a cycle unless it is a model method with measured_by");
      List<String> falls = new ArrayList<>(List.of("\\result"));
      collect(program, method, Contracts.typed(program, method, method.body), "true", falls);
      // KeY unfolds a definition outside its domain too, so it must end there as well.
      List<String> domain = new ArrayList<>(List.of("true"));
      method.clauses("requires").stream().filter(clause -> method.kind == Method.Kind.LEMMA)
          .forEach(clause -> domain.add(Contracts.typed(program, method, clause).toString()));
      String where = String.join(" && ", domain);
      text.append(LEMMA.formatted(lemma(method), method.signature(),
          Contracts.typed(program, method, method.clauses("measured_by").get(0)), where, String.join(" && ", falls)));
    }
    return text + "}\n";
  }

  private static void collect(Program program, Method method, Expression at, String path, List<String> falls) {
    if (at.operator().equals("call") && at.name().equals(method.name)) {
      String measure = lemma(method) + "Measure";
      Expression next = new Expression("call", measure, "", at.parts());
      falls.add("(%s ==> 0 <= %s && %2$s < %s(%s))".formatted(path, next, measure,
          String.join(", ", method.parameters.keySet())));
    }
    Refusal.unless(!at.operator().equals("quantifier") || at.calls().noneMatch(method.name::equals), method.path,
        method.name + " calls itself under a quantifier");
    for (int i = 0; i < at.parts().size(); i++) {
      Expression test = at.parts().get(0);
      // A test that is left out only makes the lemma harder.
      boolean guards = i > 0 && List.of("&&", "||", "==>", "?").contains(at.operator())
          && test.calls().allMatch(name -> !name.equals(method.name) && program.methods().get(name).kind != Method.Kind.LEMMA);
      String sign = at.operator().equals("||") || i == 2 ? "!" : "";
      collect(program, method, at.parts().get(i), guards ? path + " && " + sign + test : path, falls);
    }
  }
}
