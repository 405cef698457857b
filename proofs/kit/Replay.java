import de.uka.ilkd.key.control.DefaultUserInterfaceControl;
import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.InitConfig;
import de.uka.ilkd.key.proof.io.SingleThreadProblemLoader;
import de.uka.ilkd.key.settings.ProofIndependentSettings;
import de.uka.ilkd.key.settings.ProofSettings;
import de.uka.ilkd.key.util.KeYTypeUtil;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Runs KeY's own loader on each saved proof. KeY's window does the same, but reads the sources again for every file. */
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
    Set<String> unproved = new TreeSet<>();
    sources.getServices().getSpecificationRepository().getAllContracts().stream()
        .filter(contract -> !KeYTypeUtil.isLibraryClass(contract.getKJT())).forEach(contract -> unproved.add(contract.getName()));
    int contracts = unproved.size();
    int goals = 0;
    try (var files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".proof")).sorted().toList()) {
        Proof proof = load(file, sources);
        String name = file.getFileName().toString().replace(".proof", "");
        goals += compareOpenGoals(proof, folder.resolve("goals").resolve(name));
        unproved.remove(proof.name().toString());
        proof.dispose();
      }
    }
    require(contracts > 0 && unproved.isEmpty(), "no saved proof for " + unproved);
    System.out.println("KeY replayed the proofs of all " + contracts + " contracts. It left " + goals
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
    require(Files.readString(file).contains("\"de.uka.ilkd.key.proof.init.FunctionalOperationContractPO\"")
        && OPTIONS.stream().allMatch(loader.getProof().getInitConfig().getActivatedChoices().toString()::contains),
        file + " has another kind of obligation, or other options");
    return loader.getProof();
  }

  /** The open goals, in the order of the tree, must be 1.sequent, 2.sequent, ... in the folder, and no more. */
  private static int compareOpenGoals(Proof proof, Path saved) throws Exception {
    int count = 0;
    for (var nodes = proof.root().subtreeIterator(); nodes.hasNext(); ) {
      Node node = nodes.next();
      require(node.getAppliedRuleApp() == null || !node.getAppliedRuleApp().rule().name().toString().equals("introduceAxiom"),
          proof.name() + " brings in an axiom");
      if (node.leaf() && !node.isClosed()) {
        Path sequent = saved.resolve(++count + ".sequent");
        String open = LogicPrinter.quickPrintSequent(node.sequent(), proof.getServices());
        require(Files.exists(sequent) && Files.exists(saved.resolve(count + ".smt2")) && Files.readString(sequent).equals(open),
            "this open goal is not " + sequent + ", or has no SMT file:\n" + open);
      }
    }
    require(!Files.exists(saved.resolve(count + 1 + ".smt2")), saved + " has more goals than are open");
    return count;
  }

  private static void require(boolean fine, String complaint) {
    if (!fine) {
      System.out.println(complaint);
      System.exit(1);
    }
  }
}
