import Proofs.Shi

/-! A tournament with the zero weight condition is the same thing as its table of signed weights. -/

variable {n : Nat} {T U : Graph} {a b : Int}

/-- The signed weight k(a, b) of docs/algorithm.md for a < b, and -1 - k(b, a) for a > b. -/
def Graph.signed (T : Graph) (a b : Int) : Int := T.shifted a b - T.t b a

theorem Graph.ext (h : ∀ a b, (T.edge a b ↔ U.edge a b) ∧ T.t a b = U.t a b) : T = U := by
  cases T; cases U
  congr 1 <;> funext a b
  · exact Bool.eq_iff_iff.2 (h a b).1
  · exact (h a b).2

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

/-- The Boolean triangle condition gives Shi's inequalities: any three vertices lie on a path in some order. -/
theorem Passes.shi (h : Passes n T) : Shi n T.signed := by
  obtain ⟨hT, hz, boolean⟩ := h
  have diagonal (a : Int) : T.signed a a = 0 := by simp [Graph.signed, Graph.shifted]
  refine ⟨diagonal, fun a b _ _ => T.signed_swap, fun a b c ha hb hc => ?_⟩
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
