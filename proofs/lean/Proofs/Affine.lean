import Proofs.Floor
import Proofs.Counting

/-! Affine permutations: how to build one from levels and ranks, and what determines it. -/

variable {n : Nat} {w v : Int → Int}

theorem IsAffine.add_mul (hw : IsAffine n w) (x k : Int) : w (x + n * k) = w x + n * k := by
  have nat (x : Int) (m : Nat) : w (x + n * m) = w x + n * m := by
    induction m with
    | zero => simp
    | succ m ih => have := hw.periodic (x + n * m); grind
  obtain ⟨m, rfl | rfl⟩ := k.eq_nat_or_neg
  · exact nat x m
  · have := nat (x + n * -m) m; grind

/-- Entries of the window have different residues, so the floors of opposite differences add up to -1. -/
theorem IsAffine.floor_swap (hw : IsAffine n w) {a b : Int} (ha : Vertex n a) (hb : Vertex n b) (ne : a ≠ b) :
    (w a - w b) / n = -1 - (w b - w a) / n := by
  have hn : 1 ≤ n := by grind
  have := floor_bounds hn (w b - w a)
  have : w b ≠ w a + n * ((w b - w a) / n) := fun h =>
    ne (vertex_unique (k := (w b - w a) / n) (l := 0) ha hb (by simpa using hw.injective _ _ ((hw.add_mul ..).trans h.symm)))
  apply floor_eq hn <;> grind

/-- Any levels L and any different ranks r give a window, once a constant is taken off. -/
theorem exists_affine (hn : 1 ≤ n) (L r : Int → Int) (into : ∀ a, Vertex n a → Vertex n (r a))
    (inj : ∀ a b, Vertex n a → Vertex n b → r a = r b → a = b) :
    ∃ w, IsAffine n w ∧ ∀ a, Vertex n a → w a = r a + n * L a - (window n L).sum := by
  obtain ⟨onto, sum⟩ := pigeonhole into inj
  generalize hc : (window n L).sum = c
  obtain ⟨w, eq⟩ : ∃ w : Int → Int, ∀ a k : Int, Vertex n a → w (a + n * k) = r a + n * (L a + k) - c :=
    ⟨fun x => r (residue n x) + n * (L (residue n x) + (x - 1) / n) - c,
      fun a k ha => by simp only [residue_of ha, level_of ha]⟩
  have entry (a : Int) (ha : Vertex n a) : w a = r a + n * L a - c := by simpa using eq a 0 ha
  refine ⟨w, ⟨fun x y h => ?_, fun y => ?_, fun x => ?_, ?_⟩, entry⟩
  · obtain ⟨a, k, ha, rfl⟩ := exists_vertex hn x
    obtain ⟨b, l, hb, rfl⟩ := exists_vertex hn y
    rw [eq a k ha, eq b l hb, Int.sub_left_inj] at h
    obtain rfl := inj a b ha hb (vertex_unique (into a ha) (into b hb) h)
    grind
  · obtain ⟨s, k, hs, h⟩ := exists_vertex hn (y + c)
    obtain ⟨a, ha, rfl⟩ := onto s hs
    exact ⟨a + n * (k - L a), by rw [eq _ _ ha]; grind⟩
  · obtain ⟨a, k, ha, rfl⟩ := exists_vertex hn x
    rw [show a + n * k + n = a + n * (k + 1) by grind, eq _ _ ha, eq _ _ ha]
    grind
  · rw [sum_linear n (-c) entry, sum, hc]
    grind

/-- If v keeps the order of the values of w, it shrinks no gap, since w takes every value in between. -/
theorem IsAffine.gap_le (hw : IsAffine n w) (mono : ∀ x y, w x < w y → v x < v y) (x y : Int) (le : w x ≤ w y) :
    w y - w x ≤ v y - v x := by
  obtain ⟨m, h⟩ := Int.le.dest le
  clear le
  induction m generalizing y with
  | zero => have := hw.injective x y; grind
  | succ m ih =>
    obtain ⟨z, hz⟩ := hw.surjective (w x + m)
    have := ih z hz.symm
    have := mono z y
    omega

/-- The floors fix the order of all values, hence all differences, and the sum fixes the rest. -/
theorem IsAffine.eq_of_floors (hn : 1 ≤ n) (hv : IsAffine n v) (hw : IsAffine n w)
    (same : ∀ a b, Vertex n a → Vertex n b → (v b - v a) / n = (w b - w a) / n) : v = w := by
  have order (x y : Int) : v x < v y ↔ w x < w y := by
    obtain ⟨a, k, ha, rfl⟩ := exists_vertex hn x
    obtain ⟨b, l, hb, rfl⟩ := exists_vertex hn y
    have p := le_floor hn (l - k) (v a - v b)
    rw [same b a hb ha, le_floor hn, Int.mul_sub] at p
    simp only [hv.add_mul, hw.add_mul]
    omega
  have shift (x : Int) : v x = w x + (v 0 - w 0) := by
    have p := hw.gap_le fun x y => (order x y).2
    have q := hv.gap_le fun x y => (order x y).1
    have := p 0 x; have := p x 0; have := q 0 x; have := q x 0; have := order 0 x; have := order x 0
    omega
  have sum := sum_linear (n := n) (f := v) (g := w) (h := w) 0 (v 0 - w 0) fun a _ => by have := shift a; omega
  rw [hv.sum, hw.sum] at sum
  have := Int.mul_eq_zero.1 (show n * (v 0 - w 0) = 0 by omega)
  funext x
  have := shift x
  omega
