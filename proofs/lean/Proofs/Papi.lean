import Proofs.Characterization

/-! Theorem 2.7, from Theorem 1.1. -/

variable {n : Nat} {T : Graph}

/-- Papi's conditions with no m and r: condition (II) fails first at m = t~(a, c) + 1. -/
def PapiBounds (n : Nat) (T : Graph) : Prop :=
  ∀ a b c, Vertex n a → Vertex n b → Vertex n c → a ≠ b → b ≠ c → a ≠ c → 0 < T.t a b →
    (0 < T.t b c → T.shifted a c ≥ T.shifted a b + T.shifted b c) ∧ T.shifted a b ≤ T.shifted a c + T.shifted c b + 1

theorem PapiConditions.bounds (h : PapiConditions n T) : PapiBounds n T := by
  intro a b c ha hb hc ab bc ac pos
  obtain ⟨first, second⟩ := h a b c ha hb hc ab bc ac pos
  have := second (T.shifted a c + 1) (T.shifted a b - T.shifted a c - 1) (by omega)
  exact ⟨first, by clear second; grind [δ, Graph.shifted]⟩

theorem PapiBounds.boolean (h : PapiBounds n T) (hT : IsTournament n T) (hz : ZeroWeight n T) : BooleanTriangle T := by
  intro a b c first second
  obtain ⟨ha, hb, ab⟩ := hT.ends a b first
  obtain ⟨-, hc, bc⟩ := hT.ends b c second
  have edge {x y : Int} (e : T.edge x y) : T.t y x = 0 ∧ (y < x → 0 < T.t x y) := by
    have := hT.ends x y; have := hT.exactlyOne x y; have := hT.noEdge y x; have := hz y x
    grind
  have ac : a ≠ c := fun eq => (hT.exactlyOne a b ha hb ab).1 first (eq ▸ second)
  have := edge first; have := edge second
  have := h a b c ha hb hc ab bc ac; have := h a c b ha hc hb ac bc.symm ab
  have := h b c a hb hc ha bc ac.symm ab.symm; have := h c a b hc ha hb ac.symm ab bc.symm
  have : T.t a c = 0 ∨ T.t c a = 0 := by have := hT.noEdge a c; have := edge (x := a) (y := c); grind
  simp only [Graph.shifted, List.mem_cons] at *
  clear h hT hz edge
  grind (splits := 40)

theorem Passes.papi (h : Passes n T) : PapiConditions n T := by
  intro a b c ha hb hc _ _ _ _
  have signed (x y : Int) : T.signed x y ≤ T.shifted x y ∧ (0 < T.t x y → T.shifted x y = T.signed x y) :=
    ⟨by simp only [Graph.signed]; omega, fun _ => (h.1.of_signed h.2.1 x y).2 (by have := h.1.noEdge x y; grind)⟩
  have := signed a b; have := signed b c; have := signed a c; have := signed c b
  have := h.triangle ha hb hc; have := h.triangle ha hc hb
  exact ⟨by omega, fun m r _ _ _ => by omega⟩

theorem theorem_2_7 (hn : 1 ≤ n) (hT : IsTournament n T) (hz : ZeroWeight n T) :
    (∃ w, IsAffine n w ∧ G n w = T ∧ ∀ v, IsAffine n v → G n v = T → v = w) ↔ PapiConditions n T :=
  (theorem_1_1 hn hT hz).trans ⟨fun boolean => Passes.papi ⟨hT, hz, boolean⟩, fun h => h.bounds.boolean hT hz⟩
