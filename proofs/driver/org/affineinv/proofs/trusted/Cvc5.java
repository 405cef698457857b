package org.affineinv.proofs.trusted;

import io.github.cvc5.CVC5ApiException;
import io.github.cvc5.Command;
import io.github.cvc5.Context;
import io.github.cvc5.InputParser;
import io.github.cvc5.TermManager;
import io.github.cvc5.modes.InputLanguage;
import io.github.cvc5.modes.ProofFormat;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/**
 * cvc5, in a process of its own. It reads a line of options and a line of SMT-LIB, and prints a line with the answer and
 * its cost. With the argument true, it adds its proof to that line, with a tab for each line break.
 */
public final class Cvc5 {
  static final String VERSION = "1.3.2";

  /** With check-proofs alone, most steps go unchecked. */
  static final String CHECKS = "check-proofs=true proof-check=lazy check-proofs-complete=true";

  private Cvc5() {}

  public static void main(String[] args) throws IOException, CVC5ApiException {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    for (String options = in.readLine(); options != null; options = in.readLine()) {
      var solver = new io.github.cvc5.Solver(new TermManager());
      Refusal.unless(solver.getVersion().equals(VERSION), "cvc5 " + solver.getVersion(), "we need " + VERSION);
      for (String option : (options + " incremental=false " + CHECKS).split(" ")) {
        solver.setOption(option.split("=")[0], option.split("=")[1]);
      }
      InputParser parser = new InputParser(solver);
      parser.setStringInput(InputLanguage.SMT_LIB_2_6, in.readLine(), "goal");
      for (Command command = parser.nextCommand(); !command.isNull(); command = parser.nextCommand()) {
        String complaint = command.invoke(solver, parser.getSymbolManager());
        Refusal.unless(complaint.isBlank(), "cvc5", complaint);
      }
      // If its proof does not check, cvc5 ends the process and there is no answer.
      boolean refuted = solver.checkSat().isUnsat();
      long cost = solver.getStatistics().get("resource::resourceUnitsUsed").getInt();
      String proof = refuted && Boolean.parseBoolean(args[0]) ? solver.proofToString(solver.getProof()[0], ProofFormat.CPC) : "";
      System.out.println((refuted ? "unsat " : "unknown ") + cost + " " + proof.replace('\n', '\t'));
      Context.deletePointers();
    }
  }
}
