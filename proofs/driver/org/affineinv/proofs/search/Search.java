package org.affineinv.proofs.search;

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
import de.uka.ilkd.key.logic.op.Quantifier;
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
import org.affineinv.proofs.trusted.Key;
import org.affineinv.proofs.trusted.Method;
import org.affineinv.proofs.trusted.Program;
import org.key_project.logic.Name;
import org.key_project.util.collection.ImmutableList;

/** The search for one KeY proof. KeY executes the method and unfolds its contract; cvc5 gets the goals that remain. */
final class Search {
  private static final int STEPS = 100_000;

  /** These stay folded: floor and residue are not linear, and quantifiers are instantiated at the others. */
  private static final Set<String> FOLDED =
      Set.of("Paper.floor", "Paper.residue", "Paper.vertex", "Paper.within", "Section2.areParts");

  private final Proof proof;
  private final Services services;
  private final Strategy standard;
  private final Program program;
  private final Set<String> hidden;

  /** The rules that unfold, each with its definition. */
  private final Map<String, String> rewrites = new HashMap<>();
  private final Set<String> lemmas = new HashSet<>();
  private final Set<Operator> lemmaSymbols = new HashSet<>();
  private final Map<Operator, FindTaclet> recursive = new HashMap<>();

  /** The method is the one being proved, or empty for a fact. */
  Search(Proof proof, String method, Program program) {
    this.proof = proof;
    this.program = program;
    hidden = new HashSet<>(Outlines.hidden(program, method));
    if (!hidden.isEmpty()) {
      hidden.addAll(Outlines.SHAPES);
    }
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
        Method target = program.methods().get(Key.nameOf(symbol));
        if (target != null) {
          admit(rule, target, method);
        }
      }
    }
  }

  /** Decides how a model method is used: a definition by its body, a lemma by its contract. */
  private void admit(FindTaclet rule, Method target, String method) {
    String id = rule.name().toString();
    if (id.startsWith("unlimit")) {
      rewrites.put(id, "");
    } else if (target.kind() == Method.Kind.LEMMA) {
      if (id.startsWith("Contract_axiom") && (!target.name().equals(method) || target.isRecursive())) {
        lemmas.add(id);
        lemmaSymbols.add(rule.find().op());
      }
    } else if (id.startsWith("Definition_axiom")) {
      if (target.isRecursive()) {
        recursive.put(rule.find().op(), rule);
      } else if (!FOLDED.contains(target.name()) || method.matches("|FloorLemmas.division")) {
        rewrites.put(id, target.name());
      }
    }
  }

  /** Works on a side branch, where this proof's own goal is hidden. Only a frame needs the solver. */
  Node proveFact(Term fact, Portfolio solver) {
    ImmutableList<Goal> sides = cut(proof.openGoals().head(), fact);
    Goal main = sides.tail().head();
    apply(main, rule(main, "hide_left"), top(main.sequent().antecedent().getFirst(), true));
    Node branch = apply(sides.head(), rule(sides.head(), "hide_right"), claim(sides.head(), 0)).head().node();
    List<String> framed = named(fact).stream().filter(name -> !program.methods().get(name).isStateless()).toList();
    if (framed.isEmpty()) {
      run(standard, execute(branch, Set.of()));
    } else {
      Set<String> folded = new HashSet<>(Frames.framed(program).map(Method::name).toList());
      folded.removeAll(framed);
      folded.addAll(FOLDED);
      execute(branch, folded).forEach(solver::forward);
      execute(branch, FOLDED).stream().filter(goal -> !solver.forward(goal)).forEach(solver::thoroughly);
    }
    return branch;
  }

  /** Whether the solver can refute the precondition alone, in which case any proof would be empty. */
  boolean isVacuous(Portfolio solver) {
    Goal main = proof.openGoals().head();
    Term contract = main.sequent().succedent().getFirst().formula();
    if (contract.op() != Junctor.IMP) {
      throw new IllegalStateException("No precondition in " + contract);
    }
    Node assumed = cut(hideContract(), contract.sub(0)).tail().head().node();
    boolean refuted = execute(assumed, Set.of()).stream().allMatch(goal -> solver.glance(goal));
    proof.pruneProof(proof.root());
    return refuted;
  }

  private Goal hideContract() {
    Goal main = proof.openGoals().head();
    Goal empty = apply(main, rule(main, "hide_right"), top(main.sequent().succedent().getFirst(), false)).head();
    if (!empty.sequent().isEmpty()) {
      throw new IllegalStateException("Something is left of the contract: " + empty.sequent());
    }
    return empty;
  }

  /** Searches for the proof. Returns the first goal that resists. */
  Optional<Goal> prove(Portfolio solver) {
    return unfold(solver, proof.root(), hidden, 0);
  }

  /** The claim is counted from the end of the sequent, since KeY adds at the front. The rest are negated hypotheses. */
  private Optional<Goal> unfold(Portfolio solver, Node node, Set<String> folded, int claim) {
    for (Goal leaf : execute(node, folded)) {
      unfoldRecursion(leaf, folded);
    }
    return closeAll(solver, node, folded, claim);
  }

  private Optional<Goal> closeAll(Portfolio solver, Node node, Set<String> folded, int claim) {
    for (Goal part : execute(node, folded)) {
      Optional<Goal> stuck = solver.quickly(part) ? Optional.empty() : divide(solver, part, folded, claim);
      if (stuck.isPresent()) {
        return stuck;
      }
    }
    return Optional.empty();
  }

  /** Tries a goal in parts, then unfolded further, and only at last with much effort. */
  private Optional<Goal> divide(Portfolio solver, Goal goal, Set<String> folded, int claim) {
    Node node = goal.node();
    int size = node.sequent().succedent().size();
    for (SequentFormula hypothesis : node.sequent().antecedent()) {
      // What is left of a lemma's contract. Its precondition is best shown once, on its own.
      if (hypothesis.formula().op() == Junctor.IMP && isLargeConjunction(hypothesis.formula().sub(0))) {
        return apply(goal, rule(goal, "impLeft"), top(hypothesis, true)).map(Goal::node).stream()
            .map(part -> closeAll(solver, part, folded, part.sequent().succedent().size() > size ? size : claim))
            .filter(Optional::isPresent).findFirst().orElse(Optional.empty());
      }
    }
    for (int other = 0; other < size; other++) {
      if ((other == claim || isLargeConjunction(claim(goal, other).subTerm())) && split(goal, other)) {
        return closeAll(solver, node, folded, other);
      }
    }
    // First only what the claim mentions is unfolded, so that the other hypotheses stay small.
    Set<String> rest = new HashSet<>(folded);
    if (size > 0 && rest.removeAll(program.closure(named(claim(goal, claim).subTerm())))) {
      return unfold(solver, node, rest, claim);
    }
    if (solver.otherwise(goal)) {
      return Optional.empty();
    }
    if (!folded.isEmpty()) {
      return unfold(solver, node, Set.of(), claim);
    }
    return solver.thoroughly(goal) ? Optional.empty() : Optional.of(goal);
  }

  private static PosInOccurrence claim(Goal goal, int fromEnd) {
    Semisequent claims = goal.sequent().succedent();
    return top(claims.get(Math.max(0, claims.size() - 1 - fromEnd)), false);
  }

  private boolean isLargeConjunction(Term term) {
    return term.op() == Junctor.AND && Triggers.subterms(term)
        .anyMatch(part -> part.op() instanceof Quantifier || hidden.contains(Key.nameOf(part.op())));
  }

  /** The definitions that a term calls. */
  private List<String> named(Term term) {
    Method method = program.methods().get(Key.nameOf(term.op()));
    List<String> names = new ArrayList<>();
    if (method != null && method.kind() == Method.Kind.DEFINITION) {
      names.add(method.name());
    }
    term.subs().forEach(part -> names.addAll(named(part)));
    return names;
  }

  /** Splits the claim. Splitting the hypotheses would multiply cases. */
  private boolean split(Goal goal, int fromEnd) {
    PosInOccurrence claim = claim(goal, fromEnd);
    if (claim.subTerm().op() != Junctor.AND) {
      return false;
    }
    if (quantifiesLemma(claim.subTerm().sub(0))) {
      // What a lemma gives under a quantifier is there for the later conjuncts to use.
      apply(goal, rule(goal, "cut_direct"), claim.down(0));
    } else {
      apply(goal, rule(goal, "andRight"), claim).forEach(part -> split(part, fromEnd));
    }
    return true;
  }

  private boolean quantifiesLemma(Term term) {
    return lemmaSymbols.contains(term.op()) && !term.freeVars().isEmpty() || term.subs().stream().anyMatch(this::quantifiesLemma);
  }

  private static FindTaclet rule(Goal goal, String name) {
    return (FindTaclet) goal.indexOfTaclets().lookup(new Name(name)).taclet();
  }

  private ImmutableList<Goal> execute(Node node, Set<String> folded) {
    Set<String> wanted = new HashSet<>(rewrites.keySet());
    wanted.removeIf(rule -> folded.contains(rewrites.get(rule)));
    run(new Execution(standard, wanted, lemmas), proof.getSubtreeGoals(node));
    return proof.getSubtreeGoals(node);
  }

  /** Unfolds, once, each call of a recursive definition: it cuts in call = call, and rewrites the right side. */
  private void unfoldRecursion(Goal goal, Set<String> folded) {
    Set<Term> calls = new LinkedHashSet<>();
    goal.sequent().forEach(formula -> findRecursion(formula.formula(), calls));
    calls.removeIf(call -> folded.contains(Key.nameOf(call.op())));
    Goal next = goal;
    for (Term call : calls) {
      next = cut(next, services.getTermFactory().createTerm(Equality.EQUALS, call, call)).tail().head();
      SequentFormula added = next.node().getNodeInfo().getSequentChangeInfo().addedFormulas(true).head();
      apply(next, recursive.get(call.op()), top(added, true).down(1));
    }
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
