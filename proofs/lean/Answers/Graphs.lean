import Answers.Windows

/-! Yes and no for a matrix, and for a list of all the edges. The kernel computes each hypothesis. -/

theorem yes_matrix {n : Nat} {ws : List Int} {M : List (List Nat)}
    (h : isWindow n ws ∧ (G n (ofWindow n ws)).matrix n = M) : ∃ w, IsAffine n w ∧ window n w = ws ∧ (G n w).matrix n = M :=
  yes_window h.1 fun _ _ => h.2

def edgeList (n : Nat) (T : Graph) : List (Int × Int × Nat) :=
  (window n id).flatMap fun a => ((window n id).filter (T.edge a)).map fun b => (a, b, T.t a b)

theorem yes_edges {n : Nat} {ws : List Int} {E : List (Int × Int × Nat)}
    (h : isWindow n ws ∧ edgeList n (G n (ofWindow n ws)) == E) :
    ∃ w, IsAffine n w ∧ window n w = ws ∧ HasExactly (G n w) E := by
  refine yes_window h.1 fun _ _ a b k => ?_
  simp only [← eq_of_beq h.2, edgeList, List.mem_flatMap, List.mem_map, List.mem_filter, mem_vertices]
  constructor
  · rintro ⟨edge, rfl⟩
    exact ⟨a, (edge_iff.1 edge).1, b, ⟨(edge_iff.1 edge).2.1, edge⟩, rfl⟩
  · rintro ⟨_, -, _, ⟨-, edge⟩, ⟨⟩⟩
    exact ⟨edge, rfl⟩

def failsAt (n : Nat) (T : Graph) (a b c : Int) : Bool :=
  have : Decidable (PassesAt T a b c) := by unfold PassesAt; infer_instance
  Vertex n a ∧ Vertex n b ∧ Vertex n c ∧ ¬ PassesAt T a b c

theorem IsAffine.not_failsAt {n : Nat} {w : Int → Int} {T : Graph} {a b c : Int} (hw : IsAffine n w)
    (edge : ∀ x y, Vertex n x → Vertex n y → ((G n w).edge x y ↔ T.edge x y))
    (weight : ∀ x y, Vertex n x → Vertex n y → (G n w).t x y = T.t x y) : ¬ failsAt n T a b c := by
  simp only [failsAt, decide_eq_true_eq]
  intro ⟨ha, hb, hc, fails⟩
  have := hw.passesAt ha hb c
  simp only [PassesAt, Graph.shifted, edge a a ha ha, edge a b ha hb, edge b a hb ha, edge b c hb hc,
    weight a b ha hb, weight b a hb ha, weight b c hb hc, weight a c ha hc] at this
  exact fails this

/-- The edges of weight 0 are those of Remark 2.3. -/
def ofMatrix (M : List (List Nat)) : Graph :=
  let t (a b : Int) := (M.getD (a - 1).toNat []).getD (b - 1).toNat 0
  ⟨fun a b => 0 < t a b ∨ a < b ∧ t b a = 0, t⟩

theorem no_matrix {n : Nat} {M : List (List Nat)} (a b c : Int) (h : failsAt n (ofMatrix M) a b c) :
    ¬ ∃ w, IsAffine n w ∧ (G n w).matrix n = M := by
  intro ⟨w, hw, eq⟩
  have get {α : Type} (f : Int → α) (d : α) {x : Int} (hx : Vertex n x) : ((window n id).map f).getD (x - 1).toNat d = f x := by
    rw [window, List.getD_eq_getElem?_getD, List.getElem?_map, List.getElem?_map, List.getElem?_range (by omega)]
    exact congrArg f (show ((x - 1).toNat + 1 : Int) = x by omega)
  have weight (x y : Int) (hx : Vertex n x) (hy : Vertex n y) : (G n w).t x y = (ofMatrix M).t x y := by
    simp only [← eq, ofMatrix, Graph.matrix, get _ _ hx, get _ _ hy]
  refine hw.not_failsAt (fun x y hx hy => Iff.trans ?_ decide_eq_true_iff.symm) weight h
  show _ ↔ 0 < (ofMatrix M).t x y ∨ x < y ∧ (ofMatrix M).t y x = 0
  rw [← weight x y hx hy, ← weight y x hy hx]
  constructor
  · intro edge
    have ne : x ≠ y := fun e => Int.lt_irrefl _ (e ▸ (edge_iff.1 edge).2.2)
    have := weight_zero ((hw.exactlyOne hx hy ne).1 edge)
    have := hw.weight_pos edge
    omega
  · refine fun or => Decidable.byContradiction fun no => ?_
    have := weight_zero no
    have := hw.weight_pos ((hw.exactlyOne hy hx (by omega)).2 no)
    omega

def ofEdges (E : List (Int × Int × Nat)) : Graph :=
  let find (a b : Int) := E.find? fun e => e.1 = a ∧ e.2.1 = b
  ⟨fun a b => (find a b).isSome, fun a b => (find a b).elim 0 (·.2.2)⟩

theorem no_edges {n : Nat} {E : List (Int × Int × Nat)} (a b c : Int) (h : failsAt n (ofEdges E) a b c) :
    ¬ ∃ w, IsAffine n w ∧ HasExactly (G n w) E := by
  intro ⟨w, hw, has⟩
  have same (x y : Int) : ((G n w).edge x y ↔ (ofEdges E).edge x y) ∧ (G n w).t x y = (ofEdges E).t x y := by
    simp only [ofEdges]
    cases found : E.find? fun e => e.1 = x ∧ e.2.1 = y with
    | none =>
      have no : ¬ (G n w).edge x y := fun edge =>
        List.find?_eq_none.1 found _ ((has x y _).1 ⟨edge, rfl⟩) (decide_eq_true ⟨rfl, rfl⟩)
      exact ⟨iff_of_false no nofun, weight_zero no⟩
    | some e =>
      obtain ⟨rfl, rfl⟩ : e.1 = x ∧ e.2.1 = y := by simpa using List.find?_some found
      have := (has e.1 e.2.1 e.2.2).2 (List.mem_of_find?_eq_some found)
      exact ⟨iff_of_true this.1 rfl, this.2⟩
  exact hw.not_failsAt (fun x y _ _ => (same x y).1) (fun x y _ _ => (same x y).2) h
