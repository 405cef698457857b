package org.affineinv.proofs.kit;

import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.io.ProofSaver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.affineinv.proofs.trusted.Archive;
import org.affineinv.proofs.trusted.Refusal;

/** Saves NAME.proof for KeY, and in goals/NAME each goal that cvc5 closed: as KeY prints it, in SMT-LIB, and cvc5's proof. */
public record SavedProofs(Path folder) implements Archive {
  /** Clears away what an earlier run saved. */
  public static SavedProofs into(Path folder) throws IOException {
    Folders.delete(folder);
    return new SavedProofs(Files.createDirectories(folder).toAbsolutePath());
  }

  @Override
  public void save(String name, Proof proof, Map<Node, Refuted> solved) throws IOException {
    String error = new ProofSaver(proof, folder.resolve(name + ".proof").toFile()).save();
    Refusal.unless(error == null, name, "the proof was not saved: " + error);
    int number = 0;
    for (var nodes = proof.root().subtreeIterator(); nodes.hasNext(); ) {
      Node node = nodes.next();
      Refuted goal = solved.get(node);
      if (goal != null) {
        String stem = Files.createDirectories(folder.resolve("goals").resolve(name)).resolve("" + ++number).toString();
        Files.writeString(Path.of(stem + ".sequent"), LogicPrinter.quickPrintSequent(node.sequent(), proof.getServices()));
        Files.writeString(Path.of(stem + ".smt2"), goal.problem() + "(check-sat)\n");
        try (var out = new GZIPOutputStream(Files.newOutputStream(Path.of(stem + ".cpc.gz")))) {
          out.write(steps(goal.proof()).getBytes(StandardCharsets.UTF_8));
        }
      }
    }
  }

  /** The proof without its outer parentheses and its declarations, which Ethos must take from the goal's own file. */
  private static String steps(String proof) {
    return proof.lines().filter(line -> !line.matches("[()]?") && !line.startsWith("(declare-") && !line.startsWith(";"))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
