package org.affineinv.proofs.trusted;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An installation of OpenJML, and the Z3 that it uses. */
public record OpenJml(Path launcher, String version, Path z3, String z3Version) {
  static final List<String> OPTIONS = List.of("--esc", "--progress", "--no-show-skipped",
      "--code-math=safe", "--spec-math=bigint", "--arithmetic-failure=soft", "--esc-max-warnings=1", "--prover=z3_4_3");
  private static final String EARLY = "0\\.17\\.0-alpha-15|21-0\\.1-alpha";
  private static final String CURRENT = "21\\.0\\.(2[7-9]|[3-9]\\d)";

  /** Those that the variable OPENJML lists, as launchers or their folders, or else the one on the PATH. */
  public static List<OpenJml> find(Path work) throws IOException, InterruptedException {
    String named = System.getenv().getOrDefault("OPENJML", "");
    List<OpenJml> found = new ArrayList<>();
    for (Path path : named.isEmpty() ? onPath("openjml").stream().toList() : paths(named).toList()) {
      Path launcher = (Files.isDirectory(path) ? path.resolve("openjml") : path).toAbsolutePath();
      Refusal.unless(Files.isExecutable(launcher), "OPENJML", launcher + " is no executable file");
      Path z3 = onPath("z3").orElseThrow(() -> new Refusal("OpenJML needs Z3 4.8 on the PATH, as z3")).toAbsolutePath();
      found.add(new OpenJml(launcher, version(launcher, "openjml (" + EARLY + "|" + CURRENT + ")",
          "OpenJML 0.17.0-alpha-15, 21-0.1-alpha, or 21.0.27 or later", work),
          z3, version(z3, "Z3 version (4\\.8\\.\\d+)( - \\d+ bit)?", "Z3 4.8", work)));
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

  public OpenJmlForm form() {
    return version.matches(EARLY) ? new OpenJmlForm("pure", "pure heap_free") : new OpenJmlForm("spec_pure", "no_state");
  }

  /** Versions of OpenJML differ on the unit of --timeout, so Z3 is told last, in its own milliseconds. */
  private Path timedZ3(int timeout, Path log) throws IOException {
    Path script = Files.createDirectories(log.getParent()).resolve(log.getFileName() + ".z3");
    Files.writeString(script, "#!/bin/sh\nexec '" + z3.toString().replace("'", "'\\''") + "' \"$@\" -t:" + timeout + "\n");
    Refusal.unless(script.toFile().setExecutable(true), script.toString(), "cannot be made executable");
    return script;
  }

  /** One run on the named methods. */
  Map<String, Result> run(List<Path> files, List<String> names, String feasibility, int timeout, int seed, Path log)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(OPTIONS);
    command.addAll(List.of("--check-feasibility=" + feasibility, "--exec", timedZ3(timeout, log).toString(),
        "--timeout=" + timeout, "--solver-seed=" + seed,
        "--method", Sources.PACKAGE + "." + String.join("," + Sources.PACKAGE + ".", names)));
    files.forEach(file -> command.add(file.toString()));
    return names.isEmpty() ? Map.of() : OpenJmlLog.read(Shell.run(command, log), names, log);
  }
}
