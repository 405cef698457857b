package org.affineinv.proofs.trusted;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.AbstractTermTransformer;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.logic.op.IfThenElse;
import de.uka.ilkd.key.logic.op.JFunction;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.logic.op.LogicVariable;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.logic.op.ProgramVariable;
import de.uka.ilkd.key.logic.op.Quantifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.key_project.logic.sort.Sort;

/**
 * KeY's formulas in SMT-LIB. Logic and integer arithmetic map to their namesakes, and every other symbol is
 * uninterpreted. The audit guide lists the few facts that are built in; all else about heaps KeY proves first.
 * KeY's own translation boxes every integer, which sends a solver into matching loops on these proofs.
 */
public final class Translation {
  private static final String SORTS =
      "(set-logic UFNIA) (declare-sort Ref 0) (declare-sort Heap 0) (declare-sort LocSet 0) (declare-sort Any 0)\n";
  private static final String FIELD = "Int Int";
  private static final Map<Operator, String> LOGIC = Map.of(Junctor.TRUE, "true", Junctor.FALSE, "false",
      Junctor.NOT, "not", Junctor.AND, "and", Junctor.OR, "or", Junctor.IMP, "=>", Equality.EQV, "=",
      Equality.EQUALS, "=", IfThenElse.IF_THEN_ELSE, "ite");
  private static final Map<String, String> THEORY = Map.ofEntries(Map.entry("add", "+"), Map.entry("sub", "-"),
      Map.entry("neg", "-"), Map.entry("mul", "*"), Map.entry("div", "div"), Map.entry("mod", "mod"),
      Map.entry("lt", "<"), Map.entry("leq", "<="), Map.entry("gt", ">"), Map.entry("geq", ">="),
      Map.entry("TRUE", "true"), Map.entry("FALSE", "false"));

  private final Services services;
  private final Program program;
  private final Searcher searcher;
  private final Map<String, String> declarations = new LinkedHashMap<>();
  private final Map<String, Integer> fields = new HashMap<>();
  private final Map<String, Operator> symbols = new HashMap<>();
  private final Map<Operator, String> variables = new IdentityHashMap<>();
  private final StringBuilder assertions = new StringBuilder();
  private String facts = "";

  Translation(Services services, Program program, Searcher searcher) {
    this.services = services;
    this.program = program;
    this.searcher = searcher;
  }

  /** Goes on from the assertions of another translation, which must have no program variable. */
  Translation(Services services, Translation base) {
    this(services, base.program, base.searcher);
    declarations.putAll(base.declarations);
    fields.putAll(base.fields);
    facts = base.assertions.toString();
  }

  /** Asserts a formula or its negation. One that still has a program in it is left out, which only weakens. */
  void add(Term formula, boolean holds) {
    if (!formula.containsJavaBlockRecursive()) {
      String text = translate(formula);
      assertions.append("(assert ").append(holds ? text : "(not " + text + ")").append(")\n");
    }
  }

  /** The goal's own assertions. */
  public String assertions() {
    return assertions.toString();
  }

  /** The whole problem, with the facts that are wanted. */
  public String text(Predicate<String> wanted) {
    StringBuilder text = new StringBuilder(SORTS).append(String.join("", declarations.values()));
    facts.lines().filter(wanted).forEach(fact -> text.append(fact).append('\n'));
    return text.append(assertions).toString();
  }

  private String translate(Term term) {
    Operator op = term.op();
    if (op instanceof Quantifier) {
      return quantifier(term);
    }
    if (op == services.getTypeConverter().getIntegerLDT().getNumberSymbol()) {
      return AbstractTermTransformer.convertToDecimalString(term, services).replaceAll("-(.*)", "(- $1)");
    }
    if (sort(term.sort()).equals(FIELD)) {
      return String.join(" ", field(term));
    }
    if (op == Equality.EQUALS && sort(term.sub(0).sort()).equals(FIELD)) {
      List<String> left = field(term.sub(0));
      List<String> right = field(term.sub(1));
      return "(and (= %s %s) (= %s %s))".formatted(left.get(0), right.get(0), left.get(1), right.get(1));
    }
    if (op instanceof LogicVariable) {
      return variable(op);
    }
    boolean function = op instanceof JFunction && term.boundVars().isEmpty();
    List<Term> arguments = term.subs().toList();
    if (LOGIC.containsKey(op) || function && THEORY.containsKey(op.name().toString())) {
      return apply(LOGIC.getOrDefault(op, THEORY.get(op.name().toString())), arguments);
    }
    if (!function && !(op instanceof ProgramVariable)) {
      throw new Refusal("No translation for " + term);
    }
    // A model method may be spelt like one of KeY's own symbols, such as Outcome::select.
    Method method = op instanceof IObserverFunction ? program.methods().get(Key.nameOf(op)) : null;
    if (method != null && method.isStateless()) {
      arguments = arguments.subList(1, arguments.size());
    }
    String name = function ? op.name().toString() : variable(op);
    Refusal.unless(symbols.computeIfAbsent(name, unused -> op) == op, name, "two of KeY's symbols have this name");
    String symbol = declare(name, arguments.stream().map(a -> sort(a.sort())).toList(), sort(term.sort()));
    if (arguments.isEmpty() && sort(term.sort()).equals("Ref")) {
      declarations.putIfAbsent("sort of " + symbol, "(assert " + instance(symbol, term.sort()) + ")\n");
    }
    return apply(symbol, arguments);
  }

