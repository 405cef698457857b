import Statements

/-! Floors and residues. -/

variable {n : Nat}

theorem floor_eq (hn : 1 ≤ n) {x q : Int} (lo : n * q ≤ x) (hi : x < n * q + n) : x / n = q :=
  ((Int.ediv_emod_unique (r := x - n * q) (by omega)).2 (by omega)).1

theorem floor_bounds (hn : 1 ≤ n) (x : Int) : n * (x / n) ≤ x ∧ x < n * (x / n) + n :=
  ⟨Int.mul_ediv_self_le (by omega), Int.lt_mul_ediv_self_add (by omega)⟩

theorem le_floor (hn : 1 ≤ n) (q x : Int) : q ≤ x / n ↔ n * q ≤ x := by
  rw [Int.le_ediv_iff_mul_le (by omega), Int.mul_comm]

/-- A sum carries at most once. -/
theorem floor_add (hn : 1 ≤ n) (x y : Int) : (x + y) / n = x / n + y / n ∨ (x + y) / n = x / n + y / n + 1 := by
  have := floor_bounds hn x
  have := floor_bounds hn y
  by_cases x + y < n * (x / n) + n * (y / n) + n
  · exact .inl (floor_eq hn (by grind) (by grind))
  · exact .inr (floor_eq hn (by grind) (by grind))

/-- A difference borrows exactly when the first remainder is the larger: (*) of docs/algorithm.md. -/
theorem floor_borrow (hn : 1 ≤ n) (L M : Int) {r s : Int} (hr : Vertex n r) (hs : Vertex n s) :
    (s + n * M - (r + n * L)) / n = M - L - if r > s then 1 else 0 := by
  split <;> apply floor_eq hn <;> grind

theorem residue_vertex (hn : 1 ≤ n) (x : Int) : Vertex n (residue n x) := by
  have := floor_bounds hn (x - 1)
  simp only [Vertex, residue, Int.emod_def]
  omega

theorem residue_add_mul (x : Int) : residue n x + n * ((x - 1) / n) = x := by
  simp only [residue, Int.emod_def]
  omega

/-- Every integer is a vertex plus a multiple of n. -/
theorem exists_vertex (hn : 1 ≤ n) (x : Int) : ∃ a k : Int, Vertex n a ∧ x = a + n * k :=
  ⟨_, _, residue_vertex hn x, (residue_add_mul x).symm⟩

theorem level_of {a : Int} (ha : Vertex n a) (k : Int) : (a + n * k - 1) / n = k :=
  floor_eq (by grind) (by grind) (by grind)

theorem residue_of {a : Int} (ha : Vertex n a) (k : Int) : residue n (a + n * k) = a := by
  have := residue_add_mul (n := n) (a + n * k)
  rw [level_of ha] at this
  omega

theorem vertex_unique {a b k l : Int} (ha : Vertex n a) (hb : Vertex n b) (h : a + n * k = b + n * l) : a = b := by
  rw [← residue_of ha k, h, residue_of hb]

theorem residue_eq_iff (x y : Int) : residue n x = residue n y ↔ x % n = y % n := by
  simp [residue, Int.emod_sub_cancel_right]
