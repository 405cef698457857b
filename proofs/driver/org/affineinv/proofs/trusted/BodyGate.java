package org.affineinv.proofs.trusted;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statements and expressions that are allowed in a Java method. It refuses every kind that is not listed. */
final class BodyGate {
  private static final String LOOP = "(loop_invariant )+decreases \\+KeYloop_writes ";

  private final JavaGate file;
  private final Method method;

  /** What the code so far writes: x, x[*] or x.field. */
  private final List<String> writes = new ArrayList<>();

  BodyGate(JavaGate file, Method method) {
    this.file = file;
    this.method = method;
  }

  void block(StatementTree tree, Map<String, String> outer) {
    file.require(tree instanceof BlockTree, tree, "a branch or a loop needs braces");
    Map<String, String> scope = new HashMap<>(outer);
    for (StatementTree statement : ((BlockTree) tree).getStatements()) {
      boolean loop = statement instanceof ForLoopTree || statement instanceof WhileLoopTree;
      List<Clause> clauses = hints(file.start(statement), scope, loop ? LOOP : "");
      if (loop) {
        loop(statement, clauses, new HashMap<>(scope));
      } else {
        statement(statement, scope);
      }
    }
    hints(file.end(tree) - 1, scope, "");
  }

  /** Checks the assertions before a place, and returns the clauses of a loop. A prover proves each assertion that it sees. */
  private List<Clause> hints(int offset, Map<String, String> scope, String rest) {
    List<Clause> clauses = Clause.parse(file.comments.before(offset), true);
    Refusal.unless(Contracts.outline(clauses).matches("(([+-]KeY)?assert )*" + rest), file.comments.place(offset),
        "'" + Contracts.outline(clauses) + "' is not JML that we allow before this statement");
    clauses.stream().filter(clause -> clause.keyword().equals("assert"))
        .forEach(clause -> new JmlGate(file.program, method, clause, scope).check("boolean"));
    return clauses.stream().filter(clause -> !clause.keyword().equals("assert")).toList();
  }

  private void statement(StatementTree tree, Map<String, String> scope) {
    if (tree instanceof VariableTree variable && variable.getInitializer() != null) {
      expression(variable.getInitializer(), scope);
      file.declare(scope, variable);
    } else if (tree instanceof ReturnTree exit) {
      expression(exit.getExpression(), scope);
    } else if (tree instanceof IfTree choice) {
      expression(choice.getCondition(), scope);
      block(choice.getThenStatement(), scope);
      if (choice.getElseStatement() != null) {
        block(choice.getElseStatement(), scope);
      }
    } else {
      file.require(tree instanceof ExpressionStatementTree, tree, tree.getKind() + " is not Java that we allow");
      Tree action = ((ExpressionStatementTree) tree).getExpression();
      if (action instanceof AssignmentTree assignment) {
        write(assignment.getVariable(), scope);
        expression(assignment.getExpression(), scope);
      } else if (action.getKind() == Tree.Kind.POSTFIX_INCREMENT && action.toString().matches("\\w+\\+\\+")) {
        write(((UnaryTree) action).getExpression(), scope);
      } else {
        expression(action, scope);
      }
    }
  }

  private void write(Tree target, Map<String, String> scope) {
    expression(target, scope);
    Tree base = target instanceof ArrayAccessTree entry ? entry.getExpression()
        : target instanceof MemberSelectTree field ? field.getExpression() : target;
    file.require(base instanceof IdentifierTree && !method.parameters.containsKey(target.toString()), target,
        "only a local variable, or an entry or field of a variable, may be assigned");
    writes.add(target instanceof ArrayAccessTree ? base + "[*]" : target.toString());
  }

