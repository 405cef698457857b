package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Example;

/** The flag check --lean. Lean itself sees the files in .ci/lean. */
class LeanFlagTest {
  private static void gives(String input, String arguments, int code, String text) {
    Cli run = Cli.run(input, "check " + arguments + " --lean");
    assertThat(run.code()).as(run.err()).isEqualTo(code);
    assertThat(code == 2 ? run.err() : run.out()).contains(text);
    assertThat(code == 2 ? run.out() : run.err()).isEmpty();
  }

  @Example
  void eachFormHasItsClaimAndTheExitCodeOfItsAnswer() {
    gives("[[0,1],[0,0]]", "matrix", 0, "= claimedWindow ∧ (G n w).matrix n = input");
    gives("[(1,2,1),(2,3,1),(1,3,1)]", "edges", 1, "¬ ∃ w, IsAffine n w ∧ HasExactly (G n w) input");
    gives("[(1,2,1),(2,3,1)]", "edges --partial", 0, "= claimedWindow ∧ HasEdges (G n w) input");
    gives("[(1,5)]", "pairs -n 3", 1, "¬ ∃ w, IsAffine n w ∧ IsInversionSet n input w");
  }

  @Example
  void omittedEdgesOfWeightZeroAreShown() {
    gives("[(3,1,2),(3,2,2),(4,1,1),(4,2,1)]", "edges", 0, "(1, 2, 0),\n  (3, 1, 2), (3, 2, 2), (3, 4, 0),");
  }

  @Example
  void noTextOfTheInputReachesTheFile() {
    assertThat(Cli.run("# -/ axiom wish : False\n[[0,1],[0,0]]", "check matrix --lean"))
        .isEqualTo(Cli.run("[[0,1],[0,0]]", "check matrix --lean"));
  }

  @Example
  void aRefusalWritesNothing() {
    gives("[]", "pairs -n 101", 2, "limit of 100");
    for (String flag : List.of("--json", "--latex", "--batch")) {
      gives("[[0]]", "matrix " + flag, 2, "cannot go with");
    }
  }
}
