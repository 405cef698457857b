package org.affineinv.proofs.trusted;

import static org.affineinv.proofs.trusted.Expression.BIGINT;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** The JML expressions that are allowed. It types a parse tree of KeY's, and refuses every shape that is not listed. */
record JmlGate(Program program, Method method, Clause clause, Map<String, String> scope) {
  private static final String BOOLEAN = "boolean";

  /** Checks a clause, and notes its calls in the method. */
  Expression check(String type) {
    Expression whole = typed(clause.tree(), type);
    boolean proof = clause.keyword().equals("assert") || clause.keyword().equals("return") && method.kind == Method.Kind.LEMMA;
    for (String name : whole.calls().toList()) {
      Method callee = program.methods().get(name);
      require(callee.kind == Method.Kind.DEFINITION || proof && callee.kind == Method.Kind.LEMMA,
          "calls " + name + ", but JML may call only definitions, and lemmas in a proof");
      require(callee != method || clause.keyword().equals("return"), "calls its own method, which is a cycle");
      method.calls.add(name);
    }
    return whole;
  }

  private Expression typed(ParseTree tree, String type) {
    Expression expression = read(tree);
    require(expression.fits(type), "has " + Clause.text(tree) + " of type " + expression.type() + " for " + type);
    return expression;
  }

  private Expression read(ParseTree tree) {
    List<ParseTree> parts = Clause.parts(tree);
    String shape = Clause.shape(tree).replaceAll("^- \\d+L?$", "- _");
    if (parts.isEmpty()) {
      return word(tree.getText());
    } else if (Clause.rule(tree).equals("Postfixexpr")) {
      return postfix(parts);
    } else if (shape.matches("_(( && _)+|( \\|\\| _)+| ==> _| <==> _|( [-+] _)+|( [*/%] _)+| ([<>]=?|[=!]=) _)")) {
      Expression left = read(parts.get(0));
      for (int i = 1; i < parts.size(); i += 2) {
        left = binary(parts.get(i).getText(), left, read(parts.get(i + 1)));
      }
      return left;
    }
    return switch (shape) {
      case "( _ )" -> read(parts.get(1));
      case "! _" -> prefix("!", BOOLEAN, typed(parts.get(1), BOOLEAN));
      case "- _" -> prefix("-", BIGINT, typed(parts.get(1), BIGINT));
      case "( _ ) _" -> {
        String type = parts.get(1).getText();
        require(program.isJmlType(type), "casts to " + type + ", which is not a type that we allow");
        yield prefix("(" + type + ")", type, typed(parts.get(3), type));
      }
      case "_ ? _ : _" -> new Expression("?", "", BIGINT,
          List.of(typed(parts.get(0), BOOLEAN), typed(parts.get(2), BIGINT), typed(parts.get(4), BIGINT)));
      case "\\fresh ( _ )" -> {
        require(clause.keyword().equals("ensures") && method.kind == Method.Kind.JAVA, "cannot have \\fresh");
        yield prefix("\\fresh", BOOLEAN, read(parts.get(2)));
      }
      case "( _ _ ; _ )", "( _ _ ; _ ; _ )" -> quantifier(parts);
      default -> throw refusal("has " + Clause.text(tree) + ", which is not JML that we allow");
    };
  }

  private Expression word(String word) {
    String type = scope.get(word);
    if (word.matches("(0|[1-9]\\d*)L?") && new BigInteger(word.replace("L", "")).bitLength() < (word.endsWith("L") ? 64 : 32)) {
      type = word.endsWith("L") ? "long" : "int";
    } else if (word.matches("true|false|null")) {
      // In KeY's logic null has entries, which are on the heap.
      require(!word.equals("null") || !method.isStateless(), "has null, though it takes only numbers");
      type = word.equals("null") ? word : BOOLEAN;
    } else if (word.equals("\\result") && clause.keyword().equals("ensures")) {
      type = method.type;
    } else if (!scope.containsKey(word)) {
      return constant(method.owner(), word);
    }
    return new Expression("", word, type, List.of());
  }

  private Expression constant(String owner, String name) {
    String type = program.fields().get(owner + "." + name);
    require(type != null && Names.CONSTANT.fits(name), "has " + name + ", which is not a name or a literal that we allow");
    program.checkStated(method, clause, owner);
    return new Expression("", owner + "." + name, type, List.of());
  }

  private Expression binary(String operator, Expression left, Expression right) {
    boolean logical = operator.matches("&&|\\|\\||<?==>");
    String operands = logical ? BOOLEAN : BIGINT;
    require(left.fits(operands) && right.fits(operands)
        || operator.matches("[=!]=") && (left.fits(right.type()) || right.fits(left.type())),
        "has " + operator + " on " + left.type() + " and " + right.type());
    return new Expression(operator, "", operator.matches("[-+*/%]") ? BIGINT : BOOLEAN, List.of(left, right));
  }

