package org.affineinv.proofs;

import com.microsoft.z3.Global;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The entry point of mvn -Pproofs verify. Arguments: the project, the task, and whether OpenJML must be there. */
public final class Main {
  private Main() {}

  /** Exits with 0 only if nothing is left to complain of. */
  public static void main(String[] args) {
    List<String> complaints;
    try {
      Global.setParameter("warning", "false");
      complaints = run(Path.of(args[0]), args[1], Boolean.parseBoolean(args[2]));
    } catch (Exception e) {
      complaints = List.of(e + (e.getCause() == null ? "" : "\n  " + e.getCause()));
    }
    complaints.forEach(complaint -> System.out.println("FAILED: " + complaint));
    // KeY leaves threads running.
    System.exit(complaints.isEmpty() ? 0 : 1);
  }

  private static List<String> run(Path project, String task, boolean openJmlRequired) throws Exception {
    Sources sources = Sources.read(project);
    if (task.equals("twins")) {
      refreshTwins(project, sources);
      return List.of();
    }
    List<String> obligations = Files.readAllLines(project.resolve("proofs/obligations.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    List<String> complaints = Audit.of(sources, obligations);
    complaints.addAll(AuditCanaries.unnoticed(sources, obligations));
    var openJml = OpenJml.find();
    if (openJml.isEmpty() && openJmlRequired) {
      complaints.add("OpenJML is required, but the variable OPENJML is not set and openjml is not on the PATH");
    }
    if (!complaints.isEmpty()) {
      return complaints;
    }
    return switch (task) {
      case "all" -> new Run(project, sources, openJml).everything(obligations);
      case "bugs" -> SeededBugs.run(project, sources, openJml);
      default -> new Run(project, sources, openJml).some(obligations.stream().filter(n -> n.matches(task)).toList());
    };
  }

  private static void refreshTwins(Path project, Sources sources) throws IOException {
    for (var file : sources.files().entrySet()) {
      String fresh = Twins.refresh(file.getValue());
      if (!fresh.equals(file.getValue())) {
        Files.writeString(project.resolve(file.getKey()), fresh);
        System.out.println("Rewrote " + file.getKey());
      }
    }
  }
}
