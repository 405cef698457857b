package org.affineinv.proofs.trusted;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The classes and members that are allowed. It judges javac's tree of one file, so spaces and comments play no part. */
final class JavaGate {
  final Program program;
  final Comments comments;
  private final String path;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final List<Runnable> bodies = new ArrayList<>();
  private final Set<Integer> declarations = new HashSet<>();

  /** Reads the declarations. The bodies must wait until those of all files are known. */
  JavaGate(Program program, String path, CompilationUnitTree unit, SourcePositions positions) {
    this.program = program;
    this.path = path;
    this.unit = unit;
    this.positions = positions;
    comments = new Comments(path, program.sources().files().get(path));
    Refusal.unless(String.valueOf(unit.getPackageName()).equals(Sources.PACKAGE) && unit.getPackageAnnotations().isEmpty()
        && unit.getImports().isEmpty() && unit.getTypeDecls().size() == 1
        && unit.getTypeDecls().get(0).getKind() == Tree.Kind.CLASS, path,
        "a file is one class of " + Sources.PACKAGE + ", with no import");
    ClassTree type = (ClassTree) unit.getTypeDecls().get(0);
    List<Comments.Jml> nullness = comments.before(end(type.getModifiers()) - "final".length());
    require(has(type.getModifiers(), Modifier.PUBLIC, Modifier.FINAL)
        && type.getSimpleName().contentEquals(Sources.className(path))
        && type.getTypeParameters().isEmpty() && type.getExtendsClause() == null && type.getImplementsClause().isEmpty()
        && nullness.size() == 1 && nullness.get(0).start() > start(type) && nullness.get(0).tool().isEmpty()
        && nullness.get(0).text().equals("nullable_by_default"), type,
        "a class must start with 'public /*@ nullable_by_default @*/ final class " + Sources.className(path) + " {'");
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
    String type = typeOf(field);
    boolean constant = has(field.getModifiers(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL) && type.matches("int|long")
        && field.getInitializer() instanceof LiteralTree value && isDecimal(value) && !value.toString().startsWith("-");
    require(constant || has(field.getModifiers(), Modifier.PUBLIC) && field.getInitializer() == null, field,
        "a field is a numeric constant, or public and not static with no initial value");
    (constant ? Names.CONSTANT : Names.VARIABLE).require(field.getName(), comments.place(start(field)));
    program.fields().put(Sources.className(path) + "." + field.getName(), type);
  }

  private void method(MethodTree tree, List<Clause> contract) {
    require(tree.getReturnType() != null, tree, "a constructor is not allowed");
    Method method = new Method(path, tree.getName().toString(), tree.getReturnType().toString());
    tree.getParameters().forEach(parameter -> declare(method.parameters, parameter));
    require((has(tree.getModifiers(), Modifier.STATIC) || has(tree.getModifiers(), Modifier.PUBLIC, Modifier.STATIC))
        && tree.getBody() != null && (method.type.equals("void") || program.isType(method.type)) && isWhole(tree.getReturnType())
        && tree.getTypeParameters().isEmpty() && tree.getThrows().isEmpty() && tree.getReceiverParameter() == null,
        tree, "a method is static, with a body and a plain heading");
    Contracts.attach(method, contract, comments.place(start(tree)));
    program.add(method, comments.place(start(tree)));
    bodies.add(() -> new BodyGate(this, method).block(tree.getBody(), method.parameters));
  }

  void checkBodies() {
    bodies.forEach(Runnable::run);
    comments.finish();
  }

  private static boolean has(ModifiersTree modifiers, Modifier... exactly) {
    return modifiers.getFlags().equals(Set.of(exactly)) && modifiers.getAnnotations().isEmpty();
  }

  /** The tools could differ on int x[] and int... x, where the type takes more room than its name. */
  private boolean isWhole(Tree type) {
    return end(type) - start(type) == type.toString().length();
  }

  /** The tree has only a literal's value, and the tools could differ on octal. */
  boolean isDecimal(Tree literal) {
    return program.sources().files().get(path).substring(start(literal), end(literal)).matches("-?(0|[1-9]\\d*)L?");
  }

  private String typeOf(VariableTree variable) {
    String type = String.valueOf(variable.getType());
    require(program.isType(type), variable, type + " is not a type that we allow");
    require(isWhole(variable.getType()) && declarations.add(start(variable.getType())), variable,
        "a variable is declared alone, with a plain type");
    return type;
  }

  void declare(Map<String, String> scope, VariableTree variable) {
    require(has(variable.getModifiers()), variable, "a variable has no modifier");
    declare(scope, Names.VARIABLE, variable.getName().toString(), typeOf(variable), comments.place(start(variable)));
  }

  static void declare(Map<String, String> scope, Names sort, String name, String type, String place) {
    sort.require(name, place);
    Refusal.unless(scope.put(name, type) == null, place, "the name " + name + " could hide another");
  }

  void require(boolean fine, Tree tree, String cause) {
    if (!fine) {
      throw new Refusal(comments.place(start(tree)) + ": " + cause);
    }
  }

  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }
}
