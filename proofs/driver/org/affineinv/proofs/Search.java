package org.affineinv.proofs;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.Semisequent;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.nparser.KeyIO;
import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.prover.impl.ApplyStrategy;
import de.uka.ilkd.key.rule.FindTaclet;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.TacletApp;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.StrategyProperties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.key_project.logic.Name;
import org.key_project.util.collection.ImmutableList;

/** The search for one KeY proof. KeY executes the method and unfolds its contract; Z3 gets the goals that remain. */
final class Search {
  private static final int STEPS = 100_000;
  private static final int QUICK = 500_000;
  private static final int THOROUGH = 5_000_000;

  private final Proof proof;
  private final Services services;
  private final Strategy standard;
  private final Set<String> rewrites = new HashSet<>();
  private final Set<String> stateless = new HashSet<>();
  private final Set<String> lemmas = new HashSet<>();
  private final Map<Operator, FindTaclet> recursive = new HashMap<>();
  private int solved;

  Search(Proof proof, Method method, Map<String, Method> methods) {
    this.proof = proof;
    services = proof.getServices();
    var settings = proof.getSettings().getStrategySettings();
    StrategyProperties options = settings.getActiveStrategyProperties();
    options.setProperty(StrategyProperties.METHOD_OPTIONS_KEY, StrategyProperties.METHOD_CONTRACT);
    options.setProperty(StrategyProperties.LOOP_OPTIONS_KEY, StrategyProperties.LOOP_SCOPE_INV_TACLET);
    options.setProperty(StrategyProperties.DEP_OPTIONS_KEY, StrategyProperties.DEP_OFF);
    options.setProperty(StrategyProperties.QUERY_OPTIONS_KEY, StrategyProperties.QUERY_OFF);
    options.setProperty(StrategyProperties.QUERYAXIOM_OPTIONS_KEY, StrategyProperties.QUERYAXIOM_OFF);
    options.setProperty(StrategyProperties.CLASS_AXIOM_OPTIONS_KEY, StrategyProperties.CLASS_AXIOM_OFF);
    options.setProperty(StrategyProperties.NON_LIN_ARITH_OPTIONS_KEY, StrategyProperties.NON_LIN_ARITH_DEF_OPS);
    settings.setActiveStrategyProperties(options);
    standard = services.getProfile().getDefaultStrategyFactory().create(proof, options);
    for (NoPosTacletApp app : proof.openGoals().head().indexOfTaclets().allNoPosTacletApps()) {
      if (app.taclet() instanceof FindTaclet rule && rule.find().op() instanceof IObserverFunction symbol) {
        Method target = methods.get(Key.nameOf(symbol));
        if (target != null) {
          admit(rule, target, method);
        }
      }
    }
  }

  /** Decides how a model method is used: a definition by its body, a lemma by its contract. */
  private void admit(FindTaclet rule, Method target, Method method) {
    String id = rule.name().toString();
    if (id.startsWith("unlimit")) {
      rewrites.add(id);
    } else if (target.kind() == Method.Kind.LEMMA) {
      // KeY guards a lemma's use of itself only when it has a measure.
      if (id.startsWith("Contract_axiom") && (!target.equals(method) || target.isMeasured())) {
        lemmas.add(id);
      }
    } else if (id.startsWith("Definition_axiom")) {
      if (target.isRecursive()) {
        recursive.put(rule.find().op(), rule);
      } else if (!Background.ignoresHeap(rule.find().op()) || method.name().equals("Paper.division")) {
        rewrites.add(id);
      } else {
        // These stay folded: floor and residue are not linear, and quantifiers are instantiated at the others.
        stateless.add(id);
      }
    }
  }

  /** Proves the background on side branches, where this proof's own goal is hidden. */
  Solver proveBackground() {
    Translation background = new Translation(services);
    Node empty = hideContract().node();
    for (String text : Background.facts()) {
      Term fact = new KeyIO(services).parseExpression(text);
      ImmutableList<Goal> branches = cut(proof.getOpenGoal(empty), fact);
      Node show = branches.head().node();
      run(new Execution(standard, stateless, Set.of()), proof.getSubtreeGoals(show));
      run(standard, proof.getSubtreeGoals(show));
      if (!show.isClosed()) {
        throw new IllegalStateException("KeY did not prove " + text);
      }
      background.add(fact, true);
      proof.pruneProof(empty);
    }
    return new Solver(background);
  }

  /** Whether the solver can refute the precondition alone, in which case any proof would be empty. */
  boolean isVacuous(Solver solver) {
    Goal main = proof.openGoals().head();
    Term contract = main.sequent().succedent().getFirst().formula();
    if (contract.op() != Junctor.IMP) {
      throw new IllegalStateException("No precondition in " + contract);
    }
    Node assumed = cut(hideContract(), contract.sub(0)).tail().head().node();
    boolean refuted = execute(assumed).stream().allMatch(goal -> solver.refutes(goal, QUICK, 0));
    proof.pruneProof(proof.root());
    return refuted;
  }

  private Goal hideContract() {
    Goal main = proof.openGoals().head();
    TacletApp hide = main.indexOfTaclets().lookup(new Name("hide_right"));
    Goal empty = apply(main, (FindTaclet) hide.taclet(), top(main.sequent().succedent().getFirst(), false)).head();
    if (!empty.sequent().isEmpty()) {
      throw new IllegalStateException("Something is left of the contract: " + empty.sequent());
    }
    return empty;
  }

