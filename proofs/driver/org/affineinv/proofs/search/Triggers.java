package org.affineinv.proofs.search;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.JFunction;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.smt.newsmt2.DefinedSymbolsHandler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where the solver instantiates a quantifier: at the terms that a fact marks, or at reads and calls of its variables. */
final class Triggers {
  private static final Set<String> ARITHMETIC = Set.of("add", "sub", "neg", "mul", "div", "mod", "lt", "leq", "gt", "geq");

  /** For a quantifier with no marks: the solver's choice, the least terms with all the variables, or smaller ones too. */
  enum Choice { NONE, WHOLE, PARTS }

  Choice choice = Choice.NONE;

  List<List<Term>> of(Term quantifier, Term body) {
    List<Term> marked = subterms(body).filter(term -> term.containsLabel(DefinedSymbolsHandler.TRIGGER_LABEL)).toList();
    if (!marked.isEmpty() || choice == Choice.NONE) {
      return marked.isEmpty() ? List.of() : List.of(marked);
    }
    Set<Operator> bound = new HashSet<>();
    for (Term binder = quantifier; binder != body; binder = binder.sub(0)) {
      binder.boundVars().forEach(bound::add);
    }
    // A lemma's call occurs nowhere else, so it would never match.
    List<Term> candidates = subterms(body).filter(term -> term.arity() > 0
        && !term.op().name().toString().matches("arr|.*(Lemmas|Uniqueness)::(?!count|below).*")
        && !variables(term, bound).isEmpty() && isMatchable(term, bound)
        && term.freeVars().stream().allMatch(body.freeVars()::contains)).distinct().toList();
    // A term is no better than a part of it that has the same variables.
    List<Term> least = candidates.stream().filter(term -> subterms(term).skip(1).filter(candidates::contains)
        .noneMatch(part -> variables(part, bound).equals(variables(term, bound))))
        .sorted(Comparator.comparingInt(term -> -variables(term, bound).size())).toList();
    List<List<Term>> whole = least.stream().filter(term -> variables(term, bound).equals(bound)).map(List::of).toList();
    List<Term> parts = least.stream().filter(term -> !variables(term, bound).equals(bound)).toList();
    if (choice == Choice.WHOLE) {
      return whole.isEmpty() ? cover(parts, bound) : whole;
    }
    return Stream.concat(whole.stream(), cover(parts, bound).stream()).toList();
  }

  /** Several terms that have all the variables between them, or nothing. */
  private static List<List<Term>> cover(List<Term> terms, Set<Operator> bound) {
    Set<Operator> missing = new HashSet<>(bound);
    List<Term> chosen = new ArrayList<>();
    terms.stream().filter(term -> missing.removeAll(variables(term, bound))).forEachOrdered(chosen::add);
    return missing.isEmpty() ? List.of(chosen) : List.of();
  }

  private static boolean isMatchable(Term term, Set<Operator> bound) {
    return term.arity() == 0 || variables(term, bound).isEmpty() || term.op() instanceof JFunction
        && !ARITHMETIC.contains(term.op().name().toString()) && term.subs().stream().allMatch(part -> isMatchable(part, bound));
  }

  private static Set<Operator> variables(Term term, Set<Operator> bound) {
    Set<Operator> variables = new HashSet<>(term.freeVars().toSet());
    variables.retainAll(bound);
    return variables;
  }

  static Stream<Term> subterms(Term term) {
    return Stream.concat(Stream.of(term), term.subs().stream().flatMap(Triggers::subterms));
  }
}
