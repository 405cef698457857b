package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.Verdict;
import org.affineinv.formats.Input;
import org.affineinv.formats.InputException;
import org.affineinv.formats.SavedAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Rechecks a saved answer. */
@Command(name = "verify", description = "Rechecks an answer of check --json, without running the recogniser.")
final class Verify implements Main.Job {
  @Mixin
  private Source source = new Source();

  @Option(names = "--answer", required = true, paramLabel = "ANSWER.json", description = "The saved answer.")
  private String answer = "";

  @Override
  public void run(Session session) throws IOException {
    if (answer.equals("-") && source.file().equals("-")) {
      throw new InputException("the input and the answer cannot both be on standard input");
    }
    Subject subject = source.read(new Input(source.open(session), false));
    String objection;
    try {
      objection = objection(subject, SavedAnswer.read(session.open(answer)));
    } catch (InputException e) {
      throw new InputException("--answer: " + e.getMessage());
    } catch (IllegalArgumentException impossible) {
      objection = String.valueOf(impossible.getMessage());
    }
    session.raise(objection.isEmpty() ? Session.YES : Session.NO);
    session.out().line(objection.isEmpty() ? "The answer stands." : "The answer does not stand: " + objection + ".");
  }

  private static String objection(Subject subject, SavedAnswer saved) {
    if (saved.n() != subject.n()) {
      return "it is for n = " + saved.n() + ", and the input has n = " + subject.n();
    }
    Verdict verdict = saved.verdict(subject.n(), (a, b) -> subject.graph().map(graph -> graph.weight(a, b)).orElse(0L));
    return subject.verify(verdict) ? "" : verdict.isRealizable() ? "its window does not belong to this input"
        : "its certificate does not hold for this input";
  }
}