  /** A field is two integers: (0, i) for index i of an array, and (k, 0) for the k-th name. */
  private List<String> field(Term term) {
    if (term.op() == services.getTypeConverter().getHeapLDT().getArr()) {
      return List.of("0", translate(term.sub(0)));
    }
    if (term.op() instanceof JFunction function && function.isUnique() && term.arity() == 0) {
      return List.of(fields.computeIfAbsent(function.name().toString(), name -> fields.size() + 1).toString(), "0");
    }
    if (term.arity() > 0) {
      throw new Refusal("No translation for the field " + term);
    }
    return Stream.of(".kind", ".index").map(part -> variable(term.op()) + part)
        .map(name -> term.op() instanceof LogicVariable ? name : declare(name, List.of(), "Int")).toList();
  }

  private String apply(String symbol, List<Term> arguments) {
    return arguments.isEmpty() ? symbol
        : "(" + symbol + " " + String.join(" ", arguments.stream().map(this::translate).toList()) + ")";
  }

  /** A symbol of KeY that takes several sorts becomes one symbol for each. */
  private String declare(String name, List<String> from, String to) {
    String symbol = "|" + name + " " + String.join(" ", from) + "|";
    declarations.putIfAbsent(symbol, "(declare-fun " + symbol + " (" + String.join(" ", from) + ") " + to + ")\n");
    return symbol;
  }

  private String instance(String value, Sort sort) {
    return sort.equals(services.getJavaInfo().objectSort()) ? "true"
        : "(" + declare(sort.name() + "::instance", List.of("Ref"), "Bool") + " " + value + ")";
  }

  private String variable(Operator op) {
    return variables.computeIfAbsent(op, v -> v.name().toString().replaceAll("\\W", "_") + "!" + variables.size());
  }

  private String quantifier(Term term) {
    List<String> binders = new ArrayList<>();
    List<String> guards = new ArrayList<>(List.of("true"));
    Term body = term;
    for (; body.op() == term.op(); body = body.sub(0)) {
      for (var name : body.boundVars()) {
        binders.add((sort(name.sort()).equals(FIELD) ? "(%1$s.kind Int) (%1$s.index Int)" : "(%s %s)")
            .formatted(variable(name), sort(name.sort())));
        if (sort(name.sort()).equals("Ref")) {
          guards.add(instance(variable(name), name.sort()));
        }
      }
    }
    boolean all = term.op() == Quantifier.ALL;
    String matrix = "(" + (all ? "=>" : "and") + " " + String.join(" ", guards) + " " + translate(body) + ")";
    String patterns = String.join("", searcher.triggers(term, body).stream()
        .map(terms -> " :pattern (" + String.join(" ", terms.stream().map(this::translate).toList()) + ")").toList());
    return "(" + (all ? "forall" : "exists") + " (" + String.join(" ", binders) + ") "
        + (patterns.isEmpty() ? matrix : "(! " + matrix + patterns + ")") + ")";
  }

  private String sort(Sort sort) {
    String name = sort.name().toString();
    return switch (name) {
      case "int" -> "Int";
      case "boolean", "Formula" -> "Bool";
      case "Heap", "LocSet" -> name;
      case "Field" -> FIELD;
      case "any" -> "Any";
      default -> {
        if (!sort.extendsTrans(services.getJavaInfo().objectSort())) {
          throw new Refusal("No translation for the sort " + name);
        }
        yield "Ref";
      }
    };
  }
}
