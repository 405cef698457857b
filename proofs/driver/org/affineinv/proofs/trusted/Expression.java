package org.affineinv.proofs.trusted;

import java.util.List;
import java.util.stream.Stream;

/** A JML expression with its type. The operator of a call is "call", and of a variable or literal "". */
record Expression(String operator, String name, String type, List<Expression> parts) {
  static final String BIGINT = "\\bigint";
  static final List<String> NUMBERS = List.of("int", "long", BIGINT);

  /** Whether it can stand for the type with no loss. KeY does not check this, and takes an int to be in range. */
  boolean fits(String wanted) {
    return type.equals(wanted) || NUMBERS.contains(type) && NUMBERS.indexOf(type) < NUMBERS.indexOf(wanted)
        || type.equals("null") && !NUMBERS.contains(wanted) && !wanted.equals("boolean");
  }

  Stream<String> calls() {
    return Stream.concat(operator.equals("call") ? Stream.of(name) : Stream.of(), parts.stream().flatMap(Expression::calls));
  }

  /** As JML, with all its parentheses and qualified names. */
  @Override
  public String toString() {
    List<String> texts = parts.stream().map(Expression::toString).toList();
    return switch (operator) {
      case "" -> name;
      case "call" -> name + "(" + String.join(", ", texts) + ")";
      case "." -> texts.get(0) + "." + name;
      case "[" -> texts.get(0) + "[" + texts.get(1) + "]";
      case "?" -> "(%s ? %s : %s)".formatted(texts.toArray());
      case "prefix" -> "(" + name + "(" + texts.get(0) + "))";
      case "quantifier" -> "(" + name + "; " + String.join("; ", texts) + ")";
      default -> "(" + String.join(" " + operator + " ", texts) + ")";
    };
  }
}
