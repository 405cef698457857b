import Proofs.Characterization

/-! Theorem 2.4. The in-degree of x counts the inversions (x, z). If two permutations first disagree on the pair x < y,
they cannot have the same in-degree at both x and y. -/

variable {n : Nat} {w v : Int → Int}

/-- The number of inversions (x, z) with z congruent to c. -/
def inversions (n : Nat) (w : Int → Int) (x c : Int) : Int := max 0 ((w x - w c) / n - (x - c) / n)

theorem IsAffine.total_inversions (hw : IsAffine n w) {a : Int} (ha : Vertex n a) (k : Int) :
    total n (inversions n w (a + n * k)) = (G n w).inDegree n a := by
  refine total_congr fun c hc => ?_
  have shift (x y : Int) : (x + n * k - y) / n = (x - y) / n + k := by
    rw [← Int.add_mul_ediv_left _ _ (by omega)]; congr 1; omega
  rw [inversions, hw.weight hc ha, hw.add_mul, shift, shift]
  omega

theorem inversions_differ (hn : 1 ≤ n) (hv : IsAffine n v) (hw : IsAffine n w) {x y : Int} (lt : x < y)
    (inverted : w y ≤ w x) (upright : v x < v y) (agree : ∀ z, x < z → z < y → (w z ≤ w x ↔ v z ≤ v x)) :
    total n (fun c => inversions n w y c - inversions n v y c) < total n fun c => inversions n w x c - inversions n v x c := by
  obtain ⟨b, l, hb, eq⟩ := exists_vertex hn y
  have mono {p q : Int} (c : Int) (le : p ≤ q) : (p - c) / n ≤ (q - c) / n := Int.ediv_le_ediv (by omega) (by omega)
  -- The floors tell how c + n j stands to x and y, and its values to theirs.
  have below {u : Int → Int} (hu : IsAffine n u) (c j p : Int) : j ≤ (u p - u c) / n ↔ u (c + n * j) ≤ u p := by
    rw [le_floor hn, hu.add_mul]; omega
  refine total_lt (fun c _ => ?_) hb ?_ <;> simp only [inversions]
  · have := mono (w c) inverted; have := mono (v c) (Int.le_of_lt upright); have := mono c (Int.le_of_lt lt)
    obtain ⟨j, hj⟩ : ∃ j, j = max ((w x - w c) / n) ((x - c) / n) + 1 := ⟨_, rfl⟩
    have := below hw c j x; have := below hv c j x; have := le_floor hn j (x - c); have := le_floor hn j (y - c)
    have := agree (c + n * j)
    have : c + n * j = y → w (c + n * j) = w y := congrArg w
    omega
  · have := below hw b l x; have := below hv b l x; have := le_floor hn l (x - b)
    have level (p : Int) : (p + n * l - p) / n = l := floor_eq (by omega) (by omega)
    subst eq
    rw [hw.add_mul b l, hv.add_mul b l, level, level, level] at *
    omega

theorem theorem_2_4 (hn : 1 ≤ n) (hv : IsAffine n v) (hw : IsAffine n w)
    (same : ∀ a, Vertex n a → (G n v).inDegree n a = (G n w).inDegree n a) : v = w := by
  have totals (x : Int) : total n (inversions n v x) = total n (inversions n w x) := by
    obtain ⟨a, k, ha, rfl⟩ := exists_vertex hn x
    rw [hv.total_inversions ha, hw.total_inversions ha, same a ha]
  have near (d : Nat) (x y : Int) (lt : x < y) (le : y ≤ x + d) : w y ≤ w x ↔ v y ≤ v x := by
    induction d generalizing y with
    | zero => omega
    | succ d ih =>
      have p := (inversions_differ hn hv hw lt · · fun z lo hi => ih z lo (by omega))
      have q := (inversions_differ hn hw hv lt · · fun z lo hi => (ih z lo (by omega)).symm)
      simp only [total_sub, totals] at p q
      omega
  have order (x y : Int) : w y ≤ w x ↔ v y ≤ v x := by
    have := near (y - x).toNat x y; have := near (x - y).toNat y x
    have := hw.injective x y; have := hv.injective x y
    grind
  refine hv.eq_of_graph hn hw (hv.graph_eq hw.passes fun a b ha hb => ?_)
  have same (j : Int) : j ≤ (v b - v a) / n ↔ j ≤ (w b - w a) / n := by
    have := order b (a + n * j)
    rw [hv.add_mul, hw.add_mul] at this
    rw [le_floor hn, le_floor hn]
    omega
  rw [hw.signed ha hb]
  exact Int.le_antisymm ((same _).1 (Int.le_refl _)) ((same _).2 (Int.le_refl _))
