package org.affineinv.formats.read;

import static org.affineinv.formats.read.InputException.quote;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;
import org.jspecify.annotations.Nullable;

/** A digraph in Graphviz's language, parsed by JGraphT. An edge's weight is its weight or its label. */
final class Dot {
  private static final int LONGEST = 1 << 24;

  /** Strings, comments, and the tokens that the importer does not report. */
  private static final Pattern TOKEN = Pattern.compile(
      "\"(?:[^\"\\\\]++|\\\\.)*+\"|/\\*.*?(?:\\*/|\\z)|(?://|#)[^\n]*+|->|--|\\w++|\\S", Pattern.DOTALL);
  private static final Pattern NODE = Pattern.compile("(?is)(?!(?:node|edge|graph|subgraph)$)\\w+|\".+");
  private static final Pattern ESCAPE = Pattern.compile("(\\\\[\"\\\\bfnrt])|\\\\\n|(\\\\)");
  private static final Pattern KEY = Pattern.compile("\\s*=|\\.");
  private static final Pattern LOOKS =
      Pattern.compile("\\w*color|font\\w+|arrowsize|style|pos|lp|constraint|minlen|id|key|class|tooltip");

  /** Any other number on a node may be its vertex. */
  private static final Pattern NODE_LOOKS = Pattern.compile(LOOKS + "|width|height|penwidth|margin|peripheries|sides|orientation"
      + "|gradientangle|skew|distortion|layer|group|area|sortv|samplepoints|showboxes|z|xlabel|texlbl|fixedsize|regular|pin");

  private record Arrow(String from, String to, Map<String, String> attributes) {}

  private final long line;
  private final Reading reading;
  private final Map<String, String> labels = new LinkedHashMap<>();
  private final Map<String, Long> names = new HashMap<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private final Set<String> skipped = new HashSet<>();
  private boolean strict;

  private Dot(long line, Reading reading) {
    this.line = line;
    this.reading = reading;
  }

  static void read(Text text, Reading reading, Consumer<Row> sink) {
    Dot dot = new Dot(text.line(), reading);
    String source = reading.oneLine() ? text.readLine(LONGEST) : text.rest(LONGEST).replaceFirst("\n```\\s*$", "");
    dot.checkOutline(source);
    dot.parse(withAliases(source.contains("\\") ? withPlainEscapes(source) : source));
    dot.emit(sink);
  }

  /** The importer takes an undirected edge for a directed one, and stops without a word after the first graph. */
  private void checkOutline(String source) {
    int depth = 0;
    boolean closed = false;
    long at = line;
    int counted = 0;
    for (Matcher tokens = TOKEN.matcher(source); tokens.find();) {
      String token = tokens.group();
      for (; counted < tokens.start(); counted++) {
        at += source.charAt(counted) == '\n' ? 1 : 0;
      }
      boolean comment = token.startsWith("//") || token.startsWith("/*") || token.startsWith("#");
      if ((comment || token.startsWith("\"")) && Conventions.saysEdgesAreTurned(token)) {
        reading.note(at, "took the edges as they point, though the text says " + quote(token));
      }
      if (comment) {
        reading.claims().readWeight(token, at);
      }
      if (comment || closed && token.equals(";")) {
        continue;
      }
      strict |= depth == 0 && token.equalsIgnoreCase("strict");
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      boolean undirected = token.equals("--") || depth == 0 && token.equalsIgnoreCase("graph");
      boolean nested = depth > 2 || depth > 1 && token.equals("->");
      String fault = closed ? "there is more after the digraph"
          : undirected ? "the edges have no direction; use digraph and ->"
          : nested ? "edges in subgraphs cannot be read; list them in the digraph itself" : "";
      if (!fault.isEmpty()) {
        throw new InputException(at, fault);
      }
      closed = depth == 0 && token.equals("}");
    }
  }

  /** The importer fails on Graphviz's own escapes, such as \N, and on a string that goes on in the next line. */
  private static String withPlainEscapes(String source) {
    return TOKEN.matcher(source).replaceAll(token -> Matcher.quoteReplacement(
        token.group().startsWith("\"") ? ESCAPE.matcher(token.group()).replaceAll("$1$2$2") : token.group()));
  }

  /** The importer leaves out of a group such as {1 2} the nodes that it has met before, so each group gets new names. */
  private static String withAliases(String source) {
    StringBuilder renamed = new StringBuilder();
    Matcher tokens = TOKEN.matcher(source);
    Matcher key = KEY.matcher(source);
    String previous = "";
    for (int depth = 0, group = 0; tokens.find();) {
      String token = tokens.group();
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      group += token.equals("{") ? 1 : 0;
      if (depth == 2 && NODE.matcher(token).matches() && !previous.matches("[-=:.<]")
          && !key.region(tokens.end(), source.length()).lookingAt()) {
        tokens.appendReplacement(renamed,
            Matcher.quoteReplacement("\"group " + group + ":" + token.replaceAll("^\"|\"$", "") + "\""));
      }
      previous = token;
    }
    return tokens.appendTail(renamed).toString();
  }

