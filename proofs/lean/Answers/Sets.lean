import Answers.Windows

/-! Yes and no for a set of pairs. -/

theorem perm_of_subset {α : Type} [DecidableEq α] {l m : List α} (nodup : l.Nodup) (sub : l ⊆ m) (len : m.length ≤ l.length) :
    l.Perm m := by
  induction l generalizing m with
  | nil => rw [List.eq_nil_of_length_eq_zero (Nat.le_zero.1 len)]
  | cons x l ih =>
    obtain ⟨new, nodup⟩ := List.nodup_cons.1 nodup
    obtain ⟨mem, sub⟩ := List.cons_subset.1 sub
    refine ((ih nodup (fun y hy => ?_) ?_).cons x).trans (List.perm_cons_erase mem).symm
    · exact (List.mem_erase_of_ne fun (e : y = x) => new (e ▸ hy)).2 (sub hy)
    · rw [List.length_erase_of_mem mem]
      exact Nat.sub_le_of_le_add len

def isSorted (R : List (Int × Int)) : Bool := (R.zip R.tail).all fun (p, q) => p.1 < q.1 ∨ p.1 = q.1 ∧ p.2 < q.2

theorem nodup_of_sorted {R : List (Int × Int)} (h : isSorted R) : R.Nodup := by
  suffices R.Pairwise fun p q => p.1 < q.1 ∨ p.1 = q.1 ∧ p.2 < q.2 from this.imp fun lt e => by subst e; omega
  induction R with
  | nil => exact .nil
  | cons p R ih => cases R with
    | nil => exact List.pairwise_singleton ..
    | cons q R =>
      obtain ⟨first, rest⟩ := Bool.and_eq_true_iff.1 h
      have first : p.1 < q.1 ∨ p.1 = q.1 ∧ p.2 < q.2 := of_decide_eq_true first
      refine .cons (List.forall_mem_cons.2 ⟨first, fun r hr => ?_⟩) (ih rest)
      have := List.rel_of_pairwise_cons (ih rest) hr
      omega

def inversionList (n : Nat) (w : Int → Int) : List (Int × Int) :=
  (window n id).flatMap fun a => (window n id).flatMap fun b =>
    (List.range ((w a - w b) / n - (a - b) / n).toNat).map fun (j : Nat) => (a, b + n * ((a - b) / n + 1 + j))

theorem IsAffine.mem_inversionList {n : Nat} {w : Int → Int} {a y : Int} (hw : IsAffine n w) (h : IsInversion n w a y) :
    (a, y) ∈ inversionList n w := by
  obtain ⟨ha, lt, inverted⟩ := h
  have hn : 1 ≤ n := by omega
  obtain ⟨b, l, hb, rfl⟩ := exists_vertex hn y
  rw [hw.add_mul] at inverted
  have := le_floor hn l (a - b)
  have := le_floor hn l (w a - w b)
  simp only [inversionList, List.mem_flatMap, List.mem_map, List.mem_range, mem_vertices]
  exact ⟨a, ha, b, hb, (l - (a - b) / n - 1).toNat, by omega, congrArg (fun l => (a, b + n * l)) (by omega)⟩

/-- R has only inversions, none twice, and as many as there are. -/
theorem yes_pairs {n : Nat} {ws : List Int} {R : List (Int × Int)}
    (h : isWindow n ws ∧ isSorted R ∧ (R.all fun (a, y) => Vertex n a ∧ a < y ∧ ofWindow n ws a > ofWindow n ws y) ∧
      ((inversionList n (ofWindow n ws)).drop R.length).isEmpty) :
    ∃ w, IsAffine n w ∧ window n w = ws ∧ IsInversionSet n R w := by
  obtain ⟨valid, sorted, all, enough⟩ := h
  refine yes_window valid fun _ hw a y ha => ?_
  have inversion (p) (mem : p ∈ R) : IsInversion n (ofWindow n ws) p.1 p.2 :=
    (decide_eq_true_iff (p := _ ∧ _)).1 (List.all_eq_true.1 all p mem)
  have same := perm_of_subset (nodup_of_sorted sorted) (fun p mem => hw.mem_inversionList (inversion p mem))
    (List.drop_eq_nil_iff.1 (List.isEmpty_iff.1 enough))
  refine ⟨fun h => ⟨0, by simpa using same.mem_iff.2 (hw.mem_inversionList h)⟩, fun ⟨k, mem⟩ => ?_⟩
  obtain ⟨-, lt, inverted⟩ := inversion _ mem
  simp only [hw.add_mul] at lt inverted
  exact ⟨ha, by omega, by omega⟩

