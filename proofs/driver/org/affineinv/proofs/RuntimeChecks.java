package org.affineinv.proofs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs the witnesses and the property tests on a core that checks its contracts as it goes. */
public final class RuntimeChecks {
  private static final String PASSED = "passed with runtime checks";

  private RuntimeChecks() {}

  static List<String> run(OpenJml openJml, Sources sources, Path project, Path work)
      throws IOException, InterruptedException {
    String classPath =
        openJml.compileWithChecks(sources, project, work) + File.pathSeparator + System.getProperty("java.class.path");
    List<String> complaints = new ArrayList<>();
    String log = java(classPath, "org.affineinv.core.Witnesses", work.resolve("witnesses.log"));
    Set<String> lines = log.lines().collect(Collectors.toSet());
    List<String> needed = sources.methods().keySet().stream().filter(name -> !Method.isCanary(name)).toList();
    List<String> missed = needed.stream().filter(name -> !lines.contains("entered " + name)).toList();
    System.out.printf("Runtime checks: %d of %d preconditions met by a witness%n",
        needed.size() - missed.size(), needed.size());
    if (!missed.isEmpty() || !lines.contains("entered the end") || log.contains("JML ")) {
      complaints.add("no witness for " + missed + ": see " + work.resolve("witnesses.log"));
    }
    log = java(classPath, RuntimeChecks.class.getName(), work.resolve("properties.log"));
    boolean defined = !log.contains("undefined");
    log.lines().filter(line -> defined && line.endsWith(PASSED)).findFirst().ifPresentOrElse(System.out::println,
        () -> complaints.add("the property tests fail with runtime checks: see " + work.resolve("properties.log")));
    return complaints;
  }

  private static String java(String classPath, String main, Path log) throws IOException, InterruptedException {
    return Shell.run(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Dorg.jmlspecs.openjml.rac=exception", "-cp", classPath, main), log);
  }

  /** Runs in the second JVM: makes sure that a broken precondition is caught, then runs the properties. */
  public static void main(String[] args) {
    try {
      org.affineinv.core.Conditions.shift(-1, 0, 0);
      System.out.println("A broken precondition went unnoticed");
      return;
    } catch (Error violation) {
      System.out.println("As it should: " + violation);
    }
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
        .selectors(DiscoverySelectors.selectPackage("org.affineinv")).filters(TagFilter.includeTags("contracts"))
        .build(), listener);
    var summary = listener.getSummary();
    summary.getFailures().forEach(failure -> failure.getException().printStackTrace(System.out));
    if (summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0) {
      System.out.println("Runtime checks: " + summary.getTestsSucceededCount() + " properties " + PASSED);
    }
  }
}
