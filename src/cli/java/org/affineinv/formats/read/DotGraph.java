package org.affineinv.formats.read;

import static org.affineinv.formats.read.DotTokens.ID;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of one digraph, by Graphviz's grammar and with its rules for defaults, subgraphs, keys and strict. */
final class DotGraph {
  private static final int MOST_EDGES = 1 << 22;
  private static final int MOST_ATTRIBUTES = 200;
  private static final int DEEPEST = 50;

  record Arrow(String from, String to, long line, Map<String, String> attributes) {}

  /** The graph or a subgraph. One with a name can be opened again, and then still has its nodes and defaults. */
  private record Scope(@Nullable Scope outer, Set<String> nodes, Map<String, Scope> inner, Map<String, String> ofNodes,
      Map<String, String> ofEdges) {
    Scope(@Nullable Scope outer) {
      this(outer, new LinkedHashSet<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
    }

    Map<String, String> defaults(Function<Scope, Map<String, String>> kind) {
      Map<String, String> all = outer == null ? new TreeMap<>() : outer.defaults(kind);
      all.putAll(kind.apply(this));
      return all;
    }
  }

  private final DotTokens tokens;
  private final Notes notes;
  private final boolean strict;
  private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
  private final List<Arrow> arrows = new ArrayList<>();
  /** The places of the edges that a later statement can mean again, by their ends and any key. */
  private final Map<List<String>, Integer> places = new HashMap<>();
  private long mentions;
  private int depth;

  DotGraph(DotTokens tokens, Notes notes) {
    this.tokens = tokens;
    this.notes = notes;
    strict = tokens.skip("strict");
    refuseUndirected("graph");
    tokens.take("digraph");
    tokens.skip(ID);
    body(new Scope(null));
    tokens.skip(";");
    tokens.skip("```");
    if (!tokens.is(DotTokens.END)) {
      throw tokens.error("there is more after the digraph");
    }
  }

  /** The attributes of each node, by its name. */
  Map<String, Map<String, String>> nodes() {
    return nodes;
  }

  List<Arrow> arrows() {
    return arrows;
  }

  private void refuseUndirected(String sign) {
    if (tokens.is(sign)) {
      throw tokens.error("the edges have no direction; use digraph and ->");
    }
  }

  private void body(Scope scope) {
    if (++depth > DEEPEST) {
      throw tokens.error("subgraphs are nested over the limit of " + DEEPEST + " deep").explained();
    }
    tokens.take("{");
    while (!tokens.skip("}")) {
      if (tokens.skip("node")) {
        attributes(scope.ofNodes);
      } else if (tokens.skip("edge")) {
        attributes(scope.ofEdges).remove("key");
      } else if (tokens.skip("graph")) {
        attributes(new HashMap<>());
      } else if (tokens.is(DotTokens.END)) {
        tokens.take("}");
      } else {
        statement(scope);
      }
      tokens.skip(";");
    }
    depth--;
  }

  /** Nodes, a subgraph, a chain of edges between those, or an attribute of the graph. */
  private void statement(Scope scope) {
    long line = tokens.line();
    String first = tokens.is(ID) ? tokens.take(ID) : null;
    if (first != null && tokens.skip("=")) {
      tokens.take(ID);
      return;
    }
    List<Collection<String>> chain = new ArrayList<>(List.of(first == null ? group(scope) : nodeList(first, scope)));
    while (tokens.skip("->")) {
      if (chain.size() > 1 && chain.get(chain.size() - 1) instanceof List<String> list && list.size() > 1) {
        notes.add(line, "took the comma as Graphviz does, between two nodes and not between two edges");
      }
      chain.add(tokens.is(ID) ? nodeList(tokens.take(ID), scope) : group(scope));
    }
    refuseUndirected("--");
    Map<String, String> given = attributes(new TreeMap<>());
    if (chain.size() > 1) {
      connect(chain, scope.defaults(Scope::ofEdges), given, line);
    } else if (first != null) {
      chain.get(0).forEach(node -> add(nodes.get(node), given));
    }
  }

  private Collection<String> group(Scope scope) {
    if (!tokens.is("subgraph") && !tokens.is("{")) {
      tokens.take(ID);
    }
    Scope inner = tokens.skip("subgraph") && tokens.is(ID)
        ? scope.inner.computeIfAbsent(tokens.take(ID), name -> new Scope(scope)) : new Scope(scope);
    body(inner);
    return inner.nodes;
  }

  private Collection<String> nodeList(String first, Scope scope) {
    List<String> list = new ArrayList<>();
    for (String node = first; node != null; node = tokens.skip(",") ? tokens.take(ID) : null) {
      list.add(node);
      nodes.computeIfAbsent(node, name -> scope.defaults(Scope::ofNodes));
      Scope holder = scope;
      while (holder != null && holder.nodes.add(node)) {
        holder = holder.outer;
      }
      // A port only says where on the node an edge ends.
      for (int parts = 0; parts < 2 && tokens.skip(":"); parts++) {
        tokens.take(ID);
      }
    }
    return list;
  }

  private void connect(List<Collection<String>> chain, Map<String, String> all, Map<String, String> given, long line) {
    all.putAll(given);
    for (int i = 1; i < chain.size(); i++) {
      mentions += Math.max(1, chain.get(i).size()) * (long) chain.get(i - 1).size();
      if (mentions > MOST_EDGES) {
        throw tokens.error("the digraph is over the limit of " + MOST_EDGES + " edges").explained();
      }
      for (String from : chain.get(i - 1)) {
        for (String to : chain.get(i)) {
          connect(new Arrow(from, to, line, all), given);
        }
      }
    }
  }

  /** An edge with the same ends and key as an earlier one is that edge, and so is any with the same ends if strict. */
  private void connect(Arrow arrow, Map<String, String> given) {
    String key = given.get("key");
    Integer place = strict ? places.putIfAbsent(List.of(arrow.from, arrow.to), arrows.size())
        : key != null ? places.putIfAbsent(List.of(arrow.from, arrow.to, key), arrows.size()) : null;
    if (place == null) {
      arrows.add(arrow);
      return;
    }
    Map<String, String> merged = new TreeMap<>(arrows.get(place).attributes);
    if (key != null && !key.equals(merged.get("key"))) {
      throw new InputException(arrow.line, "this edge is given twice with different keys, though the digraph is strict");
    }
    arrows.set(place, new Arrow(arrow.from, arrow.to, arrow.line, add(merged, given)));
  }

  /** Adds any lists in square brackets to the map, and returns it. */
  private Map<String, String> attributes(Map<String, String> map) {
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        add(map, Map.of(tokens.take(ID), tokens.skip("=") ? tokens.take(ID) : "true"));
        if (!tokens.skip(",")) {
          tokens.skip(";");
        }
      }
    }
    return map;
  }

  private Map<String, String> add(Map<String, String> map, Map<String, String> more) {
    map.putAll(more);
    if (map.size() > MOST_ATTRIBUTES) {
      throw tokens.error("a node or edge is over the limit of " + MOST_ATTRIBUTES + " attributes").explained();
    }
    return map;
  }
}
