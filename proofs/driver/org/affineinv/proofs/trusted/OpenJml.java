package org.affineinv.proofs.trusted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An installation of OpenJML, the Z3 that it uses, and the kit's script that rewords the sources for it. */
public record OpenJml(Path launcher, String version, Path z3, String z3Version, Path reword) {
  static final List<String> OPTIONS = List.of("--esc", "--progress", "--no-show-skipped",
      "--code-math=safe", "--spec-math=bigint", "--arithmetic-failure=soft", "--esc-max-warnings=1", "--prover=z3_4_3");
  public static final String REWORD = "proofs/kit/reword";

  /** Copies the sources into the folder, as this version wants them and with these definitions hidden. */
  public List<Path> files(Sources sources, Set<String> hidden, Path folder) throws IOException, InterruptedException {
    List<Path> files = sources.copyTo(folder);
    List<String> command = new ArrayList<>(List.of("perl", "" + reword, version, String.join(",", hidden), "" + folder));
    files.forEach(file -> command.add(file.toString()));
    Shell script = Shell.run(command, folder.resolveSibling("reword.log"));
    Refusal.unless(script.exit() == 0, REWORD, script.output());
    return files;
  }

  /** Versions of OpenJML differ on the unit of --timeout, so Z3 is told last, in its own milliseconds. */
  private Path timedZ3(int timeout, Path log) throws IOException {
    Path script = Files.createDirectories(log.getParent()).resolve(log.getFileName() + ".z3");
    Files.writeString(script, "#!/bin/sh\nexec '" + z3.toString().replace("'", "'\\''") + "' \"$@\" -t:" + timeout + "\n");
    Refusal.unless(script.toFile().setExecutable(true), script.toString(), "cannot be made executable");
    return script;
  }

  /** One run on the named methods. */
  public Map<String, Result> run(List<Path> files, List<String> names, String feasibility, int timeout, int seed, Path log)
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