theorem inSet_shift {n : Nat} {R : List (Int × Int)} {x y : Int} (k : Int) :
    InSet n R (x + n * k) (y + n * k) ↔ InSet n R x y := by
  simp only [InSet, Int.add_assoc, ← Int.mul_add]
  exact ⟨fun ⟨l, h⟩ => ⟨_, h⟩, fun ⟨l, h⟩ => ⟨l - k, by rwa [show k + (l - k) = l by omega]⟩⟩

theorem IsAffine.inSet_iff {n : Nat} {w : Int → Int} {R : List (Int × Int)} (hw : IsAffine n w) (hn : 1 ≤ n)
    (h : IsInversionSet n R w) (x y : Int) : InSet n R x y ↔ x < y ∧ w y < w x := by
  obtain ⟨a, k, ha, rfl⟩ := exists_vertex hn x
  obtain ⟨b, rfl⟩ : ∃ b, y = b + n * k := ⟨y - n * k, by omega⟩
  rw [inSet_shift, InSet, ← h a b ha, IsInversion, hw.add_mul, hw.add_mul, Vertex]
  omega

theorem IsAffine.sub_eq {n : Nat} {w : Int → Int} {x y : Int} (hw : IsAffine n w) (h : x % n = y % n) : w y - w x = y - x := by
  obtain ⟨k, e⟩ := Int.dvd_of_emod_eq_zero (Int.emod_eq_emod_iff_emod_sub_eq_zero.1 h.symm)
  rw [show y = x + n * k by omega, hw.add_mul]
  omega

def listed (n : Nat) (R : List (Int × Int)) (x y : Int) : Bool := R.any fun p => p.2 - p.1 == y - x && (p.1 - x) % n == 0

theorem listed_iff {n : Nat} {R : List (Int × Int)} {x y : Int} : listed n R x y ↔ InSet n R x y := by
  simp only [listed, List.any_eq_true, Bool.and_eq_true, beq_iff_eq, ← Int.dvd_iff_emod_eq_zero]
  refine ⟨fun ⟨p, mem, _, k, _⟩ => ⟨k, ?_⟩, fun ⟨k, mem⟩ => ⟨_, mem, by omega, k, by omega⟩⟩
  rwa [show x + n * k = p.1 by omega, show y + n * k = p.2 by omega]

/-- The pair (x, z) is no inversion of anything, or x < y < z break a condition of Theorem 2.1. -/
theorem no_pairs {n : Nat} {R : List (Int × Int)} (x y z : Int)
    (h : 1 ≤ n ∧ if listed n R x z
      then z ≤ x ∨ x % n = z % n ∨ x < y ∧ y < z ∧ ¬ listed n R x y ∧ (y % n = z % n ∨ ¬ listed n R y z)
      else listed n R x y ∧ listed n R y z) : ¬ ∃ w, IsAffine n w ∧ IsInversionSet n R w := by
  intro ⟨w, hw, set⟩
  have := hw.sub_eq (x := x) (y := z)
  have := hw.sub_eq (x := y) (y := z)
  have broken := h.2
  simp only [listed_iff, hw.inSet_iff h.1 set] at broken
  split at broken <;> omega
