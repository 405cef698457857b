package org.affineinv.proofs.trusted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The records under proofs/results. A run writes one as its last step, and only for a prover that closed everything. */
public record Ledger(Path folder, String digest) {
  private static final String DIGEST = "# sha256 of the sources, the driver with its options and libraries, and the trials: ";

  /** Takes the digest now, before anything is proved. */
  public static Ledger of(Path project, Sources proved) throws IOException {
    Sources all = Sources.read(project, "proofs/driver", "proofs/cheats", "proofs/runtime", "proofs/kit/check-goal",
        OpenJml.REWORD, "proofs/kit/forgeries", "proofs/seeded-bugs.tsv");
    all.files().putAll(ClassPath.libraries(System.getProperty("java.class.path")));
    all.files().putAll(proved.files());
    return new Ledger(project.resolve("proofs/results"), all.digest());
  }

  /** The tools and options behind the results of one prover. */
  public static String heading(String prover, List<OpenJml> openJmls) {
    return openJmls.stream().filter(tool -> prover.equals("openjml-" + tool.version())).findFirst()
        .map(tool -> "OpenJML " + tool.version() + ", Z3 " + tool.z3Version() + ": " + String.join(" ", OpenJml.OPTIONS))
        .orElse("KeY " + Key.VERSION + ", cvc5 " + Cvc5.VERSION + " with " + Cvc5.CHECKS + ": "
            + String.join(" ", Key.OPTIONS));
  }

  /** Leaves the file alone if only the costs differ, so that a run does not dirty the checkout. */
  public void write(String name, String heading, Map<String, Result> results) throws IOException {
    List<String> lines = new ArrayList<>(List.of("# " + heading, DIGEST + digest));
    new TreeMap<>(results).forEach((row, result) -> lines.add(row + "\t" + result));
    if (!Files.exists(file(name)) || !withoutCosts(Files.readAllLines(file(name))).equals(withoutCosts(lines))) {
      Path draft = Files.write(Files.createDirectories(folder).resolve(name + ".part"), lines);
      Files.move(draft, file(name), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static List<String> withoutCosts(List<String> lines) {
    return lines.stream().map(line -> line.replaceAll("\t[^\t]*$", "")).toList();
  }

  /** The names of the records that start so. */
  public List<String> names(String prefix) throws IOException {
    try (var files = Files.list(Files.createDirectories(folder))) {
      return files.map(file -> file.getFileName().toString()).filter(name -> name.startsWith(prefix) && name.endsWith(".tsv"))
          .map(name -> name.replace(".tsv", "")).sorted().toList();
    }
  }

  public boolean isCurrent(String name) throws IOException {
    return Files.exists(file(name)) && Files.readAllLines(file(name)).contains(DIGEST + digest);
  }

  public Map<String, Result> read(String name) throws IOException {
    Map<String, Result> results = new HashMap<>();
    Files.readAllLines(file(name)).stream().filter(line -> !line.startsWith("#")).map(line -> line.split("\t", -1))
        .forEach(row -> results.put(row[0], new Result(Result.Status.valueOf(row[1]), row[2])));
    return results;
  }

  private Path file(String name) {
    return folder.resolve(name + ".tsv");
  }
}
