package org.affineinv.proofs.trusted;

import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.smt.SMTRuleApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Closes KeY's first-order goals with cvc5. The search picks the options, and which of the proved facts to use. */
public final class Solver implements AutoCloseable {
  /** Options that bound or steer the search, and leave the problem as it is. */
  private static final String OPTIONS = "( (rlimit-per|seed|sat-random-seed|enum-inst|cbqi|cegqi|user-pat|trigger-sel|decision"
      + "|multi-trigger-when-single|multi-trigger-linear|nl-ext-tplanes|nl-cov|inst-when|term-db-mode|simplification"
      + "|miniscope-quant|prenex-quant|relevant-triggers|var-elim-quant|quant-alpha-equiv)=[\\w-]+)+";

  /** Effort is counted in resource units. A search that stops counting them stops the run, so the clock decides no result. */
  private static final int STALLED_MINUTES = 10;

  private final Translation background;
  private final Path log;
  private final boolean withProofs;
  private final Map<Node, Archive.Refuted> closed = new HashMap<>();
  private @Nullable Process process;
  private long spent;

  Solver(Translation background, Path log, boolean withProofs) {
    this.withProofs = withProofs;
    this.background = background;
    this.log = log;
  }

  /** A goal in SMT-LIB, for the search to look at. */
  public Translation translate(Goal goal) {
    Translation translation = new Translation(goal.proof().getServices(), background);
    goal.sequent().antecedent().forEach(formula -> translation.add(formula.formula(), true));
    goal.sequent().succedent().forEach(formula -> translation.add(formula.formula(), false));
    return translation;
  }

  /** Closes the goal if cvc5 refutes its negation, and has checked its own proof. */
  public boolean close(Goal goal, Predicate<String> facts, String options) {
    Refusal.unless((" " + options).matches(OPTIONS), options, "these are not options that we allow for cvc5");
    String problem = translate(goal).text(facts);
    String[] answer = ask(options + "\n" + problem.replace('\n', ' ') + "\n").split(" ", 3);
    Refusal.unless(answer.length == 3 && answer[0].matches("unsat|unknown"), log.toString(), "cvc5 gave no answer");
    spent += Long.parseLong(answer[1]);
    if (answer[0].equals("unsat")) {
      closed.put(goal.node(), new Archive.Refuted(problem, answer[2].replace('\t', '\n')));
      goal.apply(SMTRuleApp.RULE.createApp("cvc5").tryToInstantiate(goal));
    }
    return answer[0].equals("unsat");
  }

  private String ask(String question) {
    try {
      Process cvc5 = process != null ? process : new ProcessBuilder(Shell.JAVA, "-Xss64m", "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Cvc5.class.getName(), "" + withProofs)
          .redirectError(log.toFile()).start();
      process = cvc5;
      cvc5.outputWriter().append(question).flush();
      var watch = CompletableFuture.runAsync(cvc5::destroyForcibly,
          CompletableFuture.delayedExecutor(STALLED_MINUTES, TimeUnit.MINUTES));
      String answer = cvc5.inputReader().readLine();
      watch.cancel(false);
      return String.valueOf(answer);
    } catch (IOException e) {
      throw new UncheckedIOException("cvc5 stopped: see " + log, e);
    }
  }

  /** The goals that cvc5 closed. Clear it after each proof, or the proof stays in memory. */
  Map<Node, Archive.Refuted> closed() {
    return closed;
  }

  /** The resource units of all attempts so far. */
  long spent() {
    return spent;
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly();
    }
  }
}
