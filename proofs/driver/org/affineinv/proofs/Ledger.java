package org.affineinv.proofs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The record of one prover's last full run, under proofs/results. Only a run writes it. */
record Ledger(Path file) {
  private static final String DIGEST = "# sources: sha256 ";

  static Ledger of(Path project, String name) {
    return new Ledger(project.resolve("proofs/results/" + name + ".tsv"));
  }

  /** Leaves the file alone if only the time and the sizes differ, so that a run does not dirty the checkout. */
  void write(List<String> heading, Sources sources, Map<String, Result> results, long seconds) throws IOException {
    List<String> lines = new ArrayList<>();
    heading.forEach(line -> lines.add("# " + line));
    lines.add(DIGEST + sources.digest());
    lines.add("# seconds: " + seconds);
    new TreeMap<>(results).forEach((name, result) -> lines.add(name + "\t" + result.status() + "\t" + result.detail()));
    if (Files.exists(file) && essence(Files.readAllLines(file)).equals(essence(lines))) {
      return;
    }
    Files.createDirectories(file.getParent());
    Path draft = Files.write(file.resolveSibling(file.getFileName() + ".part"), lines);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static List<String> essence(List<String> lines) {
    return lines.stream().map(line -> line.replaceAll("^# seconds.*|\t[^\t]*$", "")).toList();
  }

  boolean matches(Sources sources) throws IOException {
    return Files.exists(file) && Files.readAllLines(file).contains(DIGEST + sources.digest());
  }

  Map<String, Result> read() throws IOException {
    Map<String, Result> results = new HashMap<>();
    Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).map(line -> line.split("\t", -1))
        .forEach(row -> results.put(row[0], new Result(Result.Status.valueOf(row[1]), row[2])));
    return results;
  }
}
