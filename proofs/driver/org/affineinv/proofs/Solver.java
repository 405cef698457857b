package org.affineinv.proofs;

import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Status;
import com.microsoft.z3.Version;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.smt.SMTRuleApp;

/** Closes first-order goals with Z3, given facts that KeY has proved. */
record Solver(Translation background) {
  /** Only for the rare search that stops counting its effort. No goal that closes comes near it. */
  private static final int PATIENCE_MS = 60_000;

  static String version() {
    return "Z3 " + Version.getMajor() + "." + Version.getMinor() + "." + Version.getBuild();
  }

  /** Closes the goal if Z3 refutes its negation. Effort is in Z3's resource units, so machine speed plays no part. */
  boolean close(Goal goal, int effort, int attempt) {
    if (!refutes(goal, effort, attempt)) {
      return false;
    }
    goal.apply(SMTRuleApp.RULE.createApp("Z3").tryToInstantiate(goal));
    return true;
  }

  String problem(Goal goal) {
    Translation translation = new Translation(goal.proof().getServices(), background);
    goal.sequent().antecedent().forEach(formula -> translation.add(formula.formula(), true));
    goal.sequent().succedent().forEach(formula -> translation.add(formula.formula(), false));
    return translation.text();
  }

  boolean refutes(Goal goal, int effort, int attempt) {
    try (Context context = new Context()) {
      Params params = context.mkParams();
      params.add("rlimit", effort);
      params.add("timeout", PATIENCE_MS);
      params.add("random_seed", attempt);
      // Where one configuration wanders another often does not: two kinds of arithmetic, and two front ends.
      params.add("arith.solver", attempt / 2 % 2 == 0 ? 6 : 2);
      params.add("qi.eager_threshold", 100.0);
      params.add("auto_config", false);
      params.add("mbqi", false);
      var solver = attempt % 2 == 0 ? context.mkSimpleSolver() : context.mkSolver();
      solver.setParameters(params);
      solver.fromString(problem(goal));
      return solver.check() == Status.UNSATISFIABLE;
    }
  }
}
