import Proofs.Residues
import Proofs.Sums
import Proofs.Tournaments

/-! Theorem 1.1, by degrees: the only window that can have the graph is w(a) = a + indegree(a) - outdegree(a). -/

variable {n : Nat} {w v : Int → Int} {T : Graph} {a b : Int}

def Graph.value (T : Graph) (n : Nat) (a : Int) : Int := a + total n (T.t · a) - total n (T.t a ·)

theorem Graph.total_signed (T : Graph) (ha : Vertex n a) : total n (T.signed · a) = T.value n a - n := by
  suffices ∀ m : Nat, total m (T.signed · a) = T.value m a - max a m by rw [this]; omega
  intro m
  induction m <;> grind [value, total_zero, total_succ, signed, shifted]

/-- The triangle condition, summed over the third vertex c. The terms c = a and c = b make the two bounds strict. -/
theorem Passes.between (h : Passes n T) (ha : Vertex n a) (hb : Vertex n b) (ne : a ≠ b) :
    n * T.signed a b < T.value n b - T.value n a ∧ T.value n b - T.value n a < n * T.signed a b + n := by
  have := T.signed_self a; have := T.signed_self b; have := T.signed_swap ne
  have lo := total_lt (f := fun _ => T.signed a b) (g := fun c => T.signed c b - T.signed c a)
    (fun c hc => by have := h.triangle hc ha hb; omega) hb (by omega)
  have hi := total_lt (g := fun _ => T.signed a b + 1) (f := fun c => T.signed c b - T.signed c a)
    (fun c hc => by have := h.triangle hc ha hb; omega) ha (by omega)
  rw [total_const, total_sub, T.total_signed ha, T.total_signed hb] at lo hi
  grind

theorem Passes.exists_affine (hn : 1 ≤ n) (h : Passes n T) : ∃ w, IsAffine n w ∧ G n w = T := by
  have floors (a b : Int) (ha : Vertex n a) (hb : Vertex n b) : (T.value n b - T.value n a) / n = T.signed a b := by
    by_cases eq : a = b
    · simp [eq, T.signed_self]
    · have := h.between ha hb eq; exact floor_eq (by omega) (by omega)
  have once (a : Int) (ha : Vertex n a) (b : Int) (hb : Vertex n b) (eq : T.value n a % n = T.value n b % n) : a = b := by
    have zero := Int.emod_eq_emod_iff_emod_sub_eq_zero.1 eq.symm
    rw [Int.emod_def, floors a b ha hb] at zero
    have := h.between ha hb
    omega
  have each := (pigeonhole (fun a _ => residue_vertex hn (T.value n a))
    fun a ha b hb eq => once a ha b hb ((residue_eq_iff _ _).1 eq)).1
  have sum : total n (fun a => a + total n (T.t · a) - total n (T.t a ·)) = (n + 1) * n / 2 := by
    rw [total_sub, total_add, total_swap, ← total_id]; omega
  have hw := extend_affine hn sum once fun r hr => (each r hr).imp fun a ⟨ha, eq⟩ => ⟨ha, by simp [← eq, residue, Graph.value]⟩
  exact ⟨_, hw, hw.graph_eq h fun a b ha hb => by rw [extend_vertex _ ha, extend_vertex _ hb]; exact floors a b ha hb⟩

/-- The remainders of w(a) - w(c) are 0, ..., n - 1 in some order, so the floors add up to w(a) - n. -/
theorem closed_formula (hn : 1 ≤ n) (hw : IsAffine n w) (ha : Vertex n a) : w a = (G n w).value n a := by
  have remainders := (pigeonhole (fun c _ => residue_vertex hn (w a - w c + 1)) fun b hb c hc eq => by
    have := hw.apart hb hc (k := (w a - w b) / n - (w a - w c) / n)
    simp only [residue, Int.emod_def, Int.add_sub_cancel] at eq
    grind).2
  rw [total_congr (g := fun c => w a + 1 - w c - n * (G n w).signed c a) fun c hc => by
    simp only [residue, Int.emod_def, Int.add_sub_cancel, hw.signed hc ha]; omega] at remainders
  rw [total_sub, total_sub, total_const, total_mul, Graph.total_signed _ ha, show total n w = _ from hw.sum] at remainders
  have := total_id (n := n)
  exact Int.eq_of_mul_eq_mul_left (a := n) (by omega) (by grind)

theorem IsAffine.eq_of_graph (hn : 1 ≤ n) (hv : IsAffine n v) (hw : IsAffine n w) (same : G n v = G n w) : v = w := by
  funext x
  obtain ⟨a, k, ha, rfl⟩ := exists_vertex hn x
  rw [hv.add_mul, hw.add_mul, closed_formula hn hv ha, closed_formula hn hw ha, same]

theorem theorem_1_1 (hn : 1 ≤ n) (hT : IsTournament n T) (hz : ZeroWeight n T) :
    (∃ w, IsAffine n w ∧ G n w = T ∧ ∀ v, IsAffine n v → G n v = T → v = w) ↔ BooleanTriangle T := by
  constructor
  · rintro ⟨w, hw, rfl, -⟩
    exact hw.passes.2.2
  · intro boolean
    obtain ⟨w, hw, rfl⟩ := Passes.exists_affine hn ⟨hT, hz, boolean⟩
    exact ⟨w, hw, rfl, fun v hv => hv.eq_of_graph hn hw⟩
