package org.affineinv.proofs.trusted;

import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.java.abstraction.KeYJavaType;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.ProofAggregate;
import de.uka.ilkd.key.proof.init.FunctionalOperationContractPO;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.settings.Configuration;
import de.uka.ilkd.key.settings.PathConfig;
import de.uka.ilkd.key.settings.ProofSettings;
import de.uka.ilkd.key.speclang.ClassAxiom;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.speclang.FunctionalOperationContract;
import de.uka.ilkd.key.util.KeYResourceManager;
import de.uka.ilkd.key.util.KeYTypeUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.key_project.util.collection.DefaultImmutableSet;
import org.key_project.util.collection.ImmutableSet;

/** KeY, loaded with the sources. It starts each proof, hands it to the search, and has the result read. */
public final class Key implements AutoCloseable {
  static final List<String> OPTIONS = List.of("intRules:arithmeticSemanticsCheckingOF", "runtimeExceptions:ban",
      "programRules:Java", "JavaCard:off", "initialisation:disableStaticInitialisation", "modelFields:treatAsAxiom");
  static final String VERSION = "2.12.3";

  private final Program program;
  private final Searcher searcher;
  private final Path work;
  private final @Nullable Archive archive;
  private final KeYEnvironment<?> environment;
  private final Solver solver;
  private final Map<String, Contract> contracts = new HashMap<>();

  public Key(Program program, Searcher searcher, Path work, @Nullable Archive archive)
      throws IOException, ProblemLoaderException, ProofInputException {
    this.program = program;
    this.searcher = searcher;
    this.work = work;
    this.archive = archive;
    // KeY parses all the comments between two members again for each model method in them, so each gets a member.
    program.rewritten((method, text) -> text + " static final int END_" + method.end + " = 0;").copyTo(work.resolve("src"));
    var choices = ProofSettings.DEFAULT_SETTINGS.getChoiceSettings();
    Map<String, String> merged = new HashMap<>(choices.getDefaultChoices());
    OPTIONS.forEach(option -> merged.put(option.split(":")[0], option));
    choices.setDefaultChoices(merged);
    environment = KeYEnvironment.load(work.resolve("src").toAbsolutePath().toFile());
    var repository = environment.getSpecificationRepository();
    for (Contract contract : repository.getAllContracts()) {
      String name = nameOf(contract.getTarget());
      Refusal.unless(KeYTypeUtil.isLibraryClass(contract.getKJT())
          || program.methods().containsKey(name) && contracts.put(name, contract) == null,
          name, "KeY loads a contract that the gate did not see");
    }
    program.methods().keySet().forEach(name -> Refusal.unless(contracts.containsKey(name), name, "KeY loads no contract"));
    solver = proveFacts();
  }

  /** Must come before any other use of KeY, or it reads and rewrites the user's own settings. */
  public static void isolate(Path work) throws IOException {
    Path settings = Files.createTempDirectory(Files.createDirectories(work), "settings");
    Files.createFile(settings.resolve("proof-settings.props"));
    PathConfig.setKeyConfigDir(settings.toString());
    Refusal.unless(KeYResourceManager.getManager().getVersion().equals(VERSION), "KeY", "we need " + VERSION);
  }

  /** The name of a method's symbol, as the gate spells it. */
  public static String nameOf(Operator symbol) {
    return symbol.name().toString().replace(Sources.PACKAGE + ".", "").replace("$lmtd", "").replace("::", ".");
  }

  /** Each fact may use those before it, and definitions that do not recur, which only give names and need no proof. */
  private Solver proveFacts() throws IOException, ProofInputException {
    Predicate<Method> plain = method -> method.kind == Method.Kind.DEFINITION && !method.isRecursive();
    Method first = program.methods().values().stream().filter(plain).findFirst().orElseThrow();
    Proof host = start(first.name, plain);
    Translation background = new Translation(host.getServices(), program, searcher);
    Solver informed = new Solver(background, work.resolve("cvc5.log"), archive != null);
    for (Term fact : searcher.facts(program, host.getServices())) {
      Node branch = searcher.proveFact(host, program, fact, informed);
      Refusal.unless(branch.isClosed() && branch.sequent().size() == 1
          && branch.sequent().succedent().getFirst().formula().equals(fact), fact.toString(), "KeY did not prove this fact");
      Derivation.read(program, branch, informed, name -> plain.test(program.methods().get(name)));
      background.add(fact, true);
    }
    if (archive != null) {
      // The facts hang on side branches of this proof. With its own goal closed, only the solver's goals will load as open.
      searcher.prove(host, program, first, informed, work);
      archive.save("facts", host, informed.closed());
    }
    informed.closed().clear();
    host.dispose();
    return informed;
  }

  /** KeY's own proof obligation. Only the given model methods get rules, which saves most of the time to start. */
  private Proof start(String name, Predicate<Method> needed) throws ProofInputException {
    var contract = (FunctionalOperationContract) contracts.get(name);
    var obligation = new FunctionalOperationContractPO(environment.getInitConfig(), contract) {
      @Override
      protected ImmutableSet<ClassAxiom> selectClassAxioms(KeYJavaType type) {
        return DefaultImmutableSet.fromCollection(super.selectClassAxioms(type).stream().filter(axiom -> {
          Method target = program.methods().get(nameOf(axiom.getTarget()));
          return target == null || needed.test(target);
        }).toList());
      }

      /** A saved proof must name KeY's own class, which gives the same obligation with more rules. */
      @Override
      public Configuration createLoaderConfig() {
        Configuration saved = super.createLoaderConfig();
        saved.set(PROPERTY_CLASS, FunctionalOperationContractPO.class.getName());
        return saved;
      }
    };
    Proof proof = environment.createProof(obligation);
    ProofAggregate all = obligation.getPO();
    String active = proof.getInitConfig().getActivatedChoices().toString();
    Refusal.unless(all.size() == 1 && OPTIONS.stream().allMatch(active::contains), name, "KeY's options are wrong: " + active);
    return proof;
  }

  public Result prove(Method method) throws IOException, ProofInputException {
    Set<String> allowed = program.closure(method.calls);
    Proof proof = start(method.name,
        used -> (used.kind == Method.Kind.LEMMA ? method.calls : allowed).contains(used.name));
    try {
      if (!method.clauses("requires").isEmpty() && searcher.isVacuous(proof, program, method, solver)) {
        return new Result(Result.Status.INFEASIBLE, "the precondition is false");
      }
      long before = solver.spent();
      searcher.prove(proof, program, method, solver, work);
      int goals = Derivation.read(program, proof.root(), solver, allowed::contains);
      Result result = new Result(proof.closed() ? Result.Status.CLOSED : Result.Status.OPEN,
          proof.countNodes() + " steps, " + goals + " goals by cvc5, " + (solver.spent() - before) + " units");
      if (archive != null) {
        archive.save(method.name, proof, solver.closed());
      }
      return result;
    } finally {
      solver.closed().clear();
      proof.dispose();
    }
  }

  @Override
  public void close() {
    solver.close();
    environment.dispose();
  }
}
