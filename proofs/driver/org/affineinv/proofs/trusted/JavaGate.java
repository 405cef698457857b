package org.affineinv.proofs.trusted;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The classes and members that are allowed, from javac's tree of one file. */
final class JavaGate {
  static final String CONSTANT = "[A-Z][A-Z_]+";
  static final String NAME = "[a-z]\\w*";

  final Program program;
  final Comments comments;
  private final String path;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final List<Runnable> bodies = new ArrayList<>();

  /** Reads the declarations. The bodies must wait until those of all files are known. */
  JavaGate(Program program, String path, CompilationUnitTree unit, SourcePositions positions) {
    this.program = program;
    this.path = path;
    this.unit = unit;
    this.positions = positions;
    String source = program.sources().files().get(path);
    comments = new Comments(path, source);
    Refusal.unless(source.startsWith("package " + Sources.PACKAGE + ";\n") && unit.getImports().isEmpty()
        && unit.getTypeDecls().size() == 1, path, "a file is one class of " + Sources.PACKAGE + ", with no import");
    ClassTree type = (ClassTree) unit.getTypeDecls().get(0);
    String opening = "public /*@ nullable_by_default @*/ ";
    String heading = opening + "final class " + Sources.className(path) + " {";
    require(text(type).startsWith(heading), type, "a class must start with '" + heading + "'");
    comments.before(start(type) + opening.length());
    for (Tree member : type.getMembers()) {
      List<Clause> contract = Contracts.takeModels(program, path, comments.before(start(member)));
      if (member instanceof MethodTree method) {
        method(method, contract);
      } else {
        require(member instanceof VariableTree && contract.isEmpty(), member, "a member is a method, or a field with no JML");
        field((VariableTree) member);
      }
    }
    require(Contracts.takeModels(program, path, comments.before(end(type) - 1)).isEmpty(), type,
        "the JML at the end of this class belongs to no method");
  }

  private void field(VariableTree field) {
    boolean constant = field.getInitializer() instanceof LiteralTree
        && text(field).matches("(public )?static final (int|long) " + CONSTANT + " = (0|[1-9]\\d*)L?;");
    require(constant || text(field).matches("public \\S+ " + NAME + ";") && program.isType(field.getType().toString()), field,
        "a field is a numeric constant, or public with no initial value");
    program.fields().put(Sources.className(path) + "." + field.getName(), field.getType().toString());
  }

  private void method(MethodTree tree, List<Clause> contract) {
    require(tree.getReturnType() != null, tree, "a constructor is not allowed");
    Method method = new Method(path, tree.getName().toString(), tree.getReturnType().toString());
    tree.getParameters().forEach(parameter -> declare(method.parameters, parameter));
    require(tree.getBody() != null && (method.type.equals("void") || program.isType(method.type))
        && text(tree).substring(0, start(tree.getBody()) - start(tree)).replaceAll("\\(\\s+", "(").replaceAll("\\s+", " ")
            .replaceFirst("^public ", "").equals("static " + method.type + " " + tree.getName() + method.signature() + " "),
        tree, "a method is static, with a body and a plain heading");
    Contracts.attach(method, contract, comments.place(start(tree)));
    program.add(method, comments.place(start(tree)));
    bodies.add(() -> new BodyGate(this, method).block(tree.getBody(), method.parameters));
  }

  void checkBodies() {
    bodies.forEach(Runnable::run);
    comments.finish();
  }

  void declare(Map<String, String> scope, VariableTree variable) {
    String type = String.valueOf(variable.getType());
    require(program.isType(type), variable, type + " is not a type that we allow");
    require(text(variable).startsWith(type + " " + variable.getName()), variable,
        "a variable is declared alone, with a plain type");
    declare(scope, variable.getName().toString(), type, comments.place(start(variable)));
  }

  /** Classes, constants and variables are spelt differently, and no name hides another. */
  static void declare(Map<String, String> scope, String name, String type, String place) {
    Refusal.unless(name.matches(NAME) && scope.put(name, type) == null, place, "the name " + name + " could hide another");
  }

  void require(boolean fine, Tree tree, String cause) {
    if (!fine) {
      throw new Refusal(comments.place(start(tree)) + ": " + cause);
    }
  }

  String text(Tree tree) {
    return program.sources().files().get(path).substring(start(tree), end(tree));
  }

  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }
}
