import Proofs.Corollaries
import Proofs.Examples
import Proofs.Steps

/-! Each statement of specs/Statements.lean, with the theorem that proves it. -/

theorem statements : Statements where
  theorem_1_1 _ hn _ := theorem_1_1 hn
  theorem_1_1_necessity _ hn _ := theorem_1_1_necessity hn
  corollary_3_5 _ hn _ := corollary_3_5 hn
  corollary_3_6 _ hn _ := corollary_3_6 hn
  theorem_3_7 _ := theorem_3_7
  figure_1 := figure_1
  all_ones := all_ones
