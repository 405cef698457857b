import Answers.Sets

/-! Sums over [n], and the pigeonhole principle. -/

variable {n : Nat} {f g : Int → Int}

def total (n : Nat) (f : Int → Int) : Int := (window n f).sum

theorem total_zero : total 0 f = 0 := rfl

theorem total_succ : total (n + 1) f = total n f + f (n + 1) := by
  simp [total, window, List.range_succ]

theorem total_id : 2 * total n (fun c => c) = (n + 1) * n := by
  induction n <;> grind [total_zero, total_succ]

theorem total_add : total n (fun c => f c + g c) = total n f + total n g := by
  induction n <;> grind [total_zero, total_succ]

theorem total_sub : total n (fun c => f c - g c) = total n f - total n g := by
  induction n <;> grind [total_zero, total_succ]

theorem total_mul (q : Int) : total n (fun c => q * f c) = q * total n f := by
  induction n <;> grind [total_zero, total_succ]

theorem total_const (q : Int) : total n (fun _ => q) = n * q := by
  induction n <;> grind [total_zero, total_succ]

theorem total_swap (h : Int → Int → Int) (m : Nat) :
    total n (fun a => total m (h a)) = total m fun b => total n (h · b) := by
  induction n with
  | zero => simp [total_zero, total_const]
  | succ n ih => simp only [total_succ, total_add, ih]

theorem total_congr (eq : ∀ c, Vertex n c → f c = g c) : total n f = total n g :=
  congrArg List.sum (List.map_congr_left fun i _ => eq (i + 1) (by grind))

theorem total_lt (le : ∀ c, Vertex n c → f c ≤ g c) {a : Int} (ha : Vertex n a) (lt : f a < g a) : total n f < total n g := by
  suffices ∀ m ≤ n, total m f ≤ total m g ∧ (a ≤ m → total m f < total m g) from (this n (Nat.le_refl n)).2 ha.2
  intro m _
  induction m with
  | zero => grind [total_zero]
  | succ m ih => have := le (m + 1); clear le; grind [total_succ]

/-- An injection of [n] into itself is onto, and its sum is that of [n]. -/
theorem pigeonhole (into : ∀ a, Vertex n a → Vertex n (f a)) (inj : ∀ a, Vertex n a → ∀ b, Vertex n b → f a = f b → a = b) :
    (∀ y, Vertex n y → ∃ a, Vertex n a ∧ f a = y) ∧ total n f = total n fun c => c := by
  have mem {y : Int} : y ∈ window n f ↔ ∃ a, Vertex n a ∧ f a = y := by
    rw [show window n f = (window n id).map f by simp [window]]
    simp only [List.mem_map, mem_vertices]
  have perm : (window n f).Perm (window n id) := by
    refine perm_of_subset ?_ (fun y hy => ?_) (by simp [window])
    · refine List.pairwise_map.2 (List.nodup_range.imp_of_mem fun {i j} _ _ _ => ?_)
      have := inj (i + 1) (by grind) (j + 1) (by grind)
      omega
    · obtain ⟨a, ha, rfl⟩ := mem.1 hy
      exact mem_vertices.2 (into a ha)
  exact ⟨fun y hy => mem.1 (perm.mem_iff.2 (mem_vertices.2 hy)), perm.foldr_eq' (by omega) 0⟩
