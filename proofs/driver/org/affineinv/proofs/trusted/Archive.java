package org.affineinv.proofs.trusted;

import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import java.io.IOException;
import java.util.Map;

/** Where KeY's proofs are saved. It sees each one after its result is settled. */
public interface Archive {
  /** A goal in SMT-LIB, and cvc5's proof of it. */
  record Refuted(String problem, String proof) {}

  void save(String name, Proof proof, Map<Node, Refuted> solved) throws IOException;
}
