package org.affineinv.formats.read;

import static org.affineinv.formats.read.InputException.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.affineinv.formats.read.DotGraph.Arrow;
import org.jspecify.annotations.Nullable;

/** What a digraph in Graphviz's language means. A vertex is a node's name or label, and a weight an edge's weight or label. */
final class Dot {
  private static final Pattern LOOKS =
      Pattern.compile("\\w*color|font\\w+|arrowsize|style|pos|lp|constraint|minlen|id|key|class|tooltip|(head|tail)port");

  /** Any other number on a node may be its vertex. */
  private static final Pattern NODE_LOOKS = Pattern.compile(LOOKS + "|width|height|penwidth|margin|peripheries|sides|orientation"
      + "|gradientangle|skew|distortion|layer|group|area|sortv|samplepoints|showboxes|z|xlabel|texlbl|fixedsize|regular|pin");

  private final long line;
  private final Reading reading;
  private final Map<String, Long> names = new HashMap<>();
  private final Set<String> skipped = new HashSet<>();

  private Dot(long line, Reading reading) {
    this.line = line;
    this.reading = reading;
  }

  static void read(Text text, Reading reading, Consumer<Row> sink) {
    new Dot(text.line(), reading).emit(new DotGraph(new DotTokens(text, reading.oneLine()), reading.notes()), sink);
  }

  private void emit(DotGraph graph, Consumer<Row> sink) {
    Row row = new Row();
    Map<String, Long> vertices = new HashMap<>();
    graph.nodes().forEach((id, attributes) -> vertices.put(id, vertex(id, attributes)));
    if (vertices.isEmpty() || new HashSet<>(vertices.values()).size() < vertices.size()) {
      throw new InputException(line, "the digraph must have nodes, each with a number of its own");
    }
    checkNames(vertices);
    for (long vertex : vertices.values()) {
      row.add(vertex, line, 1);
      row.mark(Row.Trait.VERTEX, true);
      sink.accept(row);
      row.clear();
    }
    boolean weighted = graph.arrows().stream().anyMatch(arrow -> !weight(arrow).isEmpty());
    for (Arrow arrow : graph.arrows()) {
      if (weighted && weight(arrow).isEmpty()) {
        throw error(arrow, "has no weight, though others have");
      }
      row.add(vertices.get(arrow.from()), arrow.line(), 1);
      row.add(vertices.get(arrow.to()), arrow.line(), 1);
      if (weighted) {
        row.add(number(weight(arrow), arrow), arrow.line(), 1);
      }
      arrow.attributes().forEach((key, value) -> checkAttribute(arrow, key, text(value), weighted));
      row.mark(Row.Trait.DIRECTED, true);
      sink.accept(row);
      row.clear();
    }
  }

  /** An attribute without the space or line break round it. Graphviz writes "" for one that is not set. */
  private static String text(@Nullable String value) {
    return value == null ? "" : (value.endsWith("\\n") ? value.substring(0, value.length() - 2) : value).strip();
  }

  /** igraph counts its nodes from 0 as it meets them, and keeps the user's numbers as their names. */
  private void checkNames(Map<String, Long> vertices) {
    List<Long> shifts = names.keySet().stream().filter(vertices::containsKey).map(id -> names.get(id) - vertices.get(id))
        .distinct().toList();
    if (!List.of(List.of(), List.of(0L), List.of(vertices.containsValue(0L) ? 1L : 0L)).contains(shifts)) {
      throw new InputException(line, "in the digraph, the attribute 'name' numbers the nodes in another way");
    }
  }

  /** Sage calls its nodes node_0, node_1, ..., and puts the vertices in their labels. */
  private long vertex(String id, Map<String, String> attributes) {
    attributes.forEach((key, value) -> {
      if (key.equals("name") && text(value).matches("\\d{1,9}")) {
        names.put(id, Long.parseLong(text(value)));
      } else if (!key.equals("label") && text(value).matches("\\d+") && !NODE_LOOKS.matcher(key).matches()
          && skipped.add(key + " of nodes")) {
        reading.note(line, "skipped the attribute " + quote(key) + " of nodes");
      }
    });
    String label = text(attributes.get("label"));
    String name = label.matches("(\\\\?N)?") ? id : label;
    if (!name.matches("-?\\d{1,9}") || id.matches("\\d+") && !id.equals(name)) {
      throw new InputException(line, "in the digraph, the node " + quote(id)
          + " needs one number, as its name or its label");
    }
    return Long.parseLong(name);
  }

  private static String weight(Arrow arrow) {
    String weight = text(arrow.attributes().get("weight"));
    return weight.isEmpty() ? text(arrow.attributes().get("label")) : weight;
  }

  private long number(String word, Arrow arrow) {
    try {
      return Numerals.parse(word, arrow.line(), reading.notes());
    } catch (NumberFormatException e) {
      throw error(arrow, "has " + quote(word) + ", which " + e.getMessage());
    }
  }

  private void checkAttribute(Arrow arrow, String key, String value, boolean weighted) {
    if (value.isEmpty() || key.equals("weight") || key.equals("label") && value.equals(weight(arrow))
        || key.equals("dir") && value.equals("forward") || key.equals("penwidth") && weighted
        || LOOKS.matcher(key).matches() && !value.contains("invis")) {
      return;
    }
    if (!weighted || key.matches("dir|style|arrowhead|arrowtail") || key.equals("label") && Numerals.isNumeral(value)) {
      throw error(arrow, "has " + quote(key + "=" + value) + ", which may change its weight or direction");
    }
    if (skipped.add(key)) {
      reading.note(arrow.line(), "skipped the attribute " + quote(key) + " of edges");
    }
  }

  private static InputException error(Arrow arrow, String cause) {
    return new InputException(arrow.line(),
        "in the digraph, the edge " + quote(arrow.from() + " -> " + arrow.to()) + " " + cause);
  }
}
