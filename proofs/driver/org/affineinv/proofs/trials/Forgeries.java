package org.affineinv.proofs.trials;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.smt.SMTRuleApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.trusted.ClassPath;
import org.affineinv.proofs.trusted.Method;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Searcher;
import org.affineinv.proofs.trusted.Solver;

/** A search that lies, and a class path that only seems to be good. The trusted part must refuse each. */
final class Forgeries {
  private static final String METHOD = "Control.same";

  /** Each lie, with words of its refusal. */
  private enum Lie {
    FALSE_FACT("did not prove this fact"), OTHER_FACT("did not prove this fact"),
    OWN_CLOSURE("not by it"), UNSOUND_OPTION("not options that we allow");

    private final String words;

    Lie(String words) {
      this.words = words;
    }
  }

  private record Liar(Searcher honest, Lie lie) implements Searcher {
    @Override
    public List<Term> facts(Program program, Services services) {
      return lie == Lie.FALSE_FACT || lie == Lie.OTHER_FACT ? List.of(services.getTermBuilder().ff()) : List.of();
    }

    @Override
    public Node proveFact(Proof proof, Program program, Term fact, Solver solver) {
      return honest.proveFact(proof, program, lie == Lie.OTHER_FACT ? proof.getServices().getTermBuilder().tt() : fact, solver);
    }

    @Override
    public boolean isVacuous(Proof proof, Program program, Method method, Solver solver) {
      return false;
    }

    @Override
    public void prove(Proof proof, Program program, Method method, Solver solver, Path work) {
      var goal = proof.openGoals().head();
      if (lie == Lie.UNSOUND_OPTION) {
        solver.close(goal, fact -> true, "global-negate=true");
      }
      goal.apply(SMTRuleApp.RULE.createApp("cvc5").tryToInstantiate(goal));
    }

    @Override
    public Set<String> hidden(Program program, String name) {
      return Set.of();
    }

    @Override
    public List<List<Term>> triggers(Term quantifier, Term body) {
      return List.of();
    }
  }

  private Forgeries() {}

  static int count() {
    return ForgedLogs.count() + Lie.values().length + 1;
  }

  static List<String> unnoticed(Path project, Run run) throws Exception {
    List<String> complaints = new ArrayList<>(ForgedLogs.unnoticed(project));
    expect(() -> ClassPath.libraries(project.resolve("proofs/cheats/shadowed-rule/resources").toString()),
        "infFlow.key may not be on", complaints);
    for (Lie lie : Lie.values()) {
      Run lying = new Run(run.program(), new Liar(run.searcher(), lie), List.of(), run.work().resolve("lies"), 0, 0);
      expect(() -> lying.attempt(List.of(METHOD)), lie.words, complaints);
    }
    return complaints;
  }

  static void expect(Callable<?> forgery, String words, List<String> complaints) throws Exception {
    try {
      complaints.add("a forgery gave " + forgery.call() + ", and not '" + words + "'");
    } catch (Refusal refusal) {
      if (!refusal.getMessage().contains(words)) {
        throw refusal;
      }
    }
  }
}