  /** OpenJML would not check the frame of a loop, so it gets none. It infers one, from plain assignments alone. */
  private void loop(StatementTree tree, List<Clause> clauses, Map<String, String> scope) {
    int first = writes.size();
    if (tree instanceof ForLoopTree counted) {
      file.require(counted.getInitializer().size() == 1 && counted.getInitializer().get(0) instanceof VariableTree counter
          && counted.getCondition() != null && counted.getUpdate().size() == 1
          && counted.getUpdate().get(0).toString().equals(counter.getName() + "++;"), tree, "a for loop counts one variable up");
      statement(counted.getInitializer().get(0), scope);
      expression(counted.getCondition(), scope);
      block(counted.getStatement(), scope);
    } else {
      expression(((WhileLoopTree) tree).getCondition(), scope);
      block(((WhileLoopTree) tree).getStatement(), scope);
    }
    List<String> written = writes.subList(first, writes.size());
    for (String item : written) {
      String array = item.replace("[*]", "");
      file.require(item.equals(array) ? !item.contains(".") : scope.containsKey(array) && !written.contains(array), tree,
          "OpenJML's frame of this loop would leave out what it writes: " + item);
    }
    file.require(clauses.get(clauses.size() - 1).text().matches("\\\\(strictly_)?nothing|\\w+\\[\\*](, \\w+\\[\\*])*"), tree,
        "a loop's frame lists the entries of arrays");
    clauses.subList(0, clauses.size() - 1).forEach(clause -> new JmlGate(file.program, method, clause, scope)
        .check(clause.keyword().equals("decreases") ? Expression.BIGINT : "boolean"));
  }

  private void expression(@Nullable Tree root, Map<String, String> scope) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
        if (tree instanceof MethodInvocationTree call && call.getTypeArguments().isEmpty()) {
          call(call);
          return scan(call.getArguments(), nothing);
        }
        if (tree != null) {
          // The library passes null for it, and the contracts speak of every value.
          file.require(!tree.toString().equals("anyWindow"), tree, "only JML may read 'anyWindow'");
          file.require(isAllowed(tree, scope), tree, "'" + tree + "' is not Java that we allow");
        }
        return super.scan(tree, nothing);
      }
    }.scan(root, null);
  }

  private boolean isAllowed(Tree tree, Map<String, String> scope) {
    return switch (tree.getKind()) {
      case PARENTHESIZED, ARRAY_ACCESS, CONDITIONAL_EXPRESSION, CONDITIONAL_AND, CONDITIONAL_OR, LOGICAL_COMPLEMENT,
          PLUS, MINUS, MULTIPLY, REMAINDER, UNARY_MINUS, EQUAL_TO, NOT_EQUAL_TO, LESS_THAN, LESS_THAN_EQUAL,
          GREATER_THAN, GREATER_THAN_EQUAL, BOOLEAN_LITERAL, NULL_LITERAL -> true;
      case MEMBER_SELECT -> tree.toString().endsWith(".length") || file.program.fields().keySet().stream()
          .anyMatch(field -> field.endsWith("." + ((MemberSelectTree) tree).getIdentifier()));
      // KeY overlooks the overflow in MIN_VALUE / -1, so a divisor must plainly be positive.
      case DIVIDE -> {
        String divisor = ((BinaryTree) tree).getRightOperand().toString();
        yield divisor.matches("\\d+") || Names.CONSTANT.fits(divisor) || method.parameters.containsKey(divisor)
            && method.clauses("requires").stream().anyMatch(clause -> clause.text().equals(divisor + " > 0"));
      }
      case INT_LITERAL, LONG_LITERAL -> file.isDecimal(tree);
      case PRIMITIVE_TYPE, ARRAY_TYPE -> file.program.isType(tree.toString());
      case IDENTIFIER -> scope.containsKey(tree.toString()) || file.program.classes().containsKey(tree.toString())
          || Names.CONSTANT.fits(tree.toString());
      case TYPE_CAST -> ((TypeCastTree) tree).getType().toString().matches("int|long") || tree.toString().endsWith("])null");
      case NEW_ARRAY -> ((NewArrayTree) tree).getType() != null && ((NewArrayTree) tree).getDimensions().size() <= 1;
      case NEW_CLASS -> tree.toString().matches("new \\w+\\(\\)");
      default -> false;
    };
  }

  private void call(MethodInvocationTree call) {
    String name = call.getMethodSelect().toString();
    Method callee = file.program.methods().get(name.contains(".") ? name : method.owner() + "." + name);
    file.require(callee != null && callee.parameters.size() == call.getArguments().size(), call,
        name + " is not among the proved sources");
    method.calls.add(callee.name);
  }
}
