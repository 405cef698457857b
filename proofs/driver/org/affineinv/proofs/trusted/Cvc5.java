package org.affineinv.proofs.trusted;

import io.github.cvc5.CVC5ApiException;
import io.github.cvc5.Command;
import io.github.cvc5.Context;
import io.github.cvc5.InputParser;
import io.github.cvc5.TermManager;
import io.github.cvc5.modes.InputLanguage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** cvc5, in a process of its own. It reads a line of options and a line of SMT-LIB, and prints the answer and its cost. */
public final class Cvc5 {
  static final String VERSION = "1.3.2";

  private Cvc5() {}

  public static void main(String[] args) throws IOException, CVC5ApiException {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    for (String options = in.readLine(); options != null; options = in.readLine()) {
      var solver = new io.github.cvc5.Solver(new TermManager());
      Refusal.unless(solver.getVersion().equals(VERSION), "cvc5 " + solver.getVersion(), "we need " + VERSION);
      for (String option : (options + " incremental=false check-proofs=true").split(" ")) {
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
      System.out.println((refuted ? "unsat " : "unknown ") + solver.getStatistics().get("resource::resourceUnitsUsed").getInt());
      Context.deletePointers();
    }
  }
}
