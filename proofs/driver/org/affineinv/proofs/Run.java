package org.affineinv.proofs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Both provers on a list of obligations, side by side, and the table of what they say. */
record Run(Path project, Sources sources, Optional<OpenJml> openJml) {
  private static final Result UNTRIED = new Result(Result.Status.MISSING, "");

  /** One prover's results, and how long they took. */
  record Timed(Map<String, Result> results, long seconds) {
    static Timed of(Callable<Map<String, Result>> work) throws Exception {
      long start = System.nanoTime();
      return new Timed(work.call(), (System.nanoTime() - start) / 1_000_000_000);
    }

    Result get(String name) {
      return results.getOrDefault(name, UNTRIED);
    }
  }

  /** The results of the two provers. Those of OpenJML are empty if it is absent. */
  record Both(Timed key, Timed openJml) {}

  /** The full run, which writes the records. Returns the complaints. */
  List<String> everything(List<String> names) throws Exception {
    Both both = attempt(names, OpenJml.PATIENCE_MS, false);
    List<String> complaints = judge("KeY", names, both.key);
    Ledger.of(project, "key").write(List.of(Key.version(), String.join(" ", Key.OPTIONS)), sources,
        both.key.results, both.key.seconds);
    Ledger ledger = Ledger.of(project, "openjml");
    if (openJml.isPresent()) {
      complaints.addAll(judge("OpenJML", names, both.openJml));
      ledger.write(List.of(openJml.get().version(work("openjml")), String.join(" ", OpenJml.OPTIONS)
          + " --check-feasibility=basic"), sources,
          both.openJml.results, both.openJml.seconds);
      complaints.addAll(RuntimeChecks.run(openJml.get(), sources, project, work("runtime")));
    } else {
      System.out.println("OpenJML DID NOT RUN: the variable OPENJML is not set, and openjml is not on the PATH.");
      if (ledger.matches(sources)) {
        System.out.println("The rows below are from its record, whose digest matches today's sources.");
        complaints.addAll(judge("recorded", names, new Timed(ledger.read(), 0)));
      } else {
        complaints.add("proofs/results/openjml.tsv is of other sources than today's; rerun with OpenJML installed");
      }
    }
    return complaints;
  }

  /** A few obligations, with KeY's proofs saved and no record written. */
  List<String> some(List<String> names) throws Exception {
    if (names.isEmpty()) {
      return List.of("no obligation matches; -Dproofs takes all, bugs, twins or a regular expression");
    }
    Both both = attempt(names, OpenJml.PATIENCE_MS, true);
    List<String> complaints = judge("KeY", names, both.key);
    if (openJml.isPresent()) {
      complaints.addAll(judge("OpenJML", names, both.openJml));
    } else {
      System.out.println("OpenJML DID NOT RUN.");
    }
    System.out.println("KeY's proofs and open goals are in " + work("key"));
    return complaints;
  }

  Both attempt(List<String> names, int patience, boolean save) throws Exception {
    var second = new FutureTask<>(() -> Timed.of(() -> openJml.isEmpty() ? Map.of()
        : openJml.get().prove(sources, new LinkedHashSet<>(names), patience, work("openjml"))));
    new Thread(second).start();
    return new Both(Timed.of(() -> runKey(names, save)), second.get());
  }

  private Map<String, Result> runKey(List<String> names, boolean save) throws Exception {
    Map<String, Method> methods = sources.methods();
    Map<String, Result> results = new HashMap<>();
    try (Key key = new Key(sources, work("key"))) {
      for (String name : names) {
        if (methods.get(name).kind() != Method.Kind.DEFINITION) {
          results.put(name, key.prove(methods.get(name), save));
          System.out.printf("(KeY is at %d of %d: %s %s)%n", names.indexOf(name) + 1, names.size(), name,
              results.get(name).status());
        }
      }
    }
    return results;
  }

  private List<String> judge(String tool, List<String> names, Timed timed) {
    Map<String, Method> methods = sources.methods();
    List<String> complaints = new ArrayList<>();
    int rows = 0;
    for (String name : names) {
      // KeY takes a definition as it stands. OpenJML proves it well defined.
      if (tool.equals("KeY") && methods.get(name).kind() == Method.Kind.DEFINITION) {
        continue;
      }
      Result result = timed.get(name);
      boolean good = Method.isCanary(name) ? result.isRejection() : result.status() == Result.Status.CLOSED;
      String word = good && Method.isCanary(name) ? "rejected" : result.status().toString();
      System.out.printf("%-9s %-36s %-10s %s%n", tool, name, word, result.detail());
      rows++;
      if (!good) {
        complaints.add(tool + ": " + name + " is " + result.status() + " " + result.detail());
      }
    }
    System.out.printf("%s: %d passed, %d failed%n", tool, rows - complaints.size(), complaints.size());
    return complaints;
  }

  private Path work(String name) throws IOException {
    return Files.createDirectories(project.resolve("target/proofs/" + name));
  }
}
