import Answers.Basics

/-! From a window to its affine permutation. -/

/-- The periodic function that agrees with f on [n]. -/
def extend (n : Nat) (f : Int → Int) (x : Int) : Int := f (x - n * ((x - 1) / n)) + n * ((x - 1) / n)

theorem extend_eq {n : Nat} {a : Int} (f : Int → Int) (ha : Vertex n a) (k : Int) : extend n f (a + n * k) = f a + n * k := by
  rw [extend, level_of ha, Int.add_sub_cancel]

theorem extend_vertex {n : Nat} {a : Int} (f : Int → Int) (ha : Vertex n a) : extend n f a = f a := by
  simpa using extend_eq f ha 0

/-- A window with each residue once, and the right sum, extends to an affine permutation. -/
theorem extend_affine {n : Nat} {f : Int → Int} (hn : 1 ≤ n) (sum : (window n f).sum = (n + 1) * n / 2)
    (once : ∀ a, Vertex n a → ∀ b, Vertex n b → f a % n = f b % n → a = b)
    (each : ∀ r, Vertex n r → ∃ a, Vertex n a ∧ r % n = f a % n) : IsAffine n (extend n f) := by
  refine ⟨fun x y e => ?_, fun y => ?_, fun x => ?_, sum ▸ congrArg _ (List.map_congr_left fun i h => ?_)⟩
  · obtain ⟨a, k, ha, rfl⟩ := exists_vertex hn x
    obtain ⟨b, l, hb, rfl⟩ := exists_vertex hn y
    rw [extend_eq f ha, extend_eq f hb] at e
    obtain rfl := once a ha b hb (by rw [← Int.add_mul_emod_self_left (f a) n k, e, Int.add_mul_emod_self_left])
    omega
  · obtain ⟨r, k, hr, rfl⟩ := exists_vertex hn y
    obtain ⟨a, ha, e⟩ := each r hr
    refine ⟨a + n * (k + r / n - f a / n), ?_⟩
    rw [Int.emod_def, Int.emod_def] at e
    rw [extend_eq f ha, Int.mul_sub, Int.mul_add]
    omega
  · obtain ⟨a, k, ha, rfl⟩ := exists_vertex hn x
    have := extend_eq f ha (k + 1)
    simp only [Int.mul_add, Int.mul_one, ← Int.add_assoc] at this
    rw [this, extend_eq f ha]
  · have := List.mem_range.1 h
    exact extend_vertex f ⟨by omega, by omega⟩

def ofWindow (n : Nat) (ws : List Int) : Int → Int := extend n fun a => ws.getD (a - 1).toNat 0

def isWindow (n : Nat) (ws : List Int) : Bool :=
  let f (a : Int) := ws.getD (a - 1).toNat 0
  1 ≤ n ∧ window n (ofWindow n ws) = ws ∧ (window n f).sum = (n + 1) * n / 2 ∧
  ∀ a ∈ window n id, (∀ b ∈ window n id, f a % n = f b % n → a = b) ∧ ∃ b ∈ window n id, a % n = f b % n

/-- Every yes ends here. -/
theorem yes_window {n : Nat} {ws : List Int} {P : (Int → Int) → Prop} (h : isWindow n ws)
    (has : 1 ≤ n → IsAffine n (ofWindow n ws) → P (ofWindow n ws)) : ∃ w, IsAffine n w ∧ window n w = ws ∧ P w := by
  obtain ⟨hn, eq, sum, residues⟩ := of_decide_eq_true h
  simp only [mem_vertices] at residues
  have hw := extend_affine hn sum (fun a ha => (residues a ha).1) fun a ha => (residues a ha).2
  exact ⟨_, hw, eq, has hn hw⟩
