package org.affineinv.proofs.trusted;

import de.uka.ilkd.key.logic.Sequent;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.AbstractContractRuleApp;
import de.uka.ilkd.key.rule.FindTaclet;
import de.uka.ilkd.key.rule.Rule;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.smt.SMTRuleApp;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Watches a proof grow, and then reads it step by step. KeY itself lets a search edit a goal, or close it with no rule. */
final class Derivation {
  private final Program program;
  private final Set<Rule> rules = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Node, Sequent> derived = new IdentityHashMap<>();
  private final Set<Node> closedByRule = new HashSet<>();

  /** The search must not have seen the proof yet. */
  Derivation(Program program, Proof proof) {
    this.program = program;
    proof.openGoals().head().indexOfTaclets().allNoPosTacletApps().forEach(app -> rules.add(app.taclet()));
    proof.getInitConfig().builtInRules().forEach(rules::add);
    rules.add(SMTRuleApp.RULE);
    rules.removeIf(rule -> rule.name().toString().equals("introduceAxiom"));
    derived.put(proof.root(), proof.root().sequent());
    proof.addRuleAppListener(event -> note(event.getRuleAppInfo().getOriginalNode()));
  }

  private void note(Node node) {
    if (derived.get(node) == node.sequent() && rules.contains(node.getAppliedRuleApp().rule())) {
      node.childrenIterator().forEachRemaining(child -> derived.put(child, child.sequent()));
      node.leavesIterator().forEachRemaining(leaf -> {
        if (leaf.isClosed()) {
          closedByRule.add(leaf);
        }
      });
    }
  }

  /** Refuses a proof that used a rule, a contract or a definition that it may not. Returns how many goals the solver closed. */
  int read(Node root, Solver witness, Predicate<String> allowed) {
    String place = "KeY's proof of " + root.proof().name();
    int goals = 0;
    for (var nodes = root.subtreeIterator(); nodes.hasNext(); ) {
      Node node = nodes.next();
      RuleApp step = node.getAppliedRuleApp();
      Refusal.unless(derived.get(node) == node.sequent(), place, "it has a goal that no rule gave");
      Refusal.unless(!node.leaf() || !node.isClosed() || closedByRule.contains(node), place, "a goal is closed by no rule");
      if (step == null) {
        continue;
      }
      Refusal.unless(rules.contains(step.rule()), place, step.rule().name() + " is not a rule that we allow");
      if (step instanceof SMTRuleApp) {
        Refusal.unless(witness.closed().containsKey(node), place, "a goal is closed in the solver's name, but not by it");
        goals++;
      } else if (step instanceof AbstractContractRuleApp use) {
        Refusal.unless(allowed.test(Key.nameOf(use.getInstantiation().getTarget())), place,
            "it uses " + use.getInstantiation().getName() + ", which the gate did not see it call");
      } else if (step.rule() instanceof FindTaclet rule && rule.find().op() instanceof IObserverFunction symbol
          && program.methods().containsKey(Key.nameOf(symbol))) {
        // A lemma is known only by its contract, since its body may be circular.
        Refusal.unless(allowed.test(Key.nameOf(symbol)) && !(rule.name().toString().startsWith("Definition")
            && program.methods().get(Key.nameOf(symbol)).kind == Method.Kind.LEMMA), place,
            "it uses " + rule.name() + ", which the gate did not see it call");
      }
    }
    return goals;
  }
}
