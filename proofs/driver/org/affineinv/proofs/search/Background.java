package org.affineinv.proofs.search;

import java.util.ArrayList;
import java.util.List;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Sources;

/** What the solver is told with every goal. KeY proves each of these from its own rules first, with no solver. */
final class Background {
  private static final String PAPER = "org.affineinv.core.Paper";
  private static final String OBJECT = "java.lang.Object";
  private static final String CREATED = OBJECT + "::<created>";
  private static final List<String> ARRAYS = List.of("int[]", "long[]", "boolean[]", "long[][]", "boolean[][]");
  private static final List<String> FIELD_TYPES = List.of("Fault", "Refutation");
  private static final String HEAP = "Heap h, " + OBJECT + " o, Field f";
  private static final String PLACE = OBJECT + " o, Field f";

  private Background() {}

  /** The facts, in KeY's syntax. */
  static List<String> facts(Program program) {
    List<String> facts = new ArrayList<>();
    facts.add(all("int x, int n", "(" + PAPER + ".within(x, n)) = TRUE <-> 0 <= x & x < n"));
    facts.add(all("int x, int n", "(" + PAPER + ".vertex(x, n)) = (" + PAPER + ".residue(x - 1, n))"));
    if (program.methods().containsKey("Section2.areParts")) {
      facts.add(all("int m, int r, int a, int b, int c", "(org.affineinv.core.Section2.areParts(m, r, a, b, c)) = TRUE"
          + " <-> m >= 0 & r >= 0 & (a < c -> m > 0) & (c < b -> r > 0)"));
    }
    facts.add(all(OBJECT + " o", "length(o)<<Trigger>> >= 0"));
    for (String sort : List.of("int", "boolean", "any")) {
      addReads(facts, sort);
    }
    List<String> references = new ArrayList<>(ARRAYS);
    FIELD_TYPES.stream().filter(program.classes()::containsKey).forEach(name -> references.add(Sources.PACKAGE + "." + name));
    for (int i = 0; i < references.size(); i++) {
      String sort = references.get(i);
      String read = sort + "::select(h, o, f)";
      addReads(facts, sort);
      facts.add(sort + "::instance(null) = TRUE");
      facts.add(all(HEAP, sort + "::instance(" + read + "<<Trigger>>) = TRUE"));
      facts.add(all(HEAP, "wellFormed(h) -> %1$s<<Trigger>> = null | boolean::select(h, %1$s, %2$s) = TRUE"
          .formatted(read, CREATED)));
      references.subList(0, i).forEach(other -> facts.add(all(OBJECT + " x",
          sort + "::instance(x)<<Trigger>> = TRUE & " + other + "::instance(x) = TRUE -> x = null")));
    }
    facts.add(all("Heap h, LocSet s, Heap g", "wellFormed(h) & wellFormed(g) -> wellFormed(anon(h, s, g))<<Trigger>>"));
    addMembership(facts);
    return facts;
  }

  /** A read of the given sort, after each kind of change to the heap. */
  private static void addReads(List<String> facts, String sort) {
    String before = sort + "::select(h, o, f)";
    String after = sort + "::select(%s, o, f)<<Trigger>>";
    String store = after.formatted("store(h, p, e, v)");
    String fill = after.formatted("memset(h, s, v)");
    for (String value : List.of("int", "boolean", OBJECT)) {
      facts.add(all(HEAP + ", " + OBJECT + " p, Field e, " + value + " v",
          "o = p & f = e & f != " + CREATED + " | " + store + " = " + before));
      facts.add(all(HEAP + ", LocSet s, " + value + " v",
          "elementOf(o, f, s) & f != " + CREATED + " | " + fill + " = " + before));
    }
    if (!sort.equals("any")) {
      facts.add(all(HEAP + ", " + OBJECT + " p, Field e, " + sort + " v",
          "o = p & f = e & f != " + CREATED + " -> " + store + " = v"));
      facts.add(all(HEAP + ", LocSet s, " + sort + " v",
          "elementOf(o, f, s) & f != " + CREATED + " -> " + fill + " = v"));
    }
    String either = " = \\if (elementOf(o, f, s) & f != " + CREATED + " | o != null & !boolean::select(h, o, " + CREATED
        + ") = TRUE) \\then (" + sort + "::select(g, o, f)) \\else (" + before + "%s)";
    facts.add(all(HEAP + ", LocSet s, Heap g", after.formatted("anon(h, s, g)") + either.formatted("")));
    // Again, set off by a read from before the change, so that a witness found there is tried afterwards too.
    for (String value : sort.equals("int") ? List.of("int", "boolean") : List.<String>of()) {
      facts.add(all(HEAP + ", " + OBJECT + " p, int i, " + value + " v",
          "o = p & f = arr(i) | int::select(store(h, p, arr(i), v)<<Trigger>>, o, f) = " + before + "<<Trigger>>"));
    }
    facts.add(all(HEAP + ", LocSet s, Heap g",
        sort + "::select(anon(h, s, g)<<Trigger>>, o, f)" + either.formatted("<<Trigger>>")));
    String made = "o = p & o != null & f = " + CREATED;
    String create = after.formatted("create(h, p)");
    facts.add(all(HEAP + ", " + OBJECT + " p", made + " | " + create + " = " + before));
    if (sort.equals("boolean")) {
      facts.add(all(HEAP + ", " + OBJECT + " p", made + " -> " + create + " = TRUE"));
    }
  }

  private static void addMembership(List<String> facts) {
    String in = "elementOf(o, f, %s)<<Trigger>> <-> ";
    facts.add(all(PLACE, in.formatted("empty") + "false"));
    facts.add(all(PLACE + ", LocSet s, LocSet u",
        in.formatted("union(s, u)") + "elementOf(o, f, s) | elementOf(o, f, u)"));
    facts.add(all(PLACE + ", " + OBJECT + " p", in.formatted("allFields(p)") + "o = p"));
    facts.add(all(PLACE + ", " + OBJECT + " p, Field e", in.formatted("singleton(p, e)") + "o = p & f = e"));
    facts.add(all(PLACE + ", " + OBJECT + " p, int a, int b", "elementOf(o, f, arrayRange(p, a, b))<<Trigger>> -> o = p"));
    facts.add(all(OBJECT + " o, int i, " + OBJECT + " p, int a, int b",
        "elementOf(o, arr(i), arrayRange(p, a, b))<<Trigger>> <-> o = p & a <= i & i <= b"));
  }

  private static String all(String variables, String body) {
    return "\\forall " + variables.replace(", ", "; \\forall ") + "; (" + body + ")";
  }
}
