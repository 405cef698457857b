package org.affineinv.proofs.search;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.nparser.KeyIO;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.affineinv.proofs.trusted.Method;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Searcher;
import org.affineinv.proofs.trusted.Solver;

/** The search, as the trusted part calls it. */
public final class KeySearcher implements Searcher {
  /** Most proofs know these only by lemmas, which keeps products and recursion from Z3. */
  private static final Set<String> OPAQUE = Set.of("Paper.floor", "Paper.residue", "Paper.sumOfFirst", "Digits.digit",
      "Digits.digitSum", "Digits.upper");
  private static final String OPENERS = ".*\\.(division|sumStep|digitStep)";

  private final Triggers triggers = new Triggers();
  private final int seed;
  private final boolean patient;

  /** Proofs that are meant to fail are not worth being patient with. The facts always are. */
  public KeySearcher(int seed, boolean patient) {
    this.seed = seed;
    this.patient = patient;
  }

  @Override
  public List<Term> facts(Program program, Services services) {
    return Stream.concat(Background.facts(program).stream()
        .map(text -> new KeyIO(services).parseExpression(text)), Frames.facts(program, services)).toList();
  }

  @Override
  public Node proveFact(Proof proof, Program program, Term fact, Solver solver) {
    return new Search(proof, "", program).proveFact(fact, new Portfolio(solver, triggers, seed, true));
  }

  @Override
  public boolean isVacuous(Proof proof, Program program, Method method, Solver solver) {
    return new Search(proof, method.name(), program).isVacuous(new Portfolio(solver, triggers, seed, patient));
  }

  @Override
  public void prove(Proof proof, Program program, Method method, Solver solver, Path work) throws IOException {
    Portfolio portfolio = new Portfolio(solver, triggers, seed, patient);
    for (Goal stuck : new Search(proof, method.name(), program).prove(portfolio).stream().toList()) {
      Files.writeString(work.resolve(method.name() + ".open"), Search.describe(stuck));
      Files.writeString(work.resolve(method.name() + ".smt2"), portfolio.problem(stuck) + "(check-sat)\n");
    }
  }

  @Override
  public Set<String> hidden(Program program, String name) {
    Set<String> hidden = new HashSet<>(OPAQUE.contains(name) || name.matches(OPENERS) ? Set.of() : OPAQUE);
    Method method = program.methods().get(name);
    // OpenJML loses a lemma under a quantifier if the definitions beside it are hidden.
    if (method != null && method.kind() != Method.Kind.DEFINITION && !method.isQuantified()) {
      hidden.addAll(Outlines.hidden(program, name));
    }
    return hidden;
  }

  @Override
  public List<List<Term>> triggers(Term quantifier, Term body) {
    return triggers.of(quantifier, body);
  }
}
