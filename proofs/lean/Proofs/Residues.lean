import Answers.Basics

/-! Residues in [n]. -/

variable {n : Nat}

/-- A difference borrows exactly when the first remainder is the larger. -/
theorem floor_borrow (L M : Int) {r s : Int} (hr : Vertex n r) (hs : Vertex n s) :
    (s + n * M - (r + n * L)) / n = M - L - if r > s then 1 else 0 := by
  split <;> apply floor_eq <;> grind

theorem residue_vertex (hn : 1 ≤ n) (x : Int) : Vertex n (residue n x) := by
  have := floor_bounds hn (x - 1)
  simp only [Vertex, residue, Int.emod_def]
  omega

theorem residue_of {a : Int} (ha : Vertex n a) (k : Int) : residue n (a + n * k) = a := by
  rw [residue, Int.emod_def, level_of ha]
  omega

theorem residue_eq_iff (x y : Int) : residue n x = residue n y ↔ x % n = y % n := by
  simp [residue, Int.emod_sub_cancel_right]
