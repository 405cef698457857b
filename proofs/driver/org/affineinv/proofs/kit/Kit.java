package org.affineinv.proofs.kit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.trusted.Ledger;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Shell;

/** Lays out target/audit-kit from a run that saved KeY's proofs. proofs/kit/README.md describes the folders. */
public final class Kit {
  public static final String ETHOS = "ethos";
  private static final Pattern CHECKED = Pattern.compile("(?m)^key/goals/(\\S+): (\\d+ goals correct)$");

  private Kit() {}

  /** Writes the kit, and runs its own checks of the jars and, if Ethos is there, of the goals. */
  public static void writeAndCheck(Path project, Run run, Ledger ledger) throws IOException, InterruptedException {
    boolean ethos = !System.getenv().getOrDefault("ETHOS", "").isEmpty();
    Path log = run.work().resolve("kit.log");
    Shell check = Shell.run(List.of("bash", write(project, run).resolve("check").toString(), ethos ? ETHOS : "sources"), log);
    Refusal.unless(check.exit() == 0, log.toString(), "the kit's check failed; if a jar is an old one, run mvn clean");
    if (ethos) {
      recordEthos(check, ledger);
    } else {
      run.unchecked("Ethos did not run, since ETHOS is not set. Only cvc5 itself checked its proofs of KeY's goals.");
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
    Files.write(draft.resolve("openjml.tsv"), run.byHidden(List.copyOf(run.program().methods().keySet())).entrySet().stream()
        .map(group -> String.join(",", group.getValue()) + "\t" + String.join(",", new TreeSet<>(group.getKey())))
        .sorted().toList());
    try (var jars = Files.newDirectoryStream(project.resolve("target"), "affine-inversions-*{[0-9],-cli}.jar")) {
      for (Path jar : jars) {
        Files.copy(jar, draft.resolve(jar.getFileName()));
      }
    }
    Path libraries = Files.createDirectories(draft.resolve("lib"));
    for (Path jar : Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of).toList()) {
      if (Files.isRegularFile(jar) && !jar.getFileName().toString().matches("cvc5-.*")) {
        Files.copy(jar, libraries.resolve(jar.getFileName()));
      }
    }
    Path kit = project.resolve("target/audit-kit");
    Folders.delete(kit);
    Files.move(draft, kit);
    System.out.println("The audit kit is in " + kit + ". Copy it anywhere, and run ./check there.");
    return kit;
  }

  private static void recordEthos(Shell check, Ledger ledger) throws IOException {
    Map<String, Result> rows = new TreeMap<>();
    CHECKED.matcher(check.output()).results()
        .forEach(row -> rows.put(row.group(1), new Result(Result.Status.CLOSED, row.group(2))));
    String version = Pattern.compile("ethos version \\S*\\d").matcher(check.output()).results().map(found -> found.group())
        .findFirst().orElse("ethos");
    ledger.write(ETHOS, "cvc5's proof of each goal, checked against Cpc.eo by " + version, rows);
    System.out.println("Ethos accepted every goal of " + rows.size() + " proofs.");
  }
}
