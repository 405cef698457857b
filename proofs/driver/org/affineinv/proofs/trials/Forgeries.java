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
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.trusted.ClassPath;
import org.affineinv.proofs.trusted.Jars;
import org.affineinv.proofs.trusted.Method;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Searcher;
import org.affineinv.proofs.trusted.Solver;
import org.affineinv.proofs.trusted.Sources;

/** A search that lies, and jars and a class path that only seem to be good. The trusted part must refuse each. */
final class Forgeries {
  private static final String METHOD = "Control.same";
  private static final String CLASS = "org/affineinv/core/Control.class";

  /** Where a jar has a class with other code than the proved one, and words of its refusal. */
  private static final Map<String, String> JARS = Map.of(CLASS, "not compiled from", "META-INF/versions/17/" + CLASS,
      "not compiled from", CLASS.replace("Control", "Stray"), "not compiled from", "Control.class", "no jar here");

  /** Members that only the bytecode is asked about, as if the gate had missed them, and words of their refusal. */
  private static final Map<String, String> BYTECODE = Map.of("static int seen;", "static variable",
      "static final int[] TABLE = {1};", "static variable", "static { same(1); }", "initialiser",
      "int x = same(1);", "initialiser");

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
    return ForgedLogs.count() + JARS.size() + BYTECODE.size() + Lie.values().length + 1;
  }

  static List<String> unnoticed(Path project, Run run) throws Exception {
    List<String> complaints = new ArrayList<>(ForgedLogs.unnoticed(project));
    expect(() -> ClassPath.libraries(project.resolve("proofs/cheats/shadowed-rule/resources").toString()),
        "infFlow.key may not be on", complaints);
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
    for (var member : BYTECODE.entrySet()) {
      Path both = Jars.compile(honest.with(path, honest.files().get(path).replaceFirst("\\{", "{" + member.getKey())), work);
      expect(() -> ship(both, CLASS, work, both), member.getValue(), complaints);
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
