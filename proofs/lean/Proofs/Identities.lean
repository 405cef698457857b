import Proofs.Tournaments
import Answers.PartialGraphs

/-! Lemmas 3.1 and 3.2, and Corollary 3.3. -/

variable {n : Nat} {w : Int → Int} {a b c : Int}

theorem floor_sub (hn : 1 ≤ n) (x y : Int) : (y - x) / n = y / n - x / n - δ (x % n > y % n) := by
  have := floor_bounds hn x; have := floor_bounds hn y
  simp only [δ, Int.emod_def]
  split <;> apply floor_eq <;> grind

theorem IsAffine.weight_eq (hw : IsAffine n w) (edge : (G n w).edge a b) :
    ((G n w).t a b : Int) = w b / n - w a / n - δ (w a % n > w b % n) + δ (a > b) := by
  have := hw.shifted_eq edge
  rw [Graph.shifted_δ, floor_sub (by have := edge_iff.1 edge; omega)] at this
  omega

theorem lemma_3_1 (hw : IsAffine n w) (a b : Int) (ha : Vertex n a) (hb : Vertex n b) : ((G n w).t a b : Int) =
    if w a < w b then w b / n - w a / n + ((-1) ^ δ (w a % n > w b % n) - (-1) ^ δ (a > b)) / 2 else 0 := by
  split
  · rw [hw.weight_eq (edge_iff.2 ⟨ha, hb, ‹_›⟩), δ, δ]
    split <;> split <;> simp <;> omega
  · rw [weight_zero fun edge => ‹¬ _› (edge_iff.1 edge).2.2]; rfl

/-- Equation (3.4), for any three numbers. -/
theorem parity (x y z : Int) :
    (ℓ x y z % 2 : Int) = δ (x > y) + δ (y > z) - δ (x > z) ∧ (-1 : Int) ^ ℓ x y z = 1 - 2 * (ℓ x y z % 2 : Int) := by
  by_cases p : x > y <;> by_cases q : y > z <;> by_cases r : x > z <;> simp only [ℓ, δ, p, q, r] <;> first | decide | omega

theorem lemma_3_2 (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b) (hc : Vertex n c) (ab : w a < w b) (bc : w b < w c) :
    let T := G n w
    let value : Int := T.t a b + T.t b c - T.t a c
    T.edge a b ∧ T.edge b c ∧ T.edge a c ∧
    value = ((-1) ^ ℓ (w a % n) (w b % n) (w c % n) - (-1) ^ ℓ a b c) / 2 ∧ value ∈ [-1, 0, 1] := by
  have ac := edge_iff.2 ⟨ha, hc, Int.lt_trans ab bc⟩
  have ab := edge_iff.2 ⟨ha, hb, ab⟩
  have bc := edge_iff.2 ⟨hb, hc, bc⟩
  refine ⟨ab, bc, ac, ?_⟩
  have := parity a b c; have := parity (w a % n) (w b % n) (w c % n)
  simp only [hw.weight_eq ab, hw.weight_eq bc, hw.weight_eq ac, List.mem_cons]
  omega

theorem corollary_3_3 (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b) (hc : Vertex n c)
    (ab : w a < w b) (bc : w b < w c) :
    (G n w).shifted a c - (G n w).shifted a b - (G n w).shifted b c = ℓ (w a % n) (w b % n) (w c % n) % 2 := by
  obtain ⟨ab, bc, ac, -⟩ := lemma_3_2 hw ha hb hc ab bc
  have := parity (w a % n) (w b % n) (w c % n)
  simp only [Graph.shifted_δ, hw.weight_eq ab, hw.weight_eq bc, hw.weight_eq ac]
  omega
