package org.affineinv.proofs.trusted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One obligation: a method with its contract, as the gate read it. */
public final class Method {
  /** The last two are model methods. A lemma has an ensures clause, and a definition has none. */
  public enum Kind { JAVA, DEFINITION, LEMMA }

  final String name;
  final String path;
  final String type;
  final Map<String, String> parameters = new LinkedHashMap<>();
  final List<Clause> clauses = new ArrayList<>();

  /** All that its contract, body and hints call, and the lemma that says that it ends. */
  final Set<String> calls = new TreeSet<>();
  Kind kind = Kind.JAVA;

  /** What a model method returns, and where its comments start and end. */
  @Nullable Clause body;
  int start;
  int end;

  Method(String path, String name, String type) {
    this.path = path;
    this.name = Sources.className(path) + "." + name;
    this.type = type;
  }

  public String name() {
    return name;
  }

  public String path() {
    return path;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isRecursive() {
    return calls.contains(name);
  }

  public boolean isQuantified() {
    return body != null && (body.text().contains("\\forall") || body.text().contains("\\exists"));
  }

  /** A definition that takes only numbers has no way to reach the heap, since the gate allows it no null or static variable. */
  public boolean isStateless() {
    return kind == Kind.DEFINITION && Set.of("boolean", "int", "long", Expression.BIGINT).containsAll(parameters.values());
  }

  List<Clause> clauses(String keyword) {
    return clauses.stream().filter(clause -> clause.keyword().equals(keyword)).toList();
  }

  String owner() {
    return Sources.className(path);
  }

  String signature() {
    return "(" + String.join(", ", parameters.keySet().stream().map(p -> parameters.get(p) + " " + p).toList()) + ")";
  }
}
