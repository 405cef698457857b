package org.affineinv.proofs.trials;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.trusted.Method;
import org.affineinv.proofs.trusted.OpenJml;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Shell;

/** Runs the witnesses and the property tests on a core that checks its contracts as it goes. */
public final class RuntimeChecks {
  private static final String PASSED = "passed with runtime checks";

  private RuntimeChecks() {}

  /** Only with OpenJML 0.17, since later ones compile for a later Java than the one that runs the tests. */
  public static List<String> run(Path project, Run run, String tests) throws IOException, InterruptedException {
    var tool = run.openJmls().stream().filter(openJml -> openJml.version().startsWith("0.17")).findFirst();
    if (tool.isEmpty()) {
      run.unchecked("The witnesses and the runtime checks did not run: they need OpenJML 0.17.");
      return List.of();
    }
    Path work = run.work().resolve("runtime");
    String classPath = compile(tool.get(), run, project, work) + File.pathSeparator + tests;
    List<String> complaints = new ArrayList<>();
    String log = java(classPath, "org.affineinv.core.Witnesses", work.resolve("witnesses.log"));
    Set<String> lines = log.lines().collect(Collectors.toSet());
    // A lemma that cannot be used says nothing false, so only the statements and the code need a witness.
    List<String> needed = run.program().methods().values().stream().filter(method -> !method.path().startsWith("proofs/"))
        .map(Method::name).toList();
    List<String> missed = needed.stream().filter(name -> !lines.contains("entered " + name)).toList();
    System.out.printf("Runtime checks: %d of %d preconditions met by a witness%n",
        needed.size() - missed.size(), needed.size());
    if (!missed.isEmpty() || !lines.contains("entered the end") || log.contains("JML ")) {
      complaints.add("no witness for " + missed + ": see " + work.resolve("witnesses.log"));
    }
    log = java(classPath, project.resolve("proofs/runtime/Properties.java").toString(), work.resolve("properties.log"));
    boolean defined = !log.contains("undefined");
    log.lines().filter(line -> defined && line.endsWith(PASSED)).findFirst().ifPresentOrElse(System.out::println,
        () -> complaints.add("the property tests fail with runtime checks: see " + work.resolve("properties.log")));
    return complaints;
  }

  /** Returns the class path that runs the checked sources. */
  private static String compile(OpenJml tool, Run run, Path project, Path work) throws IOException, InterruptedException {
    List<Path> files = tool.files(run.program().sources(), Set.of(), work.resolve("src")).stream()
        .filter(file -> !file.endsWith("Termination.java")).toList();
    Path classes = Files.createDirectories(work.resolve("classes"));
    List<String> command = new ArrayList<>(List.of(tool.launcher().toString(), "--rac", "--no-purity-check",
        "--spec-math=java", "--code-math=java", "-d", classes.toString()));
    for (Path file : files) {
      command.add(Files.writeString(file, Executable.of(file.toString(), Files.readString(file))).toString());
    }
    Stream.of("Witnesses", "Entered").forEach(name -> command.add(project + "/proofs/runtime/" + name + ".java"));
    Shell compiler = Shell.run(command, work.resolve("compile.log"));
    if (compiler.exit() != 0 || compiler.output().toLowerCase(Locale.ROOT).contains("not implemented")) {
      throw new Refusal(work.resolve("compile.log") + ": OpenJML could not compile its runtime checks");
    }
    return classes + File.pathSeparator + tool.launcher().toRealPath().resolveSibling("jmlruntime.jar");
  }

  private static String java(String classPath, String main, Path log) throws IOException, InterruptedException {
    return Shell.run(List.of(Shell.JAVA, "-Dorg.jmlspecs.openjml.rac=exception", "-Djqwik.database=",
        "-cp", classPath, main), log).output();
  }
}
