package org.affineinv.proofs.trusted;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The search for proofs. From OpenJML it can only withhold facts, and {@link Derivation} reads what it does in KeY. */
public interface Searcher {
  /** Formulas for the solver to use, once KeY has proved them. */
  List<Term> facts(Program program, Services services);

  /** A side branch of the proof that has the fact as its only formula. The proof's own goal stays open beside it. */
  Node proveFact(Proof proof, Program program, Term fact, Solver solver);

  /** Whether the precondition can be refuted. It leaves the proof as it was. */
  boolean isVacuous(Proof proof, Program program, Method method, Solver solver);

  /** Works on the open goals, and describes one that resists in the folder. */
  void prove(Proof proof, Program program, Method method, Solver solver, Path work) throws IOException;

  /** The definitions whose bodies are better kept from OpenJML in the named proof, or for "" in most proofs. */
  Set<String> hidden(Program program, String name);

  /** The terms at which the solver should instantiate a quantifier with this body, or none to leave it the choice. */
  List<List<Term>> triggers(Term quantifier, Term body);
}
