package org.affineinv.proofs.kit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.trusted.Ledger;
import org.affineinv.proofs.trusted.OpenJmlForm;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Shell;
import org.affineinv.proofs.trusted.Sources;

/** Lays out target/audit-kit from a run that saved KeY's proofs. proofs/kit/README.md describes the folders. */
public final class Kit {
  public static final String ETHOS = "ethos";
  private static final Pattern CHECKED = Pattern.compile("(?m)^key/goals/(\\S+): (\\d+ goals correct)$");

  private Kit() {}

  /** Writes the kit and, if Ethos is there, has it check the goals. */
  public static void writeAndCheck(Path project, Run run, Ledger ledger) throws IOException, InterruptedException {
    Path kit = write(project, run);
    if (System.getenv().getOrDefault("ETHOS", "").isEmpty()) {
      System.out.println("Ethos DID NOT RUN: the variable ETHOS is not set. Its rows are A RECORD AND NOT A CHECK.");
    } else {
      recordEthos(kit, run.work().resolve("ethos.log"), ledger);
    }
  }

  private static Path write(Path project, Run run) throws IOException {
    Path draft = project.resolve("target/audit-kit.part");
    Folders.delete(draft);
    Folders.copy(project.resolve("proofs/kit"), draft);
    for (String folder : List.of("specs", "src/core", "proofs/lemmas", "proofs/lean")) {
      Folders.copy(project.resolve(folder), draft.resolve(folder));
    }
    Folders.copy(run.work().resolve(Run.KEY), draft.resolve("key"));
    Files.deleteIfExists(draft.resolve("key/cvc5.log"));
    writeOpenJml(run, OpenJmlForm.EARLY, draft.resolve("openjml/early"));
    writeOpenJml(run, OpenJmlForm.CURRENT, draft.resolve("openjml/current"));
    try (var jars = Files.newDirectoryStream(project.resolve("target"), "affine-inversions-*[0-9].jar")) {
      for (Path jar : jars) {
        Files.copy(jar, draft.resolve(jar.getFileName()));
      }
    }
    Path libraries = Files.createDirectories(draft.resolve("lib"));
    for (Path jar : Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of).toList()) {
      if (Files.isRegularFile(jar) && !jar.getFileName().toString().matches("(cvc5|asm)-.*")) {
        Files.copy(jar, libraries.resolve(jar.getFileName()));
      }
    }
    Path kit = project.resolve("target/audit-kit");
    Folders.delete(kit);
    Files.move(draft, kit);
    System.out.println("The audit kit is in " + kit + ". Copy it anywhere, and run ./check there.");
    return kit;
  }

  /** One folder for each set of hidden definitions. The core is not copied, since OpenJML reads it unchanged. */
  private static void writeOpenJml(Run run, OpenJmlForm form, Path folder) throws IOException {
    Set<String> usual = run.searcher().hidden(run.program(), "");
    for (var group : run.byHidden(List.copyOf(run.program().methods().keySet())).entrySet()) {
      Sources sources = form.of(run.program(), group.getKey());
      sources.files().keySet().removeIf(path -> path.startsWith(Sources.CORE));
      Path own = folder.resolve(group.getKey().equals(usual) ? "rest" : group.getValue().get(0));
      sources.copyTo(own);
      if (!group.getKey().equals(usual)) {
        Files.write(own.resolve("methods"), group.getValue().stream().map(name -> Sources.PACKAGE + "." + name).toList());
      }
    }
  }

  /** Runs the kit's own script for Ethos, and records what that printed. */
  private static void recordEthos(Path kit, Path log, Ledger ledger) throws IOException, InterruptedException {
    Shell check = Shell.run(List.of("bash", kit.resolve("check").toString(), ETHOS), log);
    Refusal.unless(check.exit() == 0, log.toString(), "the kit's check with Ethos failed");
    Map<String, Result> rows = new TreeMap<>();
    CHECKED.matcher(check.output()).results()
        .forEach(row -> rows.put(row.group(1), new Result(Result.Status.CLOSED, row.group(2))));
    String version = Pattern.compile("ethos version \\S*\\d").matcher(check.output()).results().map(found -> found.group())
        .findFirst().orElse("ethos");
    ledger.write(ETHOS, "cvc5's proof of each goal, checked against Cpc.eo by " + version, rows);
    System.out.println("Ethos accepted every goal of " + rows.size() + " proofs.");
  }
}
