package org.affineinv.proofs.search;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.macros.FilterStrategy;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.strategy.NumberRuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.TopRuleAppCost;
import de.uka.ilkd.key.strategy.feature.MutableState;
import de.uka.ilkd.key.strategy.feature.NonDuplicateAppModPositionFeature;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.key_project.logic.Name;

/**
 * KeY's strategy, cut down to symbolic execution, unfolding and the use of lemmas. It leaves formulas as they were
 * written, which keeps the terms that guide the solver. A strategy only picks among KeY's rules; it adds none.
 */
final class Execution extends FilterStrategy {
  private static final Pattern LEFT_TO_SOLVER = Pattern.compile("polySimp.*|polyDivision|inEqSimp.*|cnf_.*|gamma.*|cut.*"
      + "|apply_equations.*|order_terms|pull_out_select|simplify_select|apply_select_eq|.*NormalForm|.*Quantifier.*"
      + "|moveQuantToLeft|classAxiom|partialInvAxiom|query_axiom|limitObserver|triggered|comprehension.*|simplify_heap.*"
      + "|defOps_(div|jdiv|jdiv_inline|mod|modHomoEq|divModPullOut)|inReachableStateImplication|simplify_int"
      + "|auto_induction.*|semantics_blasting|setEqualityBlastingRight|boolean_cases");
  private static final Map<Name, Boolean> IS_LEFT = new ConcurrentHashMap<>();
  private static final Pattern ALWAYS =
      Pattern.compile("expand(In|Modulo|_modulo).*|replace_(int|long)_.*|jdiv_axiom_inline|jmod_axiom");
  private static final Map<String, Boolean> IS_ALWAYS = new ConcurrentHashMap<>();
  private static final RuleAppCost CHEAP = NumberRuleAppCost.create(-3000);

  private final Set<String> rewrites;
  private final Set<String> lemmas;

  /** Uses the named rewrite rules and lemma contracts. */
  Execution(Strategy delegate, Set<String> rewrites, Set<String> lemmas) {
    super(delegate);
    this.rewrites = rewrites;
    this.lemmas = lemmas;
  }

  @Override
  public Name name() {
    return new Name("Execution");
  }

  @Override
  public boolean isStopAtFirstNonCloseableGoal() {
    return false;
  }

  @Override
  public RuleAppCost computeCost(RuleApp app, @Nullable PosInOccurrence at, Goal goal, MutableState state) {
    if (isForced(app)) {
      return isApprovedApp(app, at, goal) ? CHEAP : TopRuleAppCost.INSTANCE;
    }
    return isAllowed(app, at) ? super.computeCost(app, at, goal, state) : TopRuleAppCost.INSTANCE;
  }

  @Override
  public boolean isApprovedApp(RuleApp app, @Nullable PosInOccurrence at, Goal goal) {
    if (isForced(app)) {
      return !isOnce(app.rule().name().toString()) || !(NonDuplicateAppModPositionFeature.INSTANCE
          .computeCost(app, at, goal, new MutableState()) instanceof TopRuleAppCost);
    }
    return isAllowed(app, at) && super.isApprovedApp(app, at, goal);
  }

  private boolean isOnce(String rule) {
    return lemmas.contains(rule) || rule.equals("arrayLengthIsAnInt");
  }

  private boolean isForced(RuleApp app) {
    String rule = app.rule().name().toString();
    return rewrites.contains(rule) || isOnce(rule) || IS_ALWAYS.computeIfAbsent(rule, name -> ALWAYS.matcher(name).matches());
  }

  private static boolean isAllowed(RuleApp app, @Nullable PosInOccurrence at) {
    if (!(app.rule() instanceof Taclet taclet)) {
      return true;
    }
    for (var set : taclet.getRuleSets()) {
      if (IS_LEFT.computeIfAbsent(set.name(), name -> LEFT_TO_SOLVER.matcher(name.toString()).matches())) {
        return false;
      }
    }
    return taclet.goalTemplates().size() <= 1 || hasProgram(at);
  }

  private static boolean hasProgram(@Nullable PosInOccurrence at) {
    return at != null && at.subTerm().containsJavaBlockRecursive();
  }
}
