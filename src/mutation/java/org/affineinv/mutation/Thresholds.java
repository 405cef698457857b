package org.affineinv.mutation;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Judges PIT's report: every core mutant is killed or listed as equivalent, and the API scores at least 95%. */
public final class Thresholds {
  private static final Path EQUIVALENT = Path.of("src/mutation/equivalent.tsv");

  private Thresholds() {}

  public static void main(String[] args) throws Exception {
    NodeList mutants = DocumentBuilderFactory.newInstance().newDocumentBuilder()
        .parse(new File("target/pit-reports/mutations.xml")).getElementsByTagName("mutation");
    List<String> listed = new ArrayList<>();
    Files.readAllLines(EQUIVALENT).stream().filter(line -> !line.startsWith("#"))
        .forEach(line -> listed.add(line.substring(0, line.lastIndexOf('\t'))));
    List<String> complaints = new ArrayList<>();
    List<String> timedOut = new ArrayList<>();
    int[] total = new int[2];
    int[] killed = new int[2];
    for (int i = 0; i < mutants.getLength(); i++) {
      Element mutant = (Element) mutants.item(i);
      int part = field(mutant, "mutatedClass").startsWith("org.affineinv.core.") ? 0 : 1;
      total[part]++;
      if (mutant.getAttribute("status").equals("RUN_ERROR")) {
        // PIT calls it detected, though no test has judged it.
        complaints.add("could not be run:\t" + field(mutant, "sourceFile") + ":" + field(mutant, "lineNumber"));
      } else if (mutant.getAttribute("detected").equals("true")) {
        killed[part]++;
        if (part == 0 && !mutant.getAttribute("status").equals("KILLED")) {
          timedOut.add(describe(mutant));
        }
      } else if (part == 0 && !listed.remove(describe(mutant))) {
        complaints.add("survives, and is not in " + EQUIVALENT + ":\t" + describe(mutant));
      }
    }
    // On a busy machine a harmless mutant can run out of time.
    listed.removeAll(timedOut);
    listed.forEach(entry -> complaints.add("is in " + EQUIVALENT + ", but does not survive:\t" + entry));
    if (total[0] == 0 || total[1] == 0 || 100 * killed[1] < 95 * total[1]) {
      complaints.add("the API's score is under 95%, or there are no mutants; see target/pit-reports");
    }
    System.out.printf("Mutants killed: core %d of %d, API %d of %d%n", killed[0], total[0], killed[1], total[1]);
    complaints.forEach(complaint -> System.out.println("FAILED: " + complaint));
    System.exit(complaints.isEmpty() ? 0 : 1);
  }

  /** By the text of its line, which outlasts a line number. */
  private static String describe(Element mutant) throws IOException {
    String file = field(mutant, "sourceFile");
    Path spec = Path.of("specs", file);
    String line = Files.readAllLines(Files.exists(spec) ? spec : Path.of("src/core/java/org/affineinv/core", file))
        .get(Integer.parseInt(field(mutant, "lineNumber")) - 1);
    return file.replace("java", field(mutant, "mutatedMethod")) + "\t" + line.strip() + "\t" + field(mutant, "description");
  }

  private static String field(Element mutant, String name) {
    return mutant.getElementsByTagName(name).item(0).getTextContent();
  }
}
