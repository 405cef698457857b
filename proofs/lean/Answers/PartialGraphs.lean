import Answers.Windows

/-! Yes and no for a list of some of the edges. -/

theorem yes_partial {n : Nat} {ws : List Int} {E : List (Int × Int × Nat)}
    (h : isWindow n ws ∧ E.all fun (a, b, k) => (G n (ofWindow n ws)).edge a b ∧ (G n (ofWindow n ws)).t a b = k) :
    ∃ w, IsAffine n w ∧ window n w = ws ∧ HasEdges (G n w) E :=
  yes_window h.1 fun _ _ _ _ _ mem => of_decide_eq_true (List.all_eq_true.1 h.2 _ mem)

def hasEdgeWith (E : List (Int × Int × Nat)) (a b : Int) (p : Nat → Bool) : Bool :=
  E.any fun e => e.1 == a && e.2.1 == b && p e.2.2

theorem exists_weight {E : List (Int × Int × Nat)} {a b : Int} {p : Nat → Bool} (h : hasEdgeWith E a b p) :
    ∃ k, (a, b, k) ∈ E ∧ p k := by
  simp only [hasEdgeWith, List.any_eq_true, Bool.and_eq_true, beq_iff_eq] at h
  obtain ⟨e, mem, ⟨rfl, rfl⟩, h⟩ := h
  exact ⟨e.2.2, mem, h⟩

/-- The edge b → a is a loop, or runs both ways, or has weight 0 though a < b. -/
theorem no_edge {n : Nat} {E : List (Int × Int × Nat)} (a b : Int)
    (h : hasEdgeWith E b a fun k => hasEdgeWith E a b (fun _ => true) ∨ a < b ∧ k = 0) :
    ¬ ∃ w, IsAffine n w ∧ HasEdges (G n w) E := by
  intro ⟨w, hw, has⟩
  obtain ⟨k, mem, bad⟩ := exists_weight h
  obtain ⟨edge, weight⟩ := has b a k mem
  obtain back | ⟨lt, _⟩ := of_decide_eq_true bad
  · obtain ⟨l, mem, -⟩ := exists_weight back
    exact Int.lt_asymm (edge_iff.1 edge).2.2 (edge_iff.1 (has a b l mem).1).2.2
  · have := hw.weight_pos edge lt
    omega

theorem Graph.shifted_δ (T : Graph) (a b : Int) : T.shifted a b = T.t a b - δ (a > b) := by
  unfold δ Graph.shifted
  split <;> split <;> omega

/-- A step that gains g raises w by more than n g. -/
theorem IsAffine.gain_lt {n : Nat} {w : Int → Int} {E : List (Int × Int × Nat)} {a b g : Int} (hw : IsAffine n w)
    (has : HasEdges (G n w) E) (step : Gains E a b g) : n * g < w b - w a := by
  have between {a b : Int} {k : Nat} (mem : (a, b, k) ∈ E) :
      n * (k - δ (a > b) : Int) < w b - w a ∧ w b - w a < n * (k - δ (a > b) : Int) + n := by
    obtain ⟨edge, rfl⟩ := has a b k mem
    obtain ⟨ha, hb, lt⟩ := edge_iff.1 edge
    have := floor_bounds (n := n) (by omega) (w b - w a)
    have := hw.apart ha hb (fun e => Int.lt_irrefl _ (e ▸ lt)) ((w b - w a) / n)
    rw [← Graph.shifted_δ, hw.shifted_eq edge]
    omega
  obtain ⟨k, ⟨mem, rfl⟩ | ⟨mem, rfl⟩⟩ := step
  · exact (between mem).1
  · have := (between mem).2
    rw [Int.mul_neg, Int.mul_add]
    omega

theorem bad_cycle {n : Nat} {E : List (Int × Int × Nat)} (k : Nat) (hk : 1 ≤ k) (a g : Nat → Int) (closed : a k = a 0)
    (steps : ∀ r < k, Gains E (a r) (a (r + 1)) (g r)) (total : 0 ≤ ((List.range k).map g).sum) :
    ¬ ∃ w, IsAffine n w ∧ HasEdges (G n w) E := by
  intro ⟨w, hw, has⟩
  have rise (j : Nat) (le : j ≤ k) : n * ((List.range j).map g).sum + j ≤ w (a j) - w (a 0) := by
    induction j with
    | zero => simp
    | succ j ih =>
      have := ih (by omega)
      have := hw.gain_lt has (steps j le)
      simp [List.range_succ, Int.mul_add]
      omega
  have := closed ▸ rise k (Nat.le_refl k)
  have := Int.mul_nonneg (Int.natCast_nonneg n) total
  omega

/-- The cycle has the vertices vs, and its steps have the gains gs. -/
theorem no_cycle {n : Nat} {E : List (Int × Int × Nat)} (vs gs : List Int)
    (h : 1 ≤ vs.length ∧ 0 ≤ ((List.range vs.length).map (gs.getD · 0)).sum ∧ (List.range vs.length).all fun r =>
      let a := vs.getD (r % vs.length) 0; let b := vs.getD ((r + 1) % vs.length) 0; let g := gs.getD r 0
      hasEdgeWith E a b (fun k => g = k - δ (a > b)) ∨ hasEdgeWith E b a fun k => g = -(k - δ (b > a) + 1)) :
    ¬ ∃ w, IsAffine n w ∧ HasEdges (G n w) E := by
  refine bad_cycle _ h.1 (fun r => vs.getD (r % vs.length) 0) _ (by simp) (fun r lt => ?_) h.2.1
  obtain step | step := of_decide_eq_true (List.all_eq_true.1 h.2.2 r (List.mem_range.2 lt))
  · exact (exists_weight step).imp fun _ h => .inl ⟨h.1, of_decide_eq_true h.2⟩
  · exact (exists_weight step).imp fun _ h => .inr ⟨h.1, of_decide_eq_true h.2⟩
