import de.uka.ilkd.key.control.DefaultUserInterfaceControl;
import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.FunctionalOperationContractPO;
import de.uka.ilkd.key.proof.init.InitConfig;
import de.uka.ilkd.key.proof.io.SingleThreadProblemLoader;
import de.uka.ilkd.key.proof.mgt.SpecificationRepository;
import de.uka.ilkd.key.rule.AbstractContractRuleApp;
import de.uka.ilkd.key.rule.FindTaclet;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.settings.ProofIndependentSettings;
import de.uka.ilkd.key.settings.ProofSettings;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.util.KeYTypeUtil;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Runs KeY's own loader on each saved proof. It reads the sources once, where KeY alone would read them for every file. */
public final class Replay {
  private static final List<String> OPTIONS = List.of("intRules:arithmeticSemanticsCheckingOF", "runtimeExceptions:ban",
      "programRules:Java", "JavaCard:off", "initialisation:disableStaticInitialisation", "modelFields:treatAsAxiom");

  private Replay() {}

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]).toAbsolutePath();
    ProofIndependentSettings.DEFAULT_INSTANCE.getSMTSettings().setEnableOnLoad(false);
    var choices = ProofSettings.DEFAULT_SETTINGS.getChoiceSettings();
    Map<String, String> chosen = new HashMap<>(choices.getDefaultChoices());
    OPTIONS.forEach(option -> chosen.put(option.split(":")[0], option));
    choices.setDefaultChoices(chosen);
    InitConfig sources = KeYEnvironment.load(folder.resolve("src").toFile()).getInitConfig();
    SpecificationRepository repository = sources.getServices().getSpecificationRepository();
    Map<String, Set<String>> uses = new TreeMap<>();
    int goals = 0;
    try (var files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".proof")).sorted().toList()) {
        Proof proof = load(file, sources);
        require(repository.getContractPOForProof(proof) instanceof FunctionalOperationContractPO, file + " proves no contract");
        Contract contract = repository.getContractPOForProof(proof).getContract();
        uses.computeIfAbsent(name(contract.getTarget()), method -> new TreeSet<>()).addAll(contractsUsed(proof, contract));
        goals += compareOpenGoals(proof, folder.resolve("goals").resolve(file.getFileName().toString().replace(".proof", "")));
        proof.dispose();
      }
    }
    List<String> ours = repository.getAllContracts().stream().filter(contract -> !KeYTypeUtil.isLibraryClass(contract.getKJT()))
        .map(contract -> name(contract.getTarget())).sorted().toList();
    require(!ours.isEmpty() && ours.equals(List.copyOf(uses.keySet())),
        "each method needs one contract, and a saved proof of it");
    // KeY looks at one proof at a time, so it would not see two proofs that rest on each other.
    while (!uses.isEmpty()) {
      Set<String> unsettled = Set.copyOf(uses.keySet());
      require(uses.values().removeIf(used -> Collections.disjoint(used, unsettled)), "these proofs rest on a circle: " + uses);
    }
    System.out.println("KeY replayed the proofs of all " + ours.size() + " contracts. It left " + goals
        + " goals open, each of which is a saved goal of the solver's.");
    System.exit(0);
  }

  /** Only the obligation's name and the steps come from the file. The sources, rules and options are those given here. */
  private static Proof load(Path file, InitConfig sources) throws Exception {
    var loader = new SingleThreadProblemLoader(file.toFile(), null, null, null, null, false,
        new DefaultUserInterfaceControl(), false, null) {
      @Override
      protected InitConfig createInitConfig() {
        getEnvInput().setInitConfig(sources);
        return sources;
      }
    };
    loader.load();
    require(!loader.getResult().hasErrors(), file + ": " + loader.getResult().getErrorList());
    require(OPTIONS.stream().allMatch(loader.getProof().getInitConfig().getActivatedChoices().toString()::contains),
        file + " has other options");
    return loader.getProof();
  }

  /** A proof may use its own contract only as an induction, where KeY checks that a measure falls. */
  private static Set<String> contractsUsed(Proof proof, Contract own) {
    Set<String> used = new TreeSet<>();
    proof.root().subtreeIterator().forEachRemaining(node -> {
      RuleApp step = node.getAppliedRuleApp();
      String rule = step == null ? "" : step.rule().name().toString();
      require(!rule.equals("introduceAxiom"), proof.name() + " brings in an axiom");
      if (step instanceof AbstractContractRuleApp call) {
        used.add(name(call.getInstantiation().getTarget()));
      } else if (rule.startsWith("Contract_axiom")) {
        used.add(name(((FindTaclet) step.rule()).find().op()));
      }
    });
    used.removeIf(method -> own.hasMby() && method.equals(name(own.getTarget())));
    return used;
  }

  private static String name(Operator method) {
    return method.name().toString().replace("$lmtd", "");
  }

  /** The open goals, in the order of the tree, must be 1.sequent, 2.sequent, ... in the folder, and no more. */
  private static int compareOpenGoals(Proof proof, Path saved) throws Exception {
    int count = 0;
    for (var nodes = proof.root().subtreeIterator(); nodes.hasNext(); ) {
      Node node = nodes.next();
      if (node.leaf() && !node.isClosed()) {
        Path sequent = saved.resolve(++count + ".sequent");
        String open = LogicPrinter.quickPrintSequent(node.sequent(), proof.getServices());
        require(Files.exists(sequent) && Files.exists(saved.resolve(count + ".smt2"))
            && plain(Files.readString(sequent)).equals(plain(open)),
            "this open goal is not " + sequent + ", or has no SMT file:\n" + open);
      }
    }
    require(!Files.exists(saved.resolve(count + 1 + ".smt2")), saved + " has more goals than are open");
    return count;
  }

  /** KeY numbers a program's temporary variables, as in var#5, from a counter that differs from run to run. */
  private static String plain(String sequent) {
    return sequent.replaceAll("(?<=var)#\\d+", "#").replaceAll("\\s+", " ");
  }

  private static void require(boolean fine, String complaint) {
    if (!fine) {
      System.out.println(complaint);
      System.exit(1);
    }
  }
}