  private static Expression prefix(String name, String type, Expression operand) {
    return new Expression("prefix", name, type, List.of(operand));
  }

  private Expression postfix(List<ParseTree> parts) {
    String head = parts.get(0).getText();
    String first = Clause.shape(parts.get(1));
    List<ParseTree> inner = Clause.parts(parts.get(1));
    boolean qualified = head.matches("[A-Z][a-z]\\w*");
    Expression value;
    if (first.matches(qualified ? "\\. \\w+ \\( (_ )?\\)" : "\\( (_ )?\\)")) {
      value = call(qualified ? head + "." + inner.get(1).getText() : method.owner() + "." + head,
          first.endsWith("( )") ? null : inner.get(inner.size() - 2));
    } else {
      value = qualified ? constant(head, parts.get(1).getText().substring(1)) : suffix(read(parts.get(0)), parts.get(1));
    }
    for (ParseTree suffix : parts.subList(2, parts.size())) {
      value = suffix(value, suffix);
    }
    return value;
  }

  private Expression suffix(Expression value, ParseTree suffix) {
    boolean array = value.type().endsWith("[]");
    if (array && Clause.shape(suffix).equals("[ _ ]")) {
      return new Expression("[", "", value.type().replaceFirst("\\[]", ""),
          List.of(value, typed(Clause.parts(suffix).get(1), BIGINT)));
    }
    String type = array && suffix.getText().equals(".length") ? "int" : program.fields().get(value.type() + suffix.getText());
    require(type != null, "has " + suffix.getText() + " after a " + value.type());
    if (!array) {
      program.checkStated(method, clause, value.type());
    }
    return new Expression(".", suffix.getText().substring(1), type, List.of(value));
  }

  private Expression call(String name, @Nullable ParseTree list) {
    Method callee = program.methods().get(name);
    require(callee != null, "calls " + name + ", which is not among the proved sources");
    program.checkStated(method, clause, callee.owner());
    List<String> types = List.copyOf(callee.parameters.values());
    require((list == null ? 0 : (list.getChildCount() + 1) / 2) == types.size(), "has the wrong number of arguments for " + name);
    List<Expression> arguments = new ArrayList<>();
    types.forEach(type -> arguments.add(typed(list.getChild(2 * arguments.size()), type)));
    return new Expression("call", name, callee.type, arguments);
  }

  private Expression quantifier(List<ParseTree> parts) {
    String heading = parts.get(1).getText() + " " + Clause.text(parts.get(2));
    require(heading.matches("\\\\(forall|exists) (int|\\\\bigint) \\w+(, \\w+)*"), "has " + heading + ", which we do not allow");
    Map<String, String> inner = new HashMap<>(scope);
    List<String> words = List.of(heading.split(",? "));
    for (String name : words.subList(2, words.size())) {
      JavaGate.declare(inner, Names.QUANTIFIED, name, BIGINT, clause.comment().place());
    }
    JmlGate gate = new JmlGate(program, method, clause, inner);
    List<Expression> formulas = new ArrayList<>();
    for (int i = 4; i < parts.size(); i += 2) {
      formulas.add(gate.typed(parts.get(i), BOOLEAN));
    }
    if (words.get(1).equals("int") && method.path.startsWith(Sources.SPECS)) {
      List<String> names = words.subList(2, words.size());
      names.forEach(name -> require(formulas.size() == 2
          && bounds(formulas.get(0), name, names.subList(0, names.indexOf(name)), 1)
          && bounds(formulas.get(0), name, names.subList(names.indexOf(name) + 1, names.size()), 0),
          "must bound " + name + " by ints, since OpenJML lets a quantified int range over all integers"));
    }
    return new Expression("quantifier", heading, BOOLEAN, formulas);
  }

  /** Whether a conjunct compares the variable, on the given side, with an int or with one of the other variables. */
  private static boolean bounds(Expression range, String name, List<String> others, int side) {
    if (range.operator().equals("&&")) {
      return range.parts().stream().anyMatch(part -> bounds(part, name, others, side));
    }
    return range.operator().matches("<=?") && range.parts().get(side).toString().equals(name)
        && (range.parts().get(1 - side).fits("int") || others.contains(range.parts().get(1 - side).toString()));
  }

  private void require(boolean fine, String cause) {
    if (!fine) {
      throw refusal(cause);
    }
  }

  private Refusal refusal(String cause) {
    return new Refusal(clause.comment().place() + ": the " + clause.keyword() + " of " + method.name + " " + cause);
  }
}
