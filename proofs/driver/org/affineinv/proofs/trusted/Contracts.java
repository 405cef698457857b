package org.affineinv.proofs.trusted;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;

/** The contracts and model methods that are allowed. */
final class Contracts {
  private static final String JAVA = "(public )?normal_behavior (requires )*(ensures )+"
      + "(assignable |\\+KeYassignable -KeYassignable )";
  private static final String MODEL =
      "(requires )*(measured_by )?model static |normal_behavior (requires )*(ensures )+(measured_by )?model static ";

  private Contracts() {}

  /** Adds the model methods in the JML before a member of a class. Returns what is left, which is the member's contract. */
  static List<Clause> takeModels(Program program, String path, List<Comments.Jml> comments) {
    List<Clause> pending = new ArrayList<>();
    for (Clause clause : Clause.parse(comments, false)) {
      if (clause.keyword().equals("return")) {
        Method method = model(program, path, pending.remove(pending.size() - 1), pending);
        method.body = clause;
        method.end = clause.comment().end();
        Refusal.unless(clause.comment().text().indexOf('}') == clause.comment().text().stripTrailing().length() - 1,
            clause.comment().place(), "a model method must end its comment");
        program.add(method, clause.comment().place());
        pending.clear();
      } else {
        pending.add(clause);
      }
    }
    return pending;
  }

  private static Method model(Program program, String path, Clause heading, List<Clause> clauses) {
    String place = heading.comment().place();
    List<ParseTree> parts = Clause.parts(heading.tree());
    Method method = new Method(path, parts.get(1).getText(), parts.get(0).getText());
    Refusal.unless(outline(clauses).matches(MODEL) && heading.comment().tool().isEmpty()
        && method.type.matches("boolean|\\\\bigint"), place,
        "'" + outline(clauses) + method.type + "' is not a heading that we allow, for both tools, of a model method");
    for (ParseTree parameter : Clause.parts(parts.get(2))) {
      List<ParseTree> words = Clause.parts(parameter);
      if (!words.isEmpty()) {
        Refusal.unless(words.size() == 2 && program.isJmlType(words.get(0).getText()), place,
            "'" + Clause.text(parameter) + "' is not a parameter that we allow");
        JavaGate.declare(method.parameters, Names.VARIABLE, words.get(1).getText(), words.get(0).getText(), place);
      }
    }
    method.clauses.addAll(clauses);
    method.kind = method.clauses("ensures").isEmpty() ? Method.Kind.DEFINITION : Method.Kind.LEMMA;
    method.start = clauses.get(0).comment().start();
    return method;
  }

  /** No method may write what its caller has, since OpenJML 21 keeps the value of a definition across such a call. */
  static void attach(Method method, List<Clause> clauses, String place) {
    Refusal.unless(outline(clauses).matches(JAVA), place,
        "'" + outline(clauses) + "' is not a contract that we allow, for both tools, on " + method.name);
    method.clauses.addAll(clauses);
    for (Clause frame : method.clauses("assignable")) {
      String tool = frame.comment().tool();
      Refusal.unless(frame.text().equals(tool.equals("+KeY") ? "\\strictly_nothing" : "\\nothing"), place,
          "a method's frame is \\nothing");
    }
  }

  /** Types the clauses, once all methods and fields are known. */
  static void check(Program program, Method method) {
    for (Clause clause : method.clauses) {
      if (List.of("requires", "ensures", "measured_by").contains(clause.keyword())) {
        typed(program, method, clause);
      }
    }
    if (method.body != null) {
      typed(program, method, method.body);
    }
  }

  static Expression typed(Program program, Method method, Clause clause) {
    return new JmlGate(program, method, clause, method.parameters).check(
        clause == method.body ? method.type : clause.keyword().equals("measured_by") ? Expression.BIGINT : "boolean");
  }

  /** The keywords, each after the tool that alone sees it. */
  static String outline(List<Clause> clauses) {
    return String.join("", clauses.stream().map(clause -> clause.comment().tool() + clause.keyword() + " ").toList());
  }
}
