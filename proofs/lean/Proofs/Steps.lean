import Proofs.Strings

/-! Theorem 3.7. -/

variable {n : Nat} {R : List (Int × Int)} {T : Graph}

theorem length_of_initial {s : List Int} {q : Nat} (nodup : s.Nodup) (mem : ∀ j, j ∈ s ↔ 0 ≤ j ∧ j < q) : s.length = q := by
  induction q generalizing s with
  | zero => cases s with
    | nil => rfl
    | cons x s => have := mem x; grind
  | succ q ih =>
    have := ih (s := s.erase q) (nodup.erase _) fun j => by rw [nodup.mem_erase_iff, mem j]; omega
    have := (mem q).2 (by omega)
    have := List.length_pos_of_mem this
    grind

theorem emptyOrInitial_iff {s : List Int} (nodup : s.Nodup) : EmptyOrInitial s ↔ ∀ j, j ∈ s ↔ 0 ≤ j ∧ j < s.length := by
  constructor
  · rintro (rfl | ⟨q, _, mem⟩) j
    · simp
    · rw [mem, length_of_initial (q := q.toNat) nodup fun j => by rw [mem]; omega]
      omega
  · intro mem
    cases s with
    | nil => exact .inl rfl
    | cons x s => exact .inr ⟨_, by simp; omega, mem⟩

/-- If Steps 1 and 2 pass, the candidate holds all of R. -/
theorem hasStrings_candidate (one : Step1 n R) (two : Step2 n R) : HasStrings n R (candidate n R) := by
  intro a b ha hb j
  have diagonal : S n R a a = [] := List.eq_nil_iff_forall_not_mem.2 fun j h => by
    obtain ⟨x, y, mem, rx, ry, -⟩ := mem_S.1 h
    exact (one x y mem).2 ((residue_eq_iff x y).1 (rx.trans ry.symm))
  have ab := two a b; have ba := two b a
  clear one two
  have initial : EmptyOrInitial (S n R a b) := by have : EmptyOrInitial [] := .inl rfl; grind
  have weight : (candidate n R).t b a = (S n R a b).length := by simp only [candidate, graphOn]; grind
  rw [weight, (emptyOrInitial_iff nodup_S).1 initial]

theorem HasStrings.length (h : HasStrings n R T) {a b : Int} (ha : Vertex n a) (hb : Vertex n b) :
    (S n R a b).length = T.t b a :=
  length_of_initial nodup_S (h a b ha hb)

theorem HasStrings.step1 (hn : 1 ≤ n) (h : HasStrings n R T) (hT : IsTournament n T) : Step1 n R := by
  intro x y mem
  have depth := (h _ _ (residue_vertex hn x) (residue_vertex hn y) _).1 (mem_S.2 ⟨x, y, mem, rfl, rfl, rfl⟩)
  have edge : T.edge (residue n y) (residue n x) := Decidable.by_contra fun no => by have := hT.noEdge _ _ no; omega
  have ne : x % n ≠ y % n := fun eq => (hT.ends _ _ edge).2.2 ((residue_eq_iff x y).2 eq).symm
  have := (le_floor hn 0 _).1 depth.1
  have : x ≠ y := fun eq => ne (eq ▸ rfl)
  exact ⟨by omega, ne⟩

theorem HasStrings.step2 (h : HasStrings n R T) (hT : IsTournament n T) : Step2 n R := by
  intro a b _ _ _
  have ha : Vertex n a := ⟨by omega, by omega⟩
  have hb : Vertex n b := ⟨by omega, by omega⟩
  simp only [emptyOrInitial_iff nodup_S, ← List.length_eq_zero_iff, h.length ha hb, h.length hb ha]
  refine ⟨?_, h a b ha hb, h b a hb ha⟩
  have := hT.noEdge a b; have := hT.noEdge b a; have := hT.exactlyOne a b ha hb
  grind

theorem HasStrings.candidate_eq (h : HasStrings n R T) (hT : IsTournament n T) (hz : ZeroWeight n T) : candidate n R = T := by
  refine Graph.ext fun a b => ?_
  have := hT.ends a b; have := hT.exactlyOne a b; have := hT.noEdge a b; have := hT.noEdge b a
  have := hz a b; have := hz b a; have := h.length (a := a) (b := b); have := h.length (a := b) (b := a)
  simp only [candidate, graphOn, ne_eq, ← List.length_eq_zero_iff]
  grind (splits := 40)

theorem theorem_3_7 (hn : 1 ≤ n) (R : List (Int × Int)) :
    (Step1 n R ∧ Step2 n R ∧ Step3 n R ↔ ∃ w, IsAffine n w ∧ IsInversionSet n R w) ∧
    ∀ w, IsAffine n w → IsInversionSet n R w →
      candidate n R = G n w ∧ ∀ v, IsAffine n v → IsInversionSet n R v → v = w := by
  have returns {w : Int → Int} (hw : IsAffine n w) (inv : IsInversionSet n R w) : candidate n R = G n w :=
    ((hw.inversionSet_iff hn).1 inv).candidate_eq hw.isTournament hw.passes.2.1
  refine ⟨⟨fun ⟨one, two, three⟩ => ?_, fun ⟨w, hw, inv⟩ => ?_⟩, fun w hw inv => ⟨returns hw inv, fun v hv other => ?_⟩⟩
  · obtain ⟨w, hw, eq⟩ := Passes.exists_affine hn three
    exact ⟨w, hw, (hw.inversionSet_iff hn).2 (eq ▸ hasStrings_candidate one two)⟩
  · have strings := (hw.inversionSet_iff hn).1 inv
    refine ⟨strings.step1 hn hw.isTournament, strings.step2 hw.isTournament, ?_⟩
    rw [Step3, returns hw inv]
    exact hw.passes
  · exact hv.eq_of_graph hn hw ((returns hv other).symm.trans (returns hw inv))
