package org.affineinv.formats.write;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.affineinv.Edge;
import org.affineinv.Repair;

/** Writes the answers of the repair command. */
public final class Repairs {
  private Repairs() {}

  public static String text(Repair repair) {
    int changes = repair.changes().size();
    return (changes == 0 ? "no change is needed: " : changes + (changes == 1 ? " change gives " : " changes give "))
        + repair.permutation() + repair.changes().stream().map(change -> "\n" + change).collect(Collectors.joining());
  }

  public static String textOfNone(int maxChanges) {
    return "no: a repair needs more than " + maxChanges + (maxChanges == 1 ? " change" : " changes") + "; raise --max-changes";
  }

  public static String json(Repair repair) {
    return "{\"changes\":" + repair.changes().size() + ",\"window\":"
        + Arrays.toString(repair.permutation().window()).replace(" ", "") + ",\"edges\":" + repair.changes().stream()
            .map(change -> "{\"old\":" + json(change.before()) + ",\"new\":" + json(change.after()) + "}")
            .collect(Collectors.joining(",", "[", "]")) + "}";
  }

  private static String json(List<Edge> edges) {
    return edges.stream().map(edge -> "[" + edge.from() + "," + edge.to() + "," + edge.weight() + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }

  public static String jsonOfNone(int maxChanges) {
    return "{\"changes\":null,\"more-than\":" + maxChanges + "}";
  }
}
