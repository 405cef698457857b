package org.affineinv.proofs.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.affineinv.proofs.trusted.OpenJml;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Shell;

/** Finds the installations of OpenJML, and their versions. */
public final class Installations {
  private Installations() {}

  /** Those that the variable OPENJML lists, as launchers or their folders, or else the one on the PATH. */
  public static List<OpenJml> find(Path project, Path work, boolean required) throws IOException, InterruptedException {
    String named = System.getenv().getOrDefault("OPENJML", "");
    List<OpenJml> found = new ArrayList<>();
    for (Path path : named.isEmpty() ? onPath("openjml").stream().toList() : paths(named).toList()) {
      Path launcher = (Files.isDirectory(path) ? path.resolve("openjml") : path).toAbsolutePath();
      Refusal.unless(Files.isExecutable(launcher), "OPENJML", launcher + " is no executable file");
      Path z3 = onPath("z3").orElseThrow(() -> new Refusal("OpenJML needs Z3 4.8 on the PATH, as z3")).toAbsolutePath();
      found.add(new OpenJml(launcher, version(launcher, "openjml (\\S+)", "OpenJML", work),
          z3, version(z3, "Z3 version (4\\.8\\.\\d+)( - \\d+ bit)?", "Z3 4.8", work), project.resolve(OpenJml.REWORD)));
    }
    if (found.isEmpty()) {
      System.out.println("OpenJML WILL NOT RUN: the variable OPENJML is not set, and openjml is not on the PATH.");
      Refusal.unless(!required, "-Dopenjml.required", "OpenJML is required");
    }
    return found;
  }

  private static String version(Path program, String pattern, String wanted, Path work) throws IOException, InterruptedException {
    Path log = work.resolve("version.log");
    String said = Shell.run(List.of(program.toString(), "--version"), log).output().strip();
    Refusal.unless(said.matches(pattern), log.toString(), "we need " + wanted + ", but " + program + " says '" + said + "'");
    return said.replaceAll(pattern, "$1");
  }

  private static Stream<Path> paths(String list) {
    return Stream.of(list.split(File.pathSeparator)).map(Path::of);
  }

  private static Optional<Path> onPath(String name) {
    return paths(System.getenv().getOrDefault("PATH", "")).map(folder -> folder.resolve(name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file)).findFirst();
  }
}