  private static String node(String alias) {
    return alias.replaceFirst("^group \\d+:", "");
  }

  private void parse(String source) {
    var importer = new DOTEventDrivenImporter();
    importer.addVertexConsumer(id -> labels.putIfAbsent(node(id), ""));
    importer.addVertexAttributeConsumer((key, value) -> {
      if (key.getSecond().equals("label") && !text(value).matches("\\\\?N")) {
        labels.put(node(key.getFirst()), text(value));
      } else if (key.getSecond().equals("name") && text(value).matches("\\d{1,9}")) {
        names.put(node(key.getFirst()), Long.parseLong(text(value)));
      } else if (text(value).matches("\\d+") && !NODE_LOOKS.matcher(key.getSecond()).matches()
          && skipped.add(key.getSecond() + " of nodes")) {
        reading.note(line, "skipped the attribute " + quote(key.getSecond()) + " of nodes");
      }
    });
    importer.addEdgeConsumer((Pair<String, String> ends) -> {
      if (arrows.size() == LONGEST / 4) {
        throw new ImportException("there are too many edges");
      }
      arrows.add(new Arrow(node(ends.getFirst()), node(ends.getSecond()), new TreeMap<>()));
    });
    importer.addEdgeAttributeConsumer((key, value) -> arrows.get(arrows.size() - 1).attributes.put(key.getSecond(), text(value)));
    try {
      importer.importInput(new StringReader(source + "\n"));
    } catch (RuntimeException | StackOverflowError e) {
      // On broken text the importer also fails in its own listener, with exceptions of any kind.
      Matcher place = Pattern.compile("line (\\d{1,9}):(\\d{1,9})").matcher(String.valueOf(e.getMessage()));
      throw place.find() ? new InputException(line - 1 + Long.parseLong(place.group(1)), Long.parseLong(place.group(2)) + 1,
          "this is not valid DOT") : new InputException(line, "the DOT that starts here is not valid, or too large");
    }
  }

  private static String text(@Nullable Attribute value) {
    return value == null ? "" : value.getValue().strip();
  }

  private void emit(Consumer<Row> sink) {
    Row row = new Row();
    Map<String, Long> vertices = new HashMap<>();
    labels.forEach((id, label) -> vertices.put(id, vertex(id, label)));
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
    Set<List<String>> seen = new HashSet<>();
    boolean weighted = arrows.stream().anyMatch(arrow -> !weight(arrow).isEmpty());
    for (Arrow arrow : arrows) {
      if (!seen.add(List.of(arrow.from, arrow.to)) && (strict || weighted) || weighted && weight(arrow).isEmpty()) {
        throw error(arrow, weighted && weight(arrow).isEmpty() ? "has no weight, though others have" : "is given twice");
      }
      row.add(vertices.get(arrow.from), line, 1);
      row.add(vertices.get(arrow.to), line, 1);
      if (weighted) {
        row.add(number(weight(arrow), arrow), line, 1);
      }
      checkAttributes(arrow, weighted);
      row.mark(Row.Trait.DIRECTED, true);
      sink.accept(row);
      row.clear();
    }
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
  private long vertex(String id, String label) {
    String name = label.isEmpty() ? id : label;
    if (!name.matches("-?\\d{1,9}") || id.matches("\\d+") && !id.equals(name)) {
      throw new InputException(line, "in the digraph, the node " + quote(id)
          + " needs one number, as its name or its label");
    }
    return Long.parseLong(name);
  }

  private static String weight(Arrow arrow) {
    return arrow.attributes.getOrDefault("weight", arrow.attributes.getOrDefault("label", ""));
  }

  private long number(String word, Arrow arrow) {
    try {
      return Numerals.parse(word, line, reading.notes());
    } catch (NumberFormatException e) {
      throw error(arrow, "has " + quote(word) + ", which " + e.getMessage());
    }
  }

  private void checkAttributes(Arrow arrow, boolean weighted) {
    arrow.attributes.forEach((key, value) -> {
      boolean known = key.equals("weight") || key.equals("label") && (value.isEmpty() || value.equals(weight(arrow)))
          || key.equals("dir") && value.equals("forward") || key.equals("penwidth") && weighted
          || LOOKS.matcher(key).matches() && !value.contains("invis");
      boolean decisive = key.matches("dir|style|arrowhead|arrowtail") || key.equals("label") && Numerals.isNumeral(value);
      if (!known && (decisive || !weighted)) {
        throw error(arrow, "has " + quote(key + "=" + value) + ", which may change its weight or direction");
      }
      if (!known && skipped.add(key)) {
        reading.note(line, "skipped the attribute " + quote(key) + " of edges");
      }
    });
  }

  private InputException error(Arrow arrow, String cause) {
    return new InputException(line,
        "in the digraph, the edge " + quote(arrow.from + " -> " + arrow.to) + " " + cause);
  }
}
