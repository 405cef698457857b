package org.affineinv.proofs;

import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.proof.io.ProofSaver;
import de.uka.ilkd.key.settings.PathConfig;
import de.uka.ilkd.key.settings.ProofSettings;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.util.KeYResourceManager;
import de.uka.ilkd.key.util.KeYTypeUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** KeY, loaded with the sources. All proofs stay in one environment, where KeY can see a cycle among them. */
final class Key implements AutoCloseable {
  static final List<String> OPTIONS = List.of("intRules:arithmeticSemanticsCheckingOF", "runtimeExceptions:ban",
      "programRules:Java", "JavaCard:off", "initialisation:disableStaticInitialisation", "modelFields:treatAsAxiom");

  private final Path work;
  private final Map<String, Method> methods;
  private final KeYEnvironment<?> environment;
  private final Solver solver;
  private final Map<String, Contract> contracts = new HashMap<>();

  Key(Sources sources, Path work) throws IOException, ProblemLoaderException, ProofInputException {
    this.work = work;
    methods = sources.methods();
    sources.copyTo(work.resolve("src"));
    // Before any other KeY class loads, or it reads and rewrites the user's own settings.
    Path settings = Files.createTempDirectory(work, "settings");
    Files.createFile(settings.resolve("proof-settings.props"));
    PathConfig.setKeyConfigDir(settings.toString());
    var choices = ProofSettings.DEFAULT_SETTINGS.getChoiceSettings();
    Map<String, String> merged = new HashMap<>(choices.getDefaultChoices());
    OPTIONS.forEach(option -> merged.put(option.split(":")[0], option));
    choices.setDefaultChoices(merged);
    environment = KeYEnvironment.load(work.resolve("src").toAbsolutePath().toFile());
    var repository = environment.getSpecificationRepository();
    for (var type : environment.getJavaInfo().getAllKeYJavaTypes()) {
      if (KeYTypeUtil.isLibraryClass(type)) {
        continue;
      }
      for (var target : repository.getContractTargets(type)) {
        String name = nameOf(target);
        for (Contract contract : repository.getContracts(type, target)) {
          if (contracts.put(name, contract) != null) {
            throw new IllegalArgumentException(name + " has more than one contract, and only one would be proved");
          }
        }
      }
    }
    Method host = methods.get("Arithmetic.floor");
    Proof side = start(contracts.get(host.name()));
    solver = new Search(side, host, methods).proveBackground();
    side.dispose();
  }

  static String nameOf(IObserverFunction symbol) {
    return symbol.name().toString().replaceAll(".*\\.|\\$lmtd", "").replace("::", ".");
  }

  private Proof start(Contract contract) throws ProofInputException {
    Proof proof = environment.createProof(contract.createProofObl(environment.getInitConfig(), contract));
    String active = proof.getInitConfig().getActivatedChoices().toString();
    if (!OPTIONS.stream().allMatch(active::contains)) {
      throw new IllegalStateException("KeY runs with the wrong options: " + active);
    }
    return proof;
  }

  static String version() {
    return "KeY " + KeYResourceManager.getManager().getVersion() + ", " + Solver.version();
  }

  /** Tries one obligation. An open goal is written to the work folder, and with save so is the proof. */
  Result prove(Method method, boolean save) throws IOException, ProofInputException {
    Contract contract = contracts.get(method.name());
    if (contract == null) {
      return new Result(Result.Status.MISSING, "KeY sees no contract");
    }
    Proof proof = start(contract);
    Search search = new Search(proof, method, methods);
    if (search.isVacuous(solver)) {
      proof.dispose();
      return new Result(Result.Status.INFEASIBLE, "");
    }
    var stuck = search.prove(solver);
    if (save) {
      String error = new ProofSaver(proof, work.resolve(method.name() + ".proof").toAbsolutePath().toFile()).save();
      if (error != null) {
        throw new IOException(error);
      }
    }
    if (stuck.isPresent()) {
      Files.writeString(work.resolve(method.name() + ".open"), Search.describe(stuck.get()));
      Files.writeString(work.resolve(method.name() + ".smt2"), solver.problem(stuck.get()) + "(check-sat)\n");
    }
    String size = proof.countNodes() + " nodes, " + search.solved() + " goals by Z3";
    if (proof.closed()) {
      return new Result(Result.Status.CLOSED, size);
    }
    // Its open goals would be indexed again at the start of every later proof.
    proof.dispose();
    return new Result(Result.Status.OPEN, size);
  }

  @Override
  public void close() {
    environment.dispose();
  }
}
