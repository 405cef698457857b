import Proofs.Corollaries
import Proofs.Examples
import Proofs.Identities
import Proofs.InDegrees
import Proofs.SetConditions

/-! Each statement of specs/Statements.lean, with the theorem that proves it. -/

theorem statements : Statements where
  theorem_1_1 _ hn _ := theorem_1_1 hn
  theorem_1_1_necessity _ _ _ := IsAffine.passes
  corollary_1_2 _ := corollary_1_2
  theorem_2_1 _ := theorem_2_1
  theorem_2_4 _ hn _ _ := theorem_2_4 hn
  theorem_2_7 _ hn _ := theorem_2_7 hn
  lemma_3_1 _ _ _ := lemma_3_1
  lemma_3_2 _ _ _ hw _ _ _ := lemma_3_2 hw
  corollary_3_3 _ _ _ hw _ _ _ := corollary_3_3 hw
  lemma_3_4 _ hn _ := lemma_3_4 hn
  corollary_3_5 _ _ _ := corollary_3_5
  corollary_3_6 _ _ _ := corollary_3_6
  theorem_3_7 _ := theorem_3_7
  closed_formula _ hn _ hw _ := closed_formula hn hw
  bad_cycle _ _ _ := bad_cycle
  figure_1 := figure_1
  all_ones := all_ones
