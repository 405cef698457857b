package org.affineinv.proofs.trusted;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * The sources as OpenJML wants them. Only model methods are reworded, and their expressions are copied as they stand.
 * OpenJML knows a definition by a contract, and crashes on a quantified call in a return statement.
 *
 * @param pure the version's modifiers for a model method
 * @param stateless those for one that takes only numbers
 */
public record OpenJmlForm(String pure, String stateless) {
  public static final OpenJmlForm EARLY = new OpenJmlForm("pure", "pure heap_free");
  public static final OpenJmlForm CURRENT = new OpenJmlForm("spec_pure", "no_state");

  /** An index needs this of a residue, hidden or not. It is proved with the definition. */
  private static final Map<String, String> RANGES = Map.of("Paper.residue", "ensures 0 <= \\result && \\result < n;\n");

  /** Of a hidden definition OpenJML learns only that it implies its simplest conjuncts. */
  public Sources of(Program program, Set<String> hidden) {
    return program.rewritten((method, text) -> "/*@ " + reword(method, hidden.contains(method.name)) + " @*/");
  }

  private String reword(Method method, boolean hidden) {
    String contract = "public normal_behavior\n" + clauses(method, "requires");
    String body = method.body.text();
    String heading = "\npublic model static " + (method.isStateless() ? stateless : pure) + " " + method.type + " "
        + method.name.substring(method.name.indexOf('.') + 1) + method.signature();
    String ghost = " {\nghost " + method.type + " $value = " + body + ";\nreturn $value; }";
    if (method.kind == Method.Kind.LEMMA) {
      // In a ghost value OpenJML knows a callee by an axiom, so a lemma must never meet itself there.
      return contract + clauses(method, "ensures") + heading
          + (method.isQuantified() && !method.isRecursive() ? ghost : " {\nreturn " + body + "; }");
    }
    ParseTree tree = method.body.tree();
    List<ParseTree> parts = Clause.rule(tree).equals("Logicalandexpr") ? Clause.parts(tree) : List.of();
    String shown = !hidden ? "\\result == (" + body + ")" : !method.type.equals("boolean") ? "true"
        : "\\result ==> true" + String.join("", parts.stream().map(Clause::text)
            .filter(part -> !part.matches("(?s)&&|.*(\\\\|\\|\\||==>).*")).map(part -> " && " + part).toList());
    return contract + RANGES.getOrDefault(method.name, "") + "ensures " + shown + ";" + heading + ghost;
  }

  private static String clauses(Method method, String keyword) {
    return String.join("", method.clauses(keyword).stream().map(clause -> keyword + " " + clause.text() + ";\n").toList());
  }
}
