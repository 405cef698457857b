package org.affineinv.proofs.search;

import de.uka.ilkd.key.java.JavaInfo;
import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import de.uka.ilkd.key.logic.op.IProgramMethod;
import de.uka.ilkd.key.logic.op.LogicVariable;
import de.uka.ilkd.key.logic.op.QuantifiableVariable;
import de.uka.ilkd.key.smt.newsmt2.DefinedSymbolsHandler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.affineinv.proofs.trusted.Key;
import org.affineinv.proofs.trusted.Method;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Sources;
import org.key_project.logic.Name;
import org.key_project.logic.sort.Sort;

/** Facts that a definition keeps its value across a call that only allocates. With them it can stay folded there. */
final class Frames {
  /** No proof carries these across a call. */
  private static final String UNNEEDED = "(Section.|SubgraphLemmas|PapiLemmas|WindowLemmas).*"
      + "|.*(haveSameWeights|matches(Graph|Pairs|Edges)|realizes|areVertices|areLongs)";

  private Frames() {}

  /** The definitions that have such a fact, each after those that it calls. */
  static Stream<Method> framed(Program program) {
    return program.methods().values().stream().filter(method -> Outlines.isLarge(method) && !method.name().matches(UNNEEDED))
        .filter(method -> !method.isStateless() && program.closure(List.of(method.name())).stream().map(program.methods()::get)
            .noneMatch(used -> used.isRecursive() && !used.isStateless()))
        .sorted(Comparator.comparingInt(method -> program.closure(List.of(method.name())).size()));
  }

  static Stream<Term> facts(Program program, Services services) {
    JavaInfo java = services.getJavaInfo();
    return framed(program).flatMap(method -> java.getAllProgramMethods(java.getKeYJavaType(
        Sources.PACKAGE + "." + Sources.className(method.path()))).stream()
        .filter(symbol -> Key.nameOf(symbol).equals(method.name()))).map(symbol -> fact(symbol, services));
  }

  private static Term fact(IProgramMethod symbol, Services services) {
    TermBuilder terms = services.getTermBuilder();
    Sort object = services.getJavaInfo().objectSort();
    List<QuantifiableVariable> variables = new ArrayList<>();
    symbol.argSorts().forEach(sort -> variables.add(new LogicVariable(new Name("x" + variables.size()), sort)));
    Term[] before = variables.stream().map(variable -> terms.var((LogicVariable) variable)).toArray(Term[]::new);
    LogicVariable rest = new LogicVariable(new Name("g"), before[0].sort());
    variables.add(rest);
    Term[] after = before.clone();
    after[0] = terms.anon(before[0], terms.empty(), terms.var(rest));
    Term exist = terms.and(Stream.of(before).filter(argument -> argument.sort().extendsTrans(object))
        .map(array -> terms.or(terms.equals(array, terms.NULL()), terms.created(before[0], array))).toList());
    return terms.all(variables, terms.imp(terms.and(terms.wellFormed(before[0]), exist),
        terms.equals(terms.label(terms.func(symbol, after), DefinedSymbolsHandler.TRIGGER_LABEL), terms.func(symbol, before))));
  }
}
