package org.affineinv.proofs.trusted;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Sources that have passed the gate: the path of each class, the type of each field, and every obligation. */
public record Program(Sources sources, Map<String, String> classes, Map<String, String> fields, Map<String, Method> methods) {
  /** The gate. It adds the lemmas on termination, and refuses whatever is not on our lists. */
  public static Program of(Sources sources) throws IOException {
    Refusal.unless(!sources.files().containsKey(Termination.PATH), Termination.PATH, "this name is kept for the gate");
    Program program = read(sources.with(Termination.PATH, Termination.source(read(sources))));
    program.methods.values().stream().filter(Method::isRecursive)
        .forEach(method -> method.calls.add("Termination." + Termination.lemma(method)));
    for (Method method : program.methods.values()) {
      List<String> others = method.calls.stream().filter(name -> !name.equals(method.name)).toList();
      Refusal.unless(!program.closure(others).contains(method.name), method.path, method.name + " is on a cycle of calls");
    }
    program.methods.values().forEach(method -> Refusal.unless(method.kind == Method.Kind.JAVA
        || !method.path.startsWith(Sources.CORE), method.path, "a model method belongs outside the core, which is not reworded"));
    return program;
  }

  private static Program read(Sources sources) throws IOException {
    Program program = new Program(sources, new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    List<JavaFileObject> files = new ArrayList<>();
    sources.files().forEach((path, text) -> {
      String name = Sources.className(path);
      Refusal.unless(path.matches("(" + Sources.CORE + "|specs/|proofs/\\w+/)\\w+\\.java") && Names.CLASS.fits(name)
          && program.classes.put(name, path) == null && ClassLoader.getSystemResource("java/lang/" + name + ".class") == null,
          path, "only classes with names of their own are allowed, directly in the proved folders");
      files.add(new SimpleJavaFileObject(URI.create("string:///" + path), JavaFileObject.Kind.SOURCE) {
        @Override
        public CharSequence getCharContent(boolean lenient) {
          return text;
        }
      });
    });
    var errors = new DiagnosticCollector<JavaFileObject>();
    var javac = (JavacTask) ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, errors, List.of("-proc:none", "-classpath", "none"), null, files);
    Iterable<? extends CompilationUnitTree> units = javac.parse();
    Refusal.unless(errors.getDiagnostics().isEmpty(), "javac", errors.getDiagnostics().toString());
    List<JavaGate> gates = new ArrayList<>();
    units.forEach(unit -> gates.add(new JavaGate(program, unit.getSourceFile().toUri().getPath().substring(1), unit,
        Trees.instance(javac).getSourcePositions())));
    program.methods.values().forEach(method -> Contracts.check(program, method));
    gates.forEach(JavaGate::checkBodies);
    javac.analyze();
    Refusal.unless(errors.getDiagnostics().isEmpty(), "javac", errors.getDiagnostics().toString());
    return program;
  }

  /** No class of the JDK is one, so nothing is boxed, and no string is made. */
  boolean isType(String name) {
    return name.matches("(boolean|int|long)(\\[]){0,2}") || classes.containsKey(name);
  }

  boolean isJmlType(String name) {
    return isType(name) || name.equals(Expression.BIGINT);
  }

  void add(Method method, String place) {
    Names.METHOD.require(method.name.substring(method.name.indexOf('.') + 1), place);
    Refusal.unless(methods.put(method.name, method) == null, place, method.name + " is overloaded");
  }

  /** A statement in specs may mention only specs, so that a reviewer need read nothing else. */
  void checkStated(Method method, Clause clause, String mentioned) {
    boolean proof = clause.keyword().equals("assert") || clause == method.body && method.kind == Method.Kind.LEMMA;
    Refusal.unless(proof || !method.path.startsWith(Sources.SPECS) || classes.get(mentioned).startsWith(Sources.SPECS),
        clause.comment().place(), "a statement in specs leans on " + mentioned + ", which is outside");
  }

  /** The sources with the text of each model method replaced. The core has none, so its files stay as they are. */
  Sources rewritten(BiFunction<Method, String, String> wording) {
    Sources copy = sources;
    for (Method method : methods.values().stream().filter(method -> method.kind != Method.Kind.JAVA)
        .sorted(Comparator.comparingInt(method -> -method.start)).toList()) {
      String text = copy.files().get(method.path);
      copy = copy.with(method.path, text.substring(0, method.start)
          + wording.apply(method, text.substring(method.start, method.end)) + text.substring(method.end));
    }
    return copy;
  }

  /** A result counts only if all that it rests on is closed by the same prover. */
  public Map<String, Result> supported(Map<String, Result> results) {
    Map<String, Result> counted = new HashMap<>(results);
    results.keySet().stream().filter(name -> results.get(name).isClosed()).forEach(name -> closure(List.of(name))
        .stream().filter(used -> !results.containsKey(used) || !results.get(used).isClosed()).findFirst()
        .ifPresent(used -> counted.put(name, new Result(Result.Status.UNSUPPORTED, "rests on " + used))));
    return counted;
  }

  /** These obligations, and all that they rest on. */
  public Set<String> closure(Collection<String> names) {
    List<String> todo = new ArrayList<>(names);
    Set<String> seen = new LinkedHashSet<>();
    for (int i = 0; i < todo.size(); i++) {
      if (seen.add(todo.get(i))) {
        todo.addAll(methods.get(todo.get(i)).calls);
      }
    }
    return seen;
  }
}
