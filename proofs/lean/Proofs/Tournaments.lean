import Answers.Basics

/-! A tournament with the zero weight condition is the same thing as its table of signed weights. -/

variable {n : Nat} {T U : Graph} {a b : Int}

/-- The signed weight k(a, b) = t(a, b) - t(b, a) for a ≤ b, and -1 - k(b, a) for a > b. -/
def Graph.signed (T : Graph) (a b : Int) : Int := T.shifted a b - T.t b a

theorem Graph.ext (h : ∀ a b, (T.edge a b ↔ U.edge a b) ∧ T.t a b = U.t a b) : T = U := by
  cases T; cases U
  congr 1 <;> funext a b
  · exact Bool.eq_iff_iff.2 (h a b).1
  · exact (h a b).2

theorem Graph.signed_self (T : Graph) (a : Int) : T.signed a a = 0 := by
  simp [signed, shifted]

theorem Graph.signed_swap (T : Graph) (ne : a ≠ b) : T.signed b a = -1 - T.signed a b := by
  grind [signed, shifted]

/-- The table gives back the edges and the weights. -/
theorem IsTournament.of_signed (hT : IsTournament n T) (hz : ZeroWeight n T) (a b : Int) :
    (T.edge a b ↔ Vertex n a ∧ Vertex n b ∧ a ≠ b ∧ 0 ≤ T.signed a b) ∧
    (T.edge a b → T.shifted a b = T.signed a b) := by
  have := hT.ends a b; have := hT.exactlyOne a b; have := hT.noEdge a b; have := hT.noEdge b a
  have := hz a b; have := hz b a
  grind [Graph.signed, Graph.shifted]

theorem IsTournament.eq_of_signed (hT : IsTournament n T) (hz : ZeroWeight n T) (hU : IsTournament n U)
    (hu : ZeroWeight n U) (same : ∀ a b, Vertex n a → Vertex n b → T.signed a b = U.signed a b) : T = U := by
  refine Graph.ext fun a b => ?_
  have := hT.of_signed hz a b; have := hU.of_signed hu a b; have := hT.noEdge a b; have := hU.noEdge a b
  have := same a b
  clear same
  grind [Graph.shifted]

/-- The Boolean triangle condition, for vertices in any order. Any three lie on a path in some order. -/
theorem Passes.triangle (h : Passes n T) {c : Int} (ha : Vertex n a) (hb : Vertex n b) (hc : Vertex n c) :
    T.signed a c = T.signed a b + T.signed b c ∨ T.signed a c = T.signed a b + T.signed b c + 1 := by
  obtain ⟨hT, hz, boolean⟩ := h
  have := T.signed_self
  by_cases distinct : a ≠ b ∧ b ≠ c ∧ a ≠ c
  case neg => have := T.signed_swap (a := a) (b := b); grind
  obtain ⟨ab, bc, ac⟩ := distinct
  -- If the third edge points backwards, the condition still forces x < z. That rules out a cycle, as in Lemma 3.4.
  have path {x y z : Int} (hx : Vertex n x) (hy : Vertex n y) (hz' : Vertex n z) (xy : x ≠ y) (yz : y ≠ z) (xz : x ≠ z)
      (p : 0 ≤ T.signed x y) (q : 0 ≤ T.signed y z) :
      T.signed x z = T.signed x y + T.signed y z ∨ T.signed x z = T.signed x y + T.signed y z + 1 ∨
      T.signed x z < 0 ∧ x < z := by
    have := hT.of_signed hz x y; have := hT.of_signed hz y z; have := hT.of_signed hz x z
    have := boolean x y z; have := hT.noEdge x z
    have : T.t x z = 0 → T.shifted x z ≤ 0 ∧ (z < x → T.shifted x z < 0) := by grind [Graph.shifted]
    grind
  have := T.signed_swap ab; have := T.signed_swap bc; have := T.signed_swap ac
  have := path ha hb hc ab bc ac; have := path ha hc hb ac bc.symm ab
  have := path hb ha hc ab.symm ac bc; have := path hb hc ha bc ac.symm ab.symm
  have := path hc ha hb ac.symm ab bc.symm; have := path hc hb ha bc.symm ab.symm ac.symm
  clear path
  grind (splits := 40)

theorem IsAffine.isTournament {w : Int → Int} (hw : IsAffine n w) : IsTournament n (G n w) :=
  ⟨fun _ _ => by grind [edge_iff], fun _ _ => hw.exactlyOne, fun _ _ => weight_zero⟩

theorem IsAffine.passes {w : Int → Int} (hw : IsAffine n w) : Passes n (G n w) :=
  ⟨hw.isTournament, fun a b _ lt _ => (hw.passesAt (by omega) (by omega) a).2.2.1 lt,
    fun _ _ c ab => (hw.passesAt (edge_iff.1 ab).1 (edge_iff.1 ab).2.1 c).2.2.2 ab⟩

/-- In the graph of w, the signed weights are the floors. -/
theorem IsAffine.signed {w : Int → Int} (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b) :
    (G n w).signed a b = (w b - w a) / n := by
  have forward {a b : Int} (edge : (G n w).edge a b) : (G n w).signed a b = (w b - w a) / n := by
    rw [← (hw.isTournament.of_signed hw.passes.2.1 a b).2 edge, hw.shifted_eq edge]
  by_cases eq : a = b
  · simp [eq, Graph.signed_self]
  by_cases edge : (G n w).edge a b
  · exact forward edge
  · have := forward ((hw.exactlyOne hb ha (Ne.symm eq)).2 edge)
    have := (G n w).signed_swap eq
    have := hw.floor_swap ha hb eq
    omega

theorem IsAffine.graph_eq {w : Int → Int} (hw : IsAffine n w) (h : Passes n T)
    (floors : ∀ a b, Vertex n a → Vertex n b → (w b - w a) / n = T.signed a b) : G n w = T :=
  hw.isTournament.eq_of_signed hw.passes.2.1 h.1 h.2.1 fun a b ha hb => (hw.signed ha hb).trans (floors a b ha hb)

/-- Each weight is the positive part of a difference of floors. -/
theorem IsAffine.weight {w : Int → Int} (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b) :
    ((G n w).t a b : Int) = max 0 ((w b - w a) / n - (b - a) / n) := by
  have signed := hw.signed ha hb
  have : (G n w).t a b = 0 ∨ (G n w).t b a = 0 := by grind [weight_zero, edge_iff]
  have : (b - a) / n = if a ≤ b then 0 else -1 := by split <;> apply floor_eq <;> omega
  simp only [Graph.signed, Graph.shifted] at signed
  omega
