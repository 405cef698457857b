import Statements

/-! Floors, and what holds of every affine permutation.

`affinv check --lean` copies from this folder the paragraphs that an answer needs. So a paragraph is one declaration, with no
empty line in it and no `variable` before it. None uses `grind`, which is slow and changes much between releases of Lean. -/

theorem floor_eq {n : Nat} {x q : Int} (lo : n * q ≤ x) (hi : x < n * q + n) : x / n = q :=
  ((Int.ediv_emod_unique (r := x - n * q) (by omega)).2 (by omega)).1

theorem floor_bounds {n : Nat} (hn : 1 ≤ n) (x : Int) : n * (x / n) ≤ x ∧ x < n * (x / n) + n :=
  ⟨Int.mul_ediv_self_le (by omega), Int.lt_mul_ediv_self_add (by omega)⟩

theorem le_floor {n : Nat} (hn : 1 ≤ n) (q x : Int) : q ≤ x / n ↔ n * q ≤ x := by
  rw [Int.le_ediv_iff_mul_le (by omega), Int.mul_comm]

/-- A sum carries at most once. -/
theorem floor_add {n : Nat} (hn : 1 ≤ n) (x y : Int) : (x + y) / n = x / n + y / n ∨ (x + y) / n = x / n + y / n + 1 := by
  have := floor_bounds hn x
  have := floor_bounds hn y
  by_cases x + y < n * (x / n) + n * (y / n) + n
  · refine .inl (floor_eq ?_ ?_) <;> simp only [Int.mul_add] <;> omega
  · refine .inr (floor_eq ?_ ?_) <;> simp only [Int.mul_add] <;> omega

/-- Every integer is a vertex plus a multiple of n. -/
theorem exists_vertex {n : Nat} (hn : 1 ≤ n) (x : Int) : ∃ a k : Int, Vertex n a ∧ x = a + n * k :=
  have := floor_bounds hn (x - 1)
  ⟨x - n * ((x - 1) / n), (x - 1) / n, ⟨by omega, by omega⟩, by omega⟩

theorem level_of {n : Nat} {a : Int} (ha : Vertex n a) (k : Int) : (a + n * k - 1) / n = k :=
  floor_eq (by omega) (by omega)

theorem vertex_unique {n : Nat} {a b k l : Int} (ha : Vertex n a) (hb : Vertex n b) (h : a + n * k = b + n * l) : a = b := by
  obtain rfl : k = l := by rw [← level_of ha k, h, level_of hb]
  omega

theorem mem_vertices {n : Nat} {a : Int} : a ∈ window n id ↔ Vertex n a := by
  simp only [window, List.mem_map, List.mem_range, id, Vertex]
  exact ⟨fun ⟨_, _, _⟩ => by omega, fun _ => ⟨(a - 1).toNat, by omega, by omega⟩⟩

theorem IsAffine.add_mul {n : Nat} {w : Int → Int} (hw : IsAffine n w) (x k : Int) : w (x + n * k) = w x + n * k := by
  have nat (x : Int) (m : Nat) : w (x + n * m) = w x + n * m := by
    induction m with
    | zero => simp
    | succ m ih => simp only [Int.natCast_succ, Int.mul_add, Int.mul_one, ← Int.add_assoc, hw.periodic, ih]
  obtain ⟨m, rfl | rfl⟩ := k.eq_nat_or_neg
  · exact nat x m
  · have := nat (x + n * -m) m
    rw [Int.mul_neg, Int.neg_add_cancel_right] at this
    rw [Int.mul_neg]
    omega

/-- Entries of the window have different residues. -/
theorem IsAffine.apart {n : Nat} {w : Int → Int} {a b : Int} (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b)
    (ne : a ≠ b) (k : Int) : w b ≠ w a + n * k := fun h =>
  ne (vertex_unique (k := k) (l := 0) ha hb (by simpa using hw.injective _ _ ((hw.add_mul ..).trans h.symm)))

theorem IsAffine.floor_swap {n : Nat} {w : Int → Int} {a b : Int} (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b)
    (ne : a ≠ b) : (w a - w b) / n = -1 - (w b - w a) / n := by
  have := floor_bounds (n := n) (by omega) (w b - w a)
  have := hw.apart ha hb ne ((w b - w a) / n)
  apply floor_eq <;> simp only [Int.mul_sub] <;> omega

theorem edge_iff {n : Nat} {w : Int → Int} {a b : Int} : (G n w).edge a b ↔ Vertex n a ∧ Vertex n b ∧ w a < w b := by
  simp only [G, graphOn, decide_eq_true_eq]

theorem weight_zero {n : Nat} {w : Int → Int} {a b : Int} (h : ¬ (G n w).edge a b) : (G n w).t a b = 0 :=
  if_neg fun e => h (decide_eq_true e)

/-- On an edge, the shifted weight is the floor, whichever end has the larger label. -/
theorem IsAffine.shifted_eq {n : Nat} {w : Int → Int} {a b : Int} (hw : IsAffine n w) (edge : (G n w).edge a b) :
    (G n w).shifted a b = (w b - w a) / n := by
  obtain ⟨ha, hb, lt⟩ := edge_iff.1 edge
  have := hw.floor_swap ha hb fun e => Int.lt_irrefl _ (e ▸ lt)
  have : 0 ≤ (w b - w a) / n := Int.ediv_nonneg (by omega) (by omega)
  rw [Graph.shifted, show (G n w).t a b = _ from if_pos ⟨ha, hb, decide_eq_true lt⟩]
  by_cases le : a ≤ b <;> simp only [Int.max_def, Int.min_def, le, if_true, if_false] <;> omega

/-- An edge of weight 0 runs from the smaller label to the larger. -/
theorem IsAffine.weight_pos {n : Nat} {w : Int → Int} {a b : Int} (hw : IsAffine n w) (edge : (G n w).edge b a) (lt : a < b) :
    0 < (G n w).t b a := by
  have eq := hw.shifted_eq edge
  have := edge_iff.1 edge
  have : 0 ≤ (w a - w b) / n := Int.ediv_nonneg (by omega) (by omega)
  rw [Graph.shifted, if_neg (by omega)] at eq
  omega

theorem IsAffine.exactlyOne {n : Nat} {w : Int → Int} {a b : Int} (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b)
    (ne : a ≠ b) : (G n w).edge a b ↔ ¬ (G n w).edge b a := by
  have := mt (hw.injective a b) ne
  simp only [edge_iff, Vertex]
  omega

/-- The easy half of Theorem 1.1. -/
theorem IsAffine.passesAt {n : Nat} {w : Int → Int} {a b : Int} (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b)
    (c : Int) : PassesAt (G n w) a b c := by
  refine ⟨fun h => Int.lt_irrefl _ (edge_iff.1 h).2.2, hw.exactlyOne ha hb, fun lt _ zero => ?_, fun ab bc => ?_⟩
  · exact (hw.exactlyOne ha hb (by omega)).2 fun edge => by have := hw.weight_pos edge lt; omega
  · obtain ⟨-, hc, lt⟩ := edge_iff.1 bc
    have ac := edge_iff.2 ⟨ha, hc, Int.lt_trans (edge_iff.1 ab).2.2 lt⟩
    rw [hw.shifted_eq ab, hw.shifted_eq bc, hw.shifted_eq ac, show w c - w a = w b - w a + (w c - w b) by omega]
    have := floor_add (n := n) (by omega) (w b - w a) (w c - w b)
    simp only [List.mem_cons]
    omega
