package org.affineinv.formats.write;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.affineinv.AffinePermutation;
import org.affineinv.Edge;
import org.affineinv.Pair;
import org.affineinv.PairRepair;
import org.affineinv.Repair;

/** Writes the answers of the repair command. */
public final class Repairs {
  /** The most tied repairs that an answer shows. */
  public static final int HANDFUL = 5;

  /**
   * A repair of a graph or of a set, in words and in JSON.
   *
   * @param changes a phrase for each
   * @param keys the part of the JSON that tells them
   */
  public record Told(AffinePermutation permutation, boolean unique, List<String> changes, String keys) {
    /** The window on the first line, and a change on each other. */
    public String text() {
      return String.join("\n", Stream.concat(Stream.of(heading()), changes.stream()).toList());
    }

    /** The same on one line. */
    public String line() {
      return heading() + (changes.isEmpty() ? "" : ": ") + String.join("; ", changes);
    }

    private String heading() {
      return (changes.isEmpty() ? "no change is needed: " : count(changes.size()) + (changes.size() == 1 ? " gives " : " give "))
          + permutation;
    }

    public String json() {
      return "{\"changes\":" + changes.size() + ",\"window\":" + Arrays.toString(permutation.window()).replace(" ", "") + ","
          + keys + ",\"unique\":" + unique + "}";
    }
  }

  private Repairs() {}

  public static Told told(Repair repair) {
    return new Told(repair.permutation(), repair.isUnique(), repair.changes().stream().map(Repair.Change::toString).toList(),
        "\"edges\":" + array(repair.changes().stream()
            .map(change -> "{\"old\":" + edges(change.before()) + ",\"new\":" + edges(change.after()) + "}")));
  }

  public static Told told(PairRepair repair) {
    return new Told(repair.permutation(), repair.isUnique(), Stream.concat(repair.added().stream().map(pair -> "add " + pair),
        repair.removed().stream().map(pair -> "remove " + pair)).toList(),
        "\"add\":" + pairs(repair.added()) + ",\"remove\":" + pairs(repair.removed()));
  }

  /** The one repair, or that there is a tie and a handful of the repairs. The list has the first ones, and one more if it can. */
  public static String textOf(List<Told> first) {
    if (first.get(0).unique) {
      return first.get(0).text();
    }
    return (first.size() == 1 ? "a tie between this repair and others that are over the limit on weights:"
        : first.size() > HANDFUL ? "a tie between these repairs and more, which --all lists:" : "a tie between these repairs:")
        + first.stream().limit(HANDFUL).map(repair -> "\n" + repair.text()).collect(Collectors.joining());
  }

  public static String textOfNone(int maxChanges) {
    return "no: a repair needs more than " + count(maxChanges) + "; raise --max-changes";
  }

  public static String jsonOfNone(int maxChanges) {
    return "{\"changes\":null,\"more-than\":" + maxChanges + "}";
  }

  private static String count(int changes) {
    return changes + (changes == 1 ? " change" : " changes");
  }

  private static String edges(List<Edge> edges) {
    return array(edges.stream().map(edge -> "[" + edge.from() + "," + edge.to() + "," + edge.weight() + "]"));
  }

  private static String pairs(List<Pair> pairs) {
    return array(pairs.stream().map(pair -> "[" + pair.x() + "," + pair.y() + "]"));
  }

  private static String array(Stream<String> values) {
    return values.collect(Collectors.joining(",", "[", "]"));
  }
}
