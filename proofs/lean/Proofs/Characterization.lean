import Proofs.Tournaments

/-! Theorem 1.1. -/

variable {n : Nat} {w v : Int → Int} {T : Graph} {a b : Int}

theorem edge_iff : (G n w).edge a b ↔ Vertex n a ∧ Vertex n b ∧ w a < w b := by
  simp [G, graphOn]

theorem IsAffine.isTournament (hw : IsAffine n w) : IsTournament n (G n w) where
  ends a b := by grind [edge_iff]
  exactlyOne a b := by have := hw.injective a b; grind [edge_iff]
  noEdge a b := by grind [G, graphOn]

/-- On an edge, the shifted weight is the floor, whichever end has the larger label. -/
theorem IsAffine.shifted (hw : IsAffine n w) (edge : (G n w).edge a b) : (G n w).shifted a b = (w b - w a) / n := by
  obtain ⟨ha, hb, lt⟩ := edge_iff.1 edge
  have := hw.floor_swap ha hb (by grind)
  have : 0 ≤ (w b - w a) / n := Int.ediv_nonneg (by omega) (by omega)
  simp only [Graph.shifted, G, graphOn, Vertex, ha, hb, lt, Int.max_def, Int.min_def]
  split <;> simp <;> omega

theorem IsAffine.signed (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b) :
    (G n w).signed a b = (w b - w a) / n := by
  have forward {a b : Int} (edge : (G n w).edge a b) : (G n w).signed a b = (w b - w a) / n := by
    rw [Graph.signed, hw.shifted edge, hw.isTournament.noEdge b a (by grind [edge_iff])]
    simp
  by_cases eq : a = b
  · simp [eq, Graph.signed, Graph.shifted]
  by_cases edge : (G n w).edge a b
  · exact forward edge
  · have := forward ((hw.isTournament.exactlyOne b a hb ha (Ne.symm eq)).2 edge)
    have := (G n w).signed_swap eq
    have := hw.floor_swap ha hb eq
    omega

theorem IsAffine.zeroWeight (hw : IsAffine n w) : ZeroWeight n (G n w) := by
  intro a b _ lt _ ab ba
  have signed := hw.signed (a := a) (b := b) (by grind) (by grind)
  have : (G n w).signed a b = 0 := by grind [Graph.signed, Graph.shifted]
  have := (le_floor (n := n) (by omega) 0 (w b - w a)).1 (by omega)
  have := hw.injective a b
  exact edge_iff.2 (by grind)

theorem theorem_1_1_necessity (hn : 1 ≤ n) (hw : IsAffine n w) : Passes n (G n w) := by
  refine ⟨hw.isTournament, hw.zeroWeight, fun a b c ab bc => ?_⟩
  rw [hw.shifted ab, hw.shifted bc, hw.shifted (by grind [edge_iff]), show w c - w a = w b - w a + (w c - w b) by omega]
  have := floor_add hn (w b - w a) (w c - w b)
  simp only [List.mem_cons]
  omega

theorem Passes.exists_affine (hn : 1 ≤ n) (h : Passes n T) : ∃ w, IsAffine n w ∧ G n w = T := by
  obtain ⟨w, hw, floors⟩ := h.shi.exists_affine hn
  exact ⟨w, hw, hw.isTournament.eq_of_signed hw.zeroWeight h.1 h.2.1 fun a b ha hb =>
    (hw.signed ha hb).trans (floors a b ha hb)⟩

theorem IsAffine.eq_of_graph (hn : 1 ≤ n) (hv : IsAffine n v) (hw : IsAffine n w) (same : G n v = G n w) : v = w :=
  hv.eq_of_floors hn hw fun a b ha hb => by rw [← hv.signed ha hb, ← hw.signed ha hb, same]

theorem theorem_1_1 (hn : 1 ≤ n) (hT : IsTournament n T) (hz : ZeroWeight n T) :
    (∃ w, IsAffine n w ∧ G n w = T ∧ ∀ v, IsAffine n v → G n v = T → v = w) ↔ BooleanTriangle T := by
  constructor
  · rintro ⟨w, hw, rfl, -⟩
    exact (theorem_1_1_necessity hn hw).2.2
  · intro boolean
    obtain ⟨w, hw, rfl⟩ := Passes.exists_affine hn ⟨hT, hz, boolean⟩
    exact ⟨w, hw, rfl, fun v hv => hv.eq_of_graph hn hw⟩