  /** Searches for the proof. Returns the first goal that resists. */
  Optional<Goal> prove(Solver solver) {
    for (Goal leaf : execute(proof.root())) {
      for (Goal goal : unfoldRecursion(leaf)) {
        Optional<Goal> stuck = close(solver, goal);
        if (stuck.isPresent()) {
          return stuck;
        }
      }
    }
    return Optional.empty();
  }

  /** Tries the goal whole, then conjunct by conjunct, and only what cannot be split with much effort. */
  private Optional<Goal> close(Solver solver, Goal goal) {
    if (solve(solver, goal, QUICK, 0, 1)) {
      return Optional.empty();
    }
    Node node = goal.node();
    if (!split(goal)) {
      boolean closed = solve(solver, goal, QUICK, 2, 3) || solve(solver, goal, THOROUGH, 2, 0, 4);
      return closed ? Optional.empty() : Optional.of(goal);
    }
    for (Goal part : execute(node)) {
      Optional<Goal> stuck = close(solver, part);
      if (stuck.isPresent()) {
        return stuck;
      }
    }
    return Optional.empty();
  }

  /** Splits the claim, which is the last formula. Splitting the others would multiply cases. */
  private boolean split(Goal goal) {
    Semisequent claims = goal.sequent().succedent();
    if (claims.isEmpty() || claims.get(claims.size() - 1).formula().op() != Junctor.AND) {
      return false;
    }
    var rule = (FindTaclet) goal.indexOfTaclets().lookup(new Name("andRight")).taclet();
    apply(goal, rule, top(claims.get(claims.size() - 1), false)).forEach(this::split);
    return true;
  }

  /** How many goals Z3 closed. */
  int solved() {
    return solved;
  }

  private boolean solve(Solver solver, Goal goal, int effort, int... attempts) {
    for (int attempt : attempts) {
      if (solver.close(goal, effort, attempt)) {
        solved++;
        return true;
      }
    }
    return false;
  }

  private ImmutableList<Goal> execute(Node node) {
    run(new Execution(standard, rewrites, lemmas), proof.getSubtreeGoals(node));
    return proof.getSubtreeGoals(node);
  }

  /** Unfolds, once, each call of a recursive definition: it cuts in call = call, and rewrites the right side. */
  private ImmutableList<Goal> unfoldRecursion(Goal goal) {
    Set<Term> calls = new LinkedHashSet<>();
    goal.sequent().forEach(formula -> findRecursion(formula.formula(), calls));
    Node node = goal.node();
    Goal next = goal;
    for (Term call : calls) {
      next = cut(next, services.getTermFactory().createTerm(Equality.EQUALS, call, call)).tail().head();
      SequentFormula added = next.node().getNodeInfo().getSequentChangeInfo().addedFormulas(true).head();
      apply(next, recursive.get(call.op()), top(added, true).down(1));
    }
    return calls.isEmpty() ? ImmutableList.of(goal) : execute(node);
  }

  private void findRecursion(Term term, Set<Term> calls) {
    if (recursive.containsKey(term.op()) && term.freeVars().isEmpty()) {
      calls.add(term);
    }
    if (!term.containsJavaBlockRecursive()) {
      term.subs().forEach(part -> findRecursion(part, calls));
    }
  }

  /** The goal that must show the fact, then the goal that may use it. */
  private ImmutableList<Goal> cut(Goal goal, Term fact) {
    TacletApp app = goal.indexOfTaclets().lookup(new Name("cut"));
    return goal.apply(app.addCheckedInstantiation(app.uninstantiatedVars().iterator().next(), fact, services, true));
  }

  private static PosInOccurrence top(SequentFormula formula, boolean antecedent) {
    return new PosInOccurrence(formula, PosInTerm.getTopLevel(), antecedent);
  }

  private ImmutableList<Goal> apply(Goal goal, FindTaclet rule, PosInOccurrence at) {
    TacletApp app = NoPosTacletApp.createNoPosTacletApp(rule).matchFind(at, services);
    return goal.apply(app.setPosInOccurrence(at, services));
  }

  private void run(Strategy strategy, ImmutableList<Goal> goals) {
    if (goals.isEmpty()) {
      return;
    }
    proof.setActiveStrategy(strategy);
    var chooser = services.getProfile().getSelectedGoalChooserBuilder().create();
    var info = new ApplyStrategy(chooser).start(proof, goals, STEPS, -1, false);
    if (info.isError()) {
      throw new IllegalStateException("KeY failed in " + proof.name(), info.getException());
    }
  }

  /** A goal for a person to read: its branch, then one formula a line. */
  static String describe(Goal goal) {
    List<String> branch = new ArrayList<>();
    for (Node node = goal.node(); node != null; node = node.parent()) {
      String label = node.getNodeInfo().getBranchLabel();
      if (label != null && !label.matches("(?s)CUT.*|Normal Execution.*|\\d+ rules?")) {
        branch.add(0, label.replaceAll("\\s+", " "));
      }
    }
    return branch + "\n" + print(goal.sequent().antecedent(), goal) + "==>\n" + print(goal.sequent().succedent(), goal);
  }

  private static String print(Semisequent formulas, Goal goal) {
    StringBuilder text = new StringBuilder();
    formulas.forEach(formula -> text.append(LogicPrinter.quickPrintTerm(formula.formula(), goal.proof().getServices())
        .replaceAll("\\s+", " ").replaceAll("<<\\w+>>|org.affineinv.core.", "")).append('\n'));
    return text.toString();
  }
}
