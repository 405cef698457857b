package org.affineinv.proofs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.affineinv.proofs.kit.SavedProofs;
import org.affineinv.proofs.trusted.Key;
import org.affineinv.proofs.trusted.OpenJml;
import org.affineinv.proofs.trusted.OpenJmlLog;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Searcher;

/**
 * The provers on some obligations, side by side.
 *
 * @param patience OpenJML's time for one obligation, in milliseconds
 * @param seed the solvers' seed; an odd one also reverses the order of the files and the obligations
 */
public record Run(Program program, Searcher searcher, List<OpenJml> openJmls, Path work, int patience, int seed) {
  public static final String KEY = "key";
  public static final int PATIENCE = 120_000;

  /** A feasibility check that finds no contradiction may use all of its time, so it gets little. */
  private static final int BRIEF = 2500;

  private static final int LONG_LIST = 100;

  /** What a run does besides proving. */
  public enum Extra { FEASIBILITY, SAVE }

  /** The results of each prover, by the name of its record. They do not count before {@link Program#supported}. */
  public Map<String, Map<String, Result>> attempt(List<String> wanted, Extra... extras) throws Exception {
    List<Extra> asked = List.of(extras);
    List<String> names = ordered(wanted);
    Map<String, FutureTask<Map<String, Result>>> tasks = new LinkedHashMap<>();
    tasks.put(KEY, start(() -> key(names, asked.contains(Extra.SAVE))));
    for (OpenJml tool : openJmls) {
      tasks.put("openjml-" + tool.version(), start(() -> openJml(tool, names, asked.contains(Extra.FEASIBILITY))));
    }
    Map<String, Map<String, Result>> results = new LinkedHashMap<>();
    // A prover that stops the run should not have to wait for the others.
    while (results.size() < tasks.size()) {
      for (var task : tasks.entrySet()) {
        try {
          if (task.getValue().isDone()) {
            results.put(task.getKey(), task.getValue().get());
          }
        } catch (ExecutionException e) {
          throw e.getCause() instanceof ExecutionException inner && inner.getCause() instanceof Refusal refusal ? refusal
              : e.getCause() instanceof Exception cause ? cause : e;
        }
      }
      Thread.sleep(100);
    }
    return results;
  }

  /** Says what was not checked, and adds it to the list that .ci/run prints at its end. */
  public void unchecked(String what) throws IOException {
    System.out.println("NOT CHECKED: " + what);
    Files.write(work.resolveSibling("unchecked.txt"), List.of(what), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private <T> List<T> ordered(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    if (seed % 2 == 1) {
      Collections.reverse(copy);
    }
    return copy;
  }

  private static <T> FutureTask<T> start(Callable<T> job) {
    FutureTask<T> task = new FutureTask<>(job);
    new Thread(task).start();
    return task;
  }

  private Map<String, Result> key(List<String> names, boolean save) throws Exception {
    Map<String, Result> results = new HashMap<>();
    Path folder = Files.createDirectories(work.resolve(KEY));
    try (Key key = new Key(program, searcher, folder, save ? SavedProofs.into(folder) : null)) {
      for (String name : names) {
        long start = System.nanoTime();
        results.put(name, key.prove(program.methods().get(name)));
        System.out.printf("(KeY is at %d of %d: %s %s, %.1f s)%n", results.size(), names.size(), name, results.get(name),
            (System.nanoTime() - start) / 1e9);
      }
    }
    return results;
  }

  /** The obligations, by the definitions that OpenJML is not shown. A definition is never hidden in its own proof. */
  public Map<Set<String>, List<String>> byHidden(List<String> names) {
    return names.stream().collect(Collectors.groupingBy(name ->
        searcher.hidden(program, name).stream().filter(hidden -> !hidden.equals(name)).collect(Collectors.toSet())));
  }

  /** What is slow with feasibility checks is proved without them, and then has its precondition checked alone. */
  private Map<String, Result> openJml(OpenJml tool, List<String> names, boolean feasibility) throws Exception {
    Path folder = work.resolve("openjml-" + tool.version());
    Map<Set<String>, List<String>> groups = byHidden(names);
    Set<String> usual = searcher.hidden(program, "");
    List<Path> files = ordered(tool.files(program.sources(), usual, folder.resolve("src")));
    Map<String, Result> results = new HashMap<>(inHalves(tool, files,
        feasibility ? groups.getOrDefault(usual, List.of()) : List.of(), "basic", BRIEF, folder));
    results.values().removeIf(result -> result.detail().equals(OpenJmlLog.TIME_OUT));
    List<String> slow = names.stream().filter(name -> !results.containsKey(name)).toList();
    for (var group : groups.entrySet()) {
      Path own = folder.resolve(group.getKey().equals(usual) ? "usual" : group.getValue().get(0));
      results.putAll(inHalves(tool, ordered(tool.files(program.sources(), group.getKey(), own.resolve("src"))),
          group.getValue().stream().filter(slow::contains).toList(), "none", patience, own));
    }
    inHalves(tool, files, slow.stream().filter(name -> feasibility && results.get(name).isClosed()).toList(),
        "preconditionOnly", BRIEF, folder).forEach((name, check) -> results.put(name,
            check.status() == Result.Status.INFEASIBLE ? check
                : new Result(Result.Status.CLOSED, results.get(name).detail() + ", feasibility of the precondition only"
                    + (check.isClosed() && !check.detail().endsWith(OpenJmlLog.UNANSWERED) ? "" : OpenJmlLog.UNANSWERED))));
    return results;
  }

  /** OpenJML idles for a second at each method, so two of them share a long list. */
  private Map<String, Result> inHalves(OpenJml tool, List<Path> files, List<String> names, String feasibility, int timeout,
      Path folder) throws Exception {
    int half = names.size() > LONG_LIST ? names.size() / 2 : 0;
    var first = start(() -> tool.run(files, names.subList(0, half), feasibility, timeout, seed,
        folder.resolve(feasibility + "2.log")));
    Map<String, Result> results = new HashMap<>(
        tool.run(files, names.subList(half, names.size()), feasibility, timeout, seed, folder.resolve(feasibility + ".log")));
    results.putAll(first.get());
    return results;
  }
}
