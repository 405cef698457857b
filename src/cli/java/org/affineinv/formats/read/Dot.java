package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One digraph of plain node and edge statements. Subgraphs and ports are refused. */
final class Dot {
  private static final Pattern START =
      Pattern.compile("(?im)^[ \t]*+(strict\\s++)?(di)?graph(?:\\s++(?:\\w++|\"[^\"]*+\"))?\\s*+\\{");
  private static final Pattern TOKEN = Pattern.compile("(?:\\s*+//.*+){0,99}\\s*+"
      + "(?:(-?[\\w.\u0080-\uffff]++)|\"((?:[^\"\\\\]++|\\\\[\\s\\S]){0,999})\"|<([^<>]*+)>|(->|\\S|\\z))");
  private static final Pattern LOOKS = Pattern.compile("(?:font|fill|label|tool|head_|tail_)\\w+|color|pos|lp|style|penwidth|id"
      + "|arrow(?:head|size)|constraint|minlen|len|comment|class");
  private static final int MOST_EDGES = 1 << 22;

  private record Item(int at, Map<String, String> attributes) {}

  private record Arrow(String from, String to, Item item) {}

  private final Text text;
  private final Matcher token;
  private final Map<String, Item> nodes = new LinkedHashMap<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private final Map<String, Map<String, String>> defaults =
      Map.of("node", new HashMap<>(), "edge", new HashMap<>(), "graph", new HashMap<>());

  private Dot(Text text, int from) {
    this.text = text;
    token = text.matcher(TOKEN, from, text.length());
    token.lookingAt();
  }

  /** Where the graph starts, or -1 if the text is not DOT. */
  static int start(Text text) {
    Matcher start = text.matcher(START, 0, text.length());
    return (text.find("raph", 0) >= 0 || text.find("RAPH", 0) >= 0) && start.find() ? start.start() : -1;
  }

  static Rows read(Text text, int from) {
    Matcher start = text.matcher(START, from, text.length());
    if (!start.lookingAt() || start.group(2) == null) {
      throw text.refusal(from, "the edges have no direction; use digraph and ->");
    }
    Dot dot = new Dot(text, start.end());
    while (!dot.skip("}")) {
      dot.statement();
      dot.skip(";");
    }
    dot.skip(";");
    if (!dot.skip("")) {
      throw text.error(dot.at(), "there is more after the digraph");
    }
    return dot.rows(start.group(1) != null);
  }

  private int at() {
    return text.skipBlanks(token.start());
  }

  private boolean skip(String sign) {
    return sign.equals(token.group(4)) && token.region(token.end(), text.length()).lookingAt();
  }

  private String name() {
    String name = token.group(token.group(1) != null ? 1 : token.group(2) != null ? 2 : 3);
    if (name == null || name.equalsIgnoreCase("subgraph")) {
      throw text.refusal(at(), "of DOT, only plain statements such as 3 -> 1 [weight=2] are read, and this is none");
    }
    token.region(token.end(), text.length()).lookingAt();
    return name;
  }

  private void statement() {
    int at = at();
    Map<String, String> usual = defaults.get(String.valueOf(token.group(1)).toLowerCase(Locale.ROOT));
    if (usual != null) {
      name();
      usual.putAll(attributes());
      return;
    }
    List<List<String>> chain = new ArrayList<>(List.of(group()));
    if (skip("=")) {
      name();
      return;
    }
    while (skip("->")) {
      chain.add(group());
    }
    Map<String, String> own = attributes();
    chain.forEach(group -> group.forEach(name -> nodes.computeIfAbsent(name, unknown -> new Item(at,
        new HashMap<>(defaults.get("node")))).attributes().putAll(chain.size() == 1 ? own : Map.of())));
    Item edge = new Item(at, new TreeMap<>(defaults.get("edge")));
    edge.attributes().putAll(own);
    for (int i = 1; i < chain.size(); i++) {
      for (String from : chain.get(i - 1)) {
        chain.get(i).forEach(to -> arrows.add(new Arrow(from, to, edge)));
        if (arrows.size() > MOST_EDGES) {
          throw text.refusal(at, "the digraph is over the limit of " + MOST_EDGES + " edges");
        }
      }
    }
  }

  /** One node, or several in braces. */
  private List<String> group() {
    if (!skip("{")) {
      return List.of(name());
    }
    List<String> names = new ArrayList<>();
    while (!skip("}")) {
      names.add(name());
      if (skip("=")) {
        names.remove(names.size() - 1);
        name();
      }
      if (!skip(",")) {
        skip(";");
      }
    }
    return names.stream().distinct().toList();
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    while (skip("[")) {
      while (!skip("]")) {
        attributes.put(name(), skip("=") ? name() : "true");
        if (!skip(",")) {
          skip(";");
        }
      }
    }
    return attributes;
  }

  private Rows rows(boolean strict) {
    Rows rows = new Rows(text);
    rows.named = true;
    Map<String, Long> vertices = new HashMap<>();
    Set<Long> taken = new HashSet<>();
    nodes.forEach((name, node) -> {
      long vertex = vertex(name, node);
      if (!taken.add(vertex)) {
        throw text.refusal(node.at(), "two nodes have the number " + vertex);
      }
      vertices.put(name, vertex);
      rows.vertices.add(new Rows.Vertex(node.at(), vertex));
    });
    Set<List<String>> seen = new HashSet<>();
    for (Arrow arrow : arrows) {
      if (strict && !seen.add(List.of(arrow.from(), arrow.to()))) {
        throw text.refusal(arrow.item().at(), "a strict digraph merges this edge with an earlier one; give it once");
      }
      long from = vertices.get(arrow.from());
      long to = vertices.get(arrow.to());
      long weight = weight(arrow.item());
      rows.add(arrow.item().at(), weight == Rows.EMPTY ? new long[] {from, to} : new long[] {from, to, weight});
    }
    return rows;
  }

  /** Its label, which is what a picture shows, or else its name. */
  private long vertex(String name, Item node) {
    String label = node.attributes().getOrDefault("label", "\\N");
    long vertex = number(label.equals("\\N") ? name : label, node);
    String other = node.attributes().get("name");
    if (other != null && number(other, node) != vertex) {
      throw text.twoReadings(node.at(), "this node", "vertex " + vertex, "delete its name=", "vertex " + other,
          "write label= for name=");
    }
    return vertex;
  }

  private long weight(Item edge) {
    long weight = Rows.EMPTY;
    for (Map.Entry<String, String> attribute : edge.attributes().entrySet()) {
      String key = attribute.getKey();
      String value = attribute.getValue();
      boolean weighs = key.equals("weight") || key.equals("label");
      if (weighs && !value.isEmpty() && (weight == Rows.EMPTY || weight == number(value, edge))) {
        weight = number(value, edge);
      } else if (weighs ? !value.isEmpty()
          : !(LOOKS.matcher(key).matches() && !value.contains("invis") || key.equals("dir") && value.equals("forward"))) {
        throw text.refusal(edge.at(), "this edge has " + InputException.quote(key + "=" + value)
            + ", which may change its weight or direction; keep just one weight or label");
      }
    }
    return weight;
  }

  private long number(String word, Item item) {
    Numerals.Numeral numeral = Numerals.read(word.strip());
    if (!(numeral.fault() + numeral.doubt()).isEmpty()) {
      throw text.refusal(item.at(), "nodes and weights in DOT must be numbers: " + numeral.fault() + numeral.doubt());
    }
    return numeral.value();
  }
}
