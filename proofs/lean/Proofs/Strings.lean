import Proofs.Characterization

/-! Residue strings: R is the inversion set of w if and only if each S_(a,b) is {0, ..., t(b, a) - 1}. -/

variable {n : Nat} {R : List (Int × Int)} {w : Int → Int} {a b j : Int}

/-- Each S_(a,b) is {0, ..., t(b, a) - 1}. -/
def HasStrings (n : Nat) (R : List (Int × Int)) (T : Graph) : Prop :=
  ∀ a b, Vertex n a → Vertex n b → ∀ j, j ∈ S n R a b ↔ 0 ≤ j ∧ j < T.t b a

/-- The y for which Step 1 files (a, y) as j in S_(a,b). -/
def partner (n : Nat) (a b j : Int) : Int := b + n * (j + if a > b then 1 else 0)

theorem S_cons (x y : Int) : S n ((x, y) :: R) a b =
    if residue n x = a ∧ residue n y = b then (S n R a b).insert ((y - x) / n) else S n R a b := rfl

theorem nodup_S : (S n R a b).Nodup := by
  induction R with
  | nil => exact .nil
  | cons p R ih => rw [S_cons]; grind

theorem mem_S : j ∈ S n R a b ↔ ∃ x y, (x, y) ∈ R ∧ residue n x = a ∧ residue n y = b ∧ (y - x) / n = j := by
  induction R with
  | nil => simp [S]
  | cons p R ih => obtain ⟨x, y⟩ := p; rw [S_cons]; grind

theorem mem_S_partner (hn : 1 ≤ n) (ha : Vertex n a) (hb : Vertex n b) :
    j ∈ S n R a b ↔ ∃ k : Int, (a + n * k, partner n a b j + n * k) ∈ R := by
  simp only [mem_S, partner, Int.add_assoc, ← Int.mul_add]
  constructor
  · rintro ⟨x, y, mem, rx, ry, rfl⟩
    obtain ⟨c, k, hc, rfl⟩ := exists_vertex hn x
    obtain ⟨d, l, hd, rfl⟩ := exists_vertex hn y
    obtain rfl := (residue_of hc k).symm.trans rx
    obtain rfl := (residue_of hd l).symm.trans ry
    refine ⟨k, ?_⟩
    rwa [floor_borrow k l ha hb, show ∀ e, l - k - e + (e + k) = l by omega]
  · rintro ⟨k, mem⟩
    exact ⟨_, _, mem, residue_of ha _, residue_of hb _, by rw [floor_borrow _ _ ha hb]; omega⟩

/-- The edge b → a counts the inversions with residues (a, b). -/
theorem IsAffine.inversion_partner (hn : 1 ≤ n) (hw : IsAffine n w) (ha : Vertex n a) (hb : Vertex n b) :
    IsInversion n w a (partner n a b j) ↔ 0 ≤ j ∧ j < (G n w).t b a := by
  simp only [IsInversion, partner, hw.add_mul, Vertex, ha, and_self, true_and, hw.weight hb ha]
  generalize hl : (j + if a > b then 1 else 0) = l
  have := le_floor hn l (a - b)
  have := le_floor hn l (w a - w b)
  have labels := floor_borrow 0 0 hb ha
  simp only [Int.mul_zero, Int.add_zero] at labels
  by_cases eq : a = b
  · subst eq; simp only [Int.sub_self, Int.zero_ediv]; omega
  · have := hw.apart hb ha (Ne.symm eq) l; omega

theorem IsAffine.inversionSet_iff (hn : 1 ≤ n) (hw : IsAffine n w) : IsInversionSet n R w ↔ HasStrings n R (G n w) := by
  constructor
  · intro h a b ha hb j
    rw [mem_S_partner hn ha hb, ← h a _ ha, hw.inversion_partner hn ha hb]
  · intro h a y ha
    obtain ⟨b, l, hb, rfl⟩ := exists_vertex hn y
    rw [show b + n * l = partner n a b (l - if a > b then 1 else 0) by simp [partner],
      ← mem_S_partner hn ha hb, h a b ha hb, hw.inversion_partner hn ha hb]
