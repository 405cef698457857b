package org.affineinv.proofs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An installation of OpenJML. */
record OpenJml(Path launcher) {
  static final List<String> OPTIONS =
      List.of("--esc", "--progress", "--code-math=safe", "--spec-math=bigint", "--esc-max-warnings=1", "--prover=z3_4_3");

  /** Z3 4.8 counts time-outs in milliseconds. A feasibility check that finds no contradiction may use all of one. */
  private static final int BRIEF_MS = 4000;
  static final int PATIENCE_MS = 180_000;
  private static final String TIME_OUT = "time-out";

  private static final Pattern VERDICT = Pattern.compile(
      "(?m)^(?:Completed proof|Proof ABORTED) of org\\.affineinv\\.core\\.(\\w+\\.\\w+)\\(.* - ([\\w ]+?)(?: \\[.*)?$");

  /** By the variable OPENJML, which names the launcher or its folder, or else on the PATH. */
  static Optional<OpenJml> find() throws IOException {
    String named = System.getenv("OPENJML");
    if (named == null || named.isEmpty()) {
      return onPath("openjml").map(OpenJml::new);
    }
    Path launcher = Files.isDirectory(Path.of(named)) ? Path.of(named, "openjml") : Path.of(named);
    if (!Files.isExecutable(launcher)) {
      throw new IOException("OPENJML is set, but " + launcher + " is no executable file");
    }
    return Optional.of(new OpenJml(launcher));
  }

  private static Optional<Path> onPath(String name) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name)).filter(Files::isExecutable).findFirst();
  }

  private static String solver() throws IOException {
    return onPath("z3").orElseThrow(() -> new IOException("OpenJML needs z3 on the PATH")).toString();
  }

  String version(Path work) throws IOException, InterruptedException {
    Path log = work.resolve("version.log");
    return Shell.run(List.of(launcher.toString(), "--version"), log).strip() + ", "
        + Shell.run(List.of(solver(), "--version"), log).strip();
  }

  /**
   * Checks the named methods briefly, with feasibility checks. One that needs longer is then given the patience, and
   * its precondition a brief feasibility check of its own.
   */
  Map<String, Result> prove(Sources sources, Set<String> names, int patience, Path work)
      throws IOException, InterruptedException {
    List<Path> files = sources.copyTo(work.resolve("src"));
    Map<String, Result> results = pass(files, names, "basic", BRIEF_MS, work);
    Set<String> slow = new TreeSet<>(results.keySet());
    slow.removeIf(name -> !results.get(name).detail().equals(TIME_OUT));
    results.putAll(pass(files, slow, "none", patience, work));
    slow.removeIf(name -> results.get(name).status() != Result.Status.CLOSED);
    Map<String, Result> feasible = pass(files, slow, "preconditionOnly", BRIEF_MS, work);
    for (String name : slow) {
      Result result = feasible.getOrDefault(name, new Result(Result.Status.MISSING, "no feasibility check"));
      boolean unrefuted = result.status() == Result.Status.CLOSED || result.detail().equals(TIME_OUT);
      results.put(name, unrefuted ? new Result(Result.Status.CLOSED, "feasibility of the precondition only") : result);
    }
    // OpenJML takes a recursive call on trust, so its word counts only with ours that the recursion ends.
    Audit.circular(sources.methods()).stream().filter(names::contains)
        .forEach(name -> results.put(name, new Result(Result.Status.OPEN, "by the driver: endless recursion")));
    return results;
  }

  private Map<String, Result> pass(List<Path> files, Set<String> names, String feasibility, int timeout, Path work)
      throws IOException, InterruptedException {
    Map<String, Result> results = new HashMap<>();
    if (names.isEmpty()) {
      return results;
    }
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(OPTIONS);
    command.addAll(List.of("--check-feasibility=" + feasibility, "--exec", solver(), "--timeout=" + timeout, "--method",
        names.stream().map(name -> "org.affineinv.core." + name).collect(Collectors.joining(","))));
    files.forEach(file -> command.add(file.toString()));
    String log = Shell.run(command, work.resolve(feasibility + ".log"));
    Matcher verdict = VERDICT.matcher(log);
    for (int from = 0; verdict.find(); from = verdict.end()) {
      results.put(verdict.group(1), read(verdict.group(2), log.substring(from, verdict.start())));
    }
    return results;
  }

  private static Result read(String verdict, String messages) {
    if (verdict.equals("INFEASIBLE") || messages.contains("There is no feasible path")) {
      return new Result(Result.Status.INFEASIBLE, "");
    }
    if (messages.contains("Not implemented") || messages.contains("internal")) {
      return new Result(Result.Status.MISSING, "OpenJML could not translate it");
    }
    if (messages.contains("Validity is unknown")) {
      return new Result(Result.Status.OPEN, TIME_OUT);
    }
    return switch (verdict) {
      case "no warnings" -> new Result(Result.Status.CLOSED, "");
      case "with warnings" -> new Result(Result.Status.OPEN, Pattern.compile("an assertion \\((\\w+)").matcher(messages)
          .results().map(m -> m.group(1)).findFirst().orElse(""));
      case "TIMEOUT", "UNKNOWN" -> new Result(Result.Status.OPEN, TIME_OUT);
      default -> new Result(Result.Status.MISSING, verdict);
    };
  }

  /** Compiles the sources with runtime checks. Returns the class path that runs them. */
  String compileWithChecks(Sources sources, Path project, Path work) throws IOException, InterruptedException {
    Sources executable = sources;
    for (var file : sources.files().entrySet()) {
      executable = executable.with(file.getKey(), Executable.of(file.getKey(), file.getValue()));
    }
    Path classes = Files.createDirectories(work.resolve("classes"));
    List<String> command = new ArrayList<>(List.of(launcher.toString(), "--rac", "--no-purity-check",
        "--spec-math=java", "--code-math=java", "-d", classes.toString()));
    executable.copyTo(work.resolve("src")).stream().filter(file -> !file.endsWith("Canaries.java"))
        .forEach(file -> command.add(file.toString()));
    Stream.of("Witnesses", "Entered").forEach(name -> command.add(project + "/proofs/runtime/" + name + ".java"));
    String log = Shell.run(command, work.resolve("compile.log"));
    if (log.contains("error") || log.contains("not implemented")) {
      throw new IOException("OpenJML could not compile its runtime checks: see " + work.resolve("compile.log"));
    }
    return classes + File.pathSeparator + launcher.toRealPath().resolveSibling("jmlruntime.jar");
  }
}
