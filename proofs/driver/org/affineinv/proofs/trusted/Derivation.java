package org.affineinv.proofs.trusted;

import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.rule.AbstractContractRuleApp;
import de.uka.ilkd.key.rule.FindTaclet;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.smt.SMTRuleApp;
import java.util.function.Predicate;

/** Holds a proof to the calls that the gate saw. That each step is one of KeY's own is left to the kit, which replays them. */
final class Derivation {
  private Derivation() {}

  /** Refuses a proof that used a contract or a definition that it may not. Returns how many goals the solver closed. */
  static int read(Program program, Node root, Solver witness, Predicate<String> allowed) {
    String place = "KeY's proof of " + root.proof().name();
    int goals = 0;
    for (var nodes = root.subtreeIterator(); nodes.hasNext(); ) {
      Node node = nodes.next();
      RuleApp step = node.getAppliedRuleApp();
      if (step instanceof SMTRuleApp) {
        Refusal.unless(witness.closed().containsKey(node), place, "a goal is closed in the solver's name, but not by it");
        goals++;
      } else if (step instanceof AbstractContractRuleApp use) {
        Refusal.unless(allowed.test(Key.nameOf(use.getInstantiation().getTarget())), place,
            "it uses " + use.getInstantiation().getName() + ", which the gate did not see it call");
      } else if (step != null && step.rule() instanceof FindTaclet rule
          && rule.find().op() instanceof IObserverFunction symbol && program.methods().containsKey(Key.nameOf(symbol))) {
        // A lemma is known only by its contract, since its body may be circular.
        Refusal.unless(allowed.test(Key.nameOf(symbol)) && !(rule.name().toString().startsWith("Definition")
            && program.methods().get(Key.nameOf(symbol)).kind == Method.Kind.LEMMA), place,
            "it uses " + rule.name() + ", which the gate did not see it call");
      }
    }
    return goals;
  }
}
