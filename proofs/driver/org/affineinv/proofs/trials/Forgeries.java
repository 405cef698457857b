package org.affineinv.proofs.trials;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.TacletApp;
import de.uka.ilkd.key.smt.SMTRuleApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.affineinv.proofs.trusted.Jars;
import org.affineinv.proofs.trusted.Method;
import org.affineinv.proofs.trusted.OpenJmlLog;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Run;
import org.affineinv.proofs.trusted.Searcher;
import org.affineinv.proofs.trusted.Shell;
import org.affineinv.proofs.trusted.Solver;
import org.affineinv.proofs.trusted.Sources;

/** A search that lies, and logs of OpenJML and jars that only seem to be good. The trusted part must refuse each. */
final class Forgeries {
  private static final String METHOD = "Control.same";
  private static final String GOOD = "Completed proof of org.affineinv.core.Control.same(int) with prover z3_4_3"
      + " - no warnings [1.00 secs]\n";
  private static final Map<Shell, String> LOGS = Map.of(
      new Shell("Control.java:9: warning: NOT IMPLEMENTED: \\sum\n" + GOOD, 0), "NOT IMPLEMENTED",
      new Shell("Control.java:3: error: Expected an identifier\n1 error\n", 1), "Expected an identifier",
      new Shell(GOOD + "Exception in thread \"main\"\n", 0), "Exception in thread",
      new Shell("", 0), "no result",
      new Shell(GOOD, 4), "exit code 4");

  private static final String CLASS = "org/affineinv/core/Control.class";

  /** Where a jar has a class with other code than the proved one, and words of its refusal. */
  private static final Map<String, String> JARS = Map.of(CLASS, "not compiled from", "META-INF/versions/17/" + CLASS,
      "not compiled from", CLASS.replace("Control", "Stray"), "not compiled from", "Control.class", "no jar here");

  /** Each lie, with words of its refusal. */
  private enum Lie {
    FALSE_FACT("did not prove this fact"), OTHER_FACT("did not prove this fact"),
    OWN_CLOSURE("not by it"), UNSOUND_OPTION("not options that we allow"), NO_RULE("closed by no rule"),
    AXIOM("not a rule that we allow"), OWN_RULE("not a rule that we allow"), EDITED_GOAL("no rule gave");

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
      Term falsity = proof.getServices().getTermBuilder().ff();
      switch (lie) {
        case UNSOUND_OPTION -> solver.close(goal, fact -> true, "global-negate=true");
        case NO_RULE -> proof.closeGoal(goal);
        case EDITED_GOAL -> goal.addFormula(new SequentFormula(falsity), true, true);
        case AXIOM, OWN_RULE -> {
          TacletApp axiom = goal.indexOfTaclets().lookup("introduceAxiom");
          axiom = lie == Lie.AXIOM ? axiom : NoPosTacletApp.createNoPosTacletApp(axiom.taclet().setName("cut"));
          goal.apply(axiom.addCheckedInstantiation(axiom.uninstantiatedVars().iterator().next(), falsity,
              proof.getServices(), true));
        }
        default -> goal.apply(SMTRuleApp.RULE.createApp("cvc5").tryToInstantiate(goal));
      }
      proof.openGoals().forEach(open -> solver.close(open, fact -> false, "rlimit-per=20000"));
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
    return LOGS.size() + JARS.size() + Lie.values().length;
  }

  static List<String> unnoticed(Run run) throws Exception {
    List<String> complaints = new ArrayList<>();
    Path log = Path.of("an internal folder/none.log");
    if (!OpenJmlLog.read(new Shell(GOOD, 0), List.of(METHOD), log).get(METHOD).isClosed()) {
      complaints.add("a good log of OpenJML was not read as closed");
    }
    for (var forged : LOGS.entrySet()) {
      expect(() -> OpenJmlLog.read(forged.getKey(), List.of(METHOD), log), forged.getValue(), complaints);
    }
    for (Lie lie : Lie.values()) {
      Run lying = new Run(run.program(), new Liar(run.searcher(), lie), List.of(), run.work().resolve("lies"), 0, 0);
      expect(() -> lying.attempt(List.of(METHOD)), lie.words, complaints);
    }
    forgeJars(run, complaints);
    return complaints;
  }

  private static void forgeJars(Run run, List<String> complaints) throws Exception {
    Path work = run.work().resolve("jars");
    Sources honest = run.program().sources();
    String path = run.program().classes().get("Control");
    Path proved = Jars.compile(honest, work);
    Path other = Jars.compile(honest.with(path, honest.files().get(path).replace("return x;", "return 0;")), work);
    ship(proved, CLASS, work, proved);
    for (var forged : JARS.entrySet()) {
      expect(() -> ship(other, forged.getKey(), work, proved), forged.getValue(), complaints);
    }
  }

  private static String ship(Path classes, String entry, Path work, Path proved) throws IOException {
    try (var jar = new ZipOutputStream(Files.newOutputStream(work.resolve("forged.jar")))) {
      jar.putNextEntry(new ZipEntry(entry));
      Files.copy(classes.resolve("Control.class"), jar);
    }
    Jars.check(work, proved);
    return "a jar with " + entry;
  }

  private static void expect(Callable<?> forgery, String words, List<String> complaints) throws Exception {
    try {
      complaints.add("a forgery gave " + forgery.call() + ", and not '" + words + "'");
    } catch (Refusal refusal) {
      if (!refusal.getMessage().contains(words)) {
        throw refusal;
      }
    }
  }
}
