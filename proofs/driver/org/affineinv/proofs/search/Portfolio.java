package org.affineinv.proofs.search;

import de.uka.ilkd.key.proof.Goal;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.affineinv.proofs.search.Triggers.Choice;
import org.affineinv.proofs.trusted.Solver;

/** The settings in which cvc5 is tried on a goal. Effort is in its resource units, so the machine's speed plays no part. */
record Portfolio(Solver solver, Triggers triggers, int seed, boolean patient) {
  private static final Pattern HEAP_SYMBOL =
      Pattern.compile("\\|(store|memset|anon|create|arrayRange|(any|\\w+(\\[])+)::select|org\\S+(?= Heap)) [^|]*\\|");
  private static final Pattern QUANTIFIER = Pattern.compile("\\((forall|exists) ");
  private static final int GLANCE = 20_000;
  private static final int QUICK = 80_000;
  private static final int THOROUGH = 250_000;
  private static final int PATIENT = 1_500_000;

  /** With forward, a read is also carried on to later heaps. That is seldom needed, and makes many terms. */
  private record Setting(Choice choice, boolean forward, String options) {}

  private static final List<Setting> SETTINGS = List.of(
      new Setting(Choice.WHOLE, false, "inst-when=full"),
      new Setting(Choice.PARTS, true, "inst-when=full"),
      new Setting(Choice.NONE, false, "inst-when=full-last-call"),
      new Setting(Choice.WHOLE, true, "decision=internal"));

  boolean glance(Goal goal) {
    return attempt(goal, SETTINGS.get(0), GLANCE);
  }

  boolean quickly(Goal goal) {
    return attempt(goal, SETTINGS.get(0), QUICK);
  }

  boolean forward(Goal goal) {
    return attempt(goal, new Setting(Choice.WHOLE, true, "inst-when=full"), QUICK);
  }

  /** The other settings, for a goal that cannot be split. They differ only on quantifiers. */
  boolean otherwise(Goal goal) {
    return QUANTIFIER.matcher(solver.translate(goal).assertions()).find()
        && SETTINGS.stream().skip(1).anyMatch(setting -> attempt(goal, setting, QUICK));
  }

  boolean thoroughly(Goal goal) {
    return (patient ? List.of(THOROUGH, PATIENT) : List.of(THOROUGH)).stream()
        .anyMatch(effort -> SETTINGS.stream().anyMatch(setting -> attempt(goal, setting, effort)));
  }

  String problem(Goal goal) {
    return solver.translate(goal).text(relevant(goal, true));
  }

  private boolean attempt(Goal goal, Setting setting, int effort) {
    triggers.choice = setting.choice;
    // cvc5 would drop a fact that differs from another only in its triggers.
    return solver.close(goal, relevant(goal, setting.forward), "user-pat=strict cbqi=false quant-alpha-equiv=false "
        + setting.options + " rlimit-per=" + effort + " seed=" + seed + " sat-random-seed=" + seed);
  }

  /** A fact about a kind of read or write that the goal lacks would only slow the solver down. */
  private Predicate<String> relevant(Goal goal, boolean forward) {
    String assertions = solver.translate(goal).assertions();
    return fact -> (forward || !fact.contains(":pattern ((|anon"))
        && HEAP_SYMBOL.matcher(fact).results().allMatch(symbol -> assertions.contains(symbol.group()));
  }
}
