package org.affineinv.proofs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what the provers would pass over in silence. */
final class Audit {
  private static final Map<String, String> FORBIDDEN = Map.of(
      "\\b(assume|axiom|\\w+_free(?<!heap_free)|skipesc|nowarn|diverges|halt|havoc|native|abstract)\\b",
      "takes something on trust",
      "\\b(invariant|represents|initially|constraint|behaviou?r|exceptional_behavior|signals|\\w+_math)\\b",
      "is JML that this project does not use",
      "\\bmodel\\s[^{;]*;", "is a model method or field with no body",
      "\\bimport\\b|\\bjava\\.", "uses a library",
      "(//|/\\*)(?![+-]KeY@)([+-]\\w+)+@", "is marked for an unknown tool");
  private static final Pattern MISTYPED = Pattern.compile("(//|/\\*+)\\s*([+-]\\w+)?(?<=\\s)@|/\\*\\*@");
  private static final Pattern ONE_TOOL = Pattern.compile("(?s)//([+-])KeY@([^\n]*)|/\\*([+-])KeY@(.*?)@\\*/");

  /** What one tool may be told alone: frames, measures and hints. No requires or ensures, so contracts agree. */
  private static final Pattern PRIVATE = Pattern.compile(
      " (assignable \\\\(strictly_)?nothing|(loop_writes|measured_by) [^;]*);"
          + "|(?s: (assert|loop_invariant) (?!.*(requires|ensures)).*)");

  /** A frame that OpenJML sees, up to the brace that opens its loop. */
  private static final Pattern LOOP_FRAME = Pattern.compile("(?<!\\+KeY@ )\\bloop_writes\\b([^;]*);[^{]*\\{");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(\\w+)\\s*(?:(?:[-+*/%&|^]|<<|>>>?)?=(?!=)|\\+\\+|--)|(?:\\+\\+|--)(\\w+)");

  private Audit() {}

  /** The complaints, none if all is well. */
  static List<String> of(Sources sources, List<String> obligations) {
    List<String> complaints = new ArrayList<>();
    sources.files().forEach((path, text) -> checkFile(path, text, complaints));
    Map<String, Method> methods = sources.methods();
    methods.values().forEach(method -> checkContract(method, complaints));
    circular(methods).stream().filter(name -> !Method.isCanary(name))
        .forEach(name -> complaints.add(name + " recurs other than by its last parameter that counts down, less 1"));
    Set<String> unlisted = new TreeSet<>(methods.keySet());
    obligations.stream().filter(name -> !unlisted.remove(name))
        .forEach(name -> complaints.add(name + " is in proofs/obligations.txt, but not in the sources"));
    unlisted.forEach(name -> complaints.add(name + " is not in proofs/obligations.txt"));
    return complaints;
  }

  private static void checkFile(String path, String text, List<String> complaints) {
    FORBIDDEN.forEach((pattern, reason) -> Pattern.compile(pattern).matcher(Sources.withoutProse(text)).results()
        .forEach(m -> complaints.add(path + ": '" + m.group() + "' " + reason)));
    if (MISTYPED.matcher(text).find()) {
      complaints.add(path + ": a space or a star before @ makes JML a plain comment");
    }
    if (!Twins.refresh(text).equals(text)) {
      complaints.add(path + ": OpenJML's copy of a definition differs; run mvn -Pproofs verify -Dproofs=twins");
    }
    Matcher marked = ONE_TOOL.matcher(Twins.strip(text));
    while (marked.find()) {
      String clause = marked.group(2) == null ? marked.group(4) : marked.group(2);
      boolean twinned = Twins.isDefinition(marked.group()) && !Twins.strip(text).equals(text);
      if (!twinned && !PRIVATE.matcher(clause).matches()) {
        complaints.add(path + ": only one tool would see '" + clause.strip() + "'");
      }
    }
  }

  private static void checkContract(Method method, List<String> complaints) {
    if (method.kind() == Method.Kind.DEFINITION) {
      return;
    }
    List<String> needed = method.kind() == Method.Kind.LEMMA
        ? List.of("normal_behavior", "ensures \\result") : List.of("normal_behavior", "ensures", "assignable");
    needed.stream().filter(word -> !method.contract().contains(word))
        .forEach(word -> complaints.add(method.name() + " has no contract with " + word));
    if (count("\\b(for|while)\\s*\\(", method.body()) != count("\\bdecreases\\b", method.body())) {
      complaints.add(method.name() + " has a loop with no decreases clause");
    }
    checkLoopFrames(method, complaints);
  }

  /** OpenJML takes a variable that a loop's frame leaves out for a constant. KeY ignores variables in frames. */
  private static void checkLoopFrames(Method method, List<String> complaints) {
    for (Matcher frame = LOOP_FRAME.matcher(method.body()); frame.find(); ) {
      String loop = method.body().substring(frame.end(1), Sources.closingBrace(method.body(), frame.end()));
      List<String> listed = List.of(frame.group(1).strip().split("\\s*,\\s*"));
      ASSIGNMENT.matcher(loop).results().map(m -> m.group(1) == null ? m.group(2) : m.group(1))
          .filter(name -> !listed.contains(name) && count("[\\w\\]] " + name + " = ", loop) == 0)
          .forEach(name -> complaints.add(method.name() + " has a loop that assigns " + name + " outside its loop_writes"));
    }
  }

  private static long count(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().count();
  }

  /**
   * The methods whose recursion might not end. OpenJML never checks this, and KeY does not for definitions or across
   * lemmas. Allowed is a model method that tests a parameter against its base, and calls itself with that less 1.
   */
  static Set<String> circular(Map<String, Method> methods) {
    Set<String> circular = new TreeSet<>();
    for (Method method : methods.values()) {
      if (method.isRecursive() && !countsDown(method) || isOnLongerCycle(method, methods)) {
        circular.add(method.name());
      }
    }
    return circular;
  }

  private static boolean countsDown(Method method) {
    Matcher base = Pattern.compile("\\b(\\w+) (== [01]\\s+\\|\\||<= 0 \\?)").matcher(method.body());
    if (!method.isModel() || !base.find()) {
      return false;
    }
    String counter = base.group(1);
    List<String> smaller = method.parameters().stream().map(p -> p.equals(counter) ? p + " - 1" : p).toList();
    String name = method.name().substring(method.name().indexOf('.') + 1);
    String rest = method.body().substring(0, base.end())
        + method.body().substring(base.end()).replace(name + "(" + String.join(", ", smaller) + ")", "");
    // From below its base a counter would never come back, unless the test is <= or the contract keeps it above.
    boolean above = base.group(2).startsWith("<=") || method.contract().contains(base.group(2).charAt(3) + " <= " + counter);
    return above && method.parameters().contains(counter) && !method.namedIn(rest).contains(method.name());
  }

  private static boolean isOnLongerCycle(Method start, Map<String, Method> methods) {
    Set<String> seen = new HashSet<>(Set.of(start.name()));
    Deque<Method> todo = new ArrayDeque<>(List.of(start));
    while (!todo.isEmpty()) {
      Method method = todo.pop();
      Set<String> next = method.namedIn(method.body());
      Set<String> stated = method.namedIn(method.contract());
      if (stated.contains(start.name()) || method != start && next.contains(start.name())) {
        return true;
      }
      next.addAll(stated);
      next.stream().filter(name -> methods.containsKey(name) && seen.add(name)).map(methods::get).forEach(todo::add);
    }
    return false;
  }
}
