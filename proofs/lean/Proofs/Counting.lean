import Statements

/-! Sums over [n], the pigeonhole principle, and ranks in a total order. -/

variable {n : Nat} {f g : Int → Int}

theorem mem_window {y : Int} : y ∈ window n f ↔ ∃ a, Vertex n a ∧ f a = y := by
  simp only [window, List.mem_map, List.mem_range]
  exact ⟨fun ⟨i, _, h⟩ => ⟨i + 1, by grind, h⟩, fun ⟨a, _, h⟩ => ⟨(a - 1).toNat, by grind, by grind⟩⟩

theorem sum_succ : (window (n + 1) f).sum = (window n f).sum + f (n + 1) := by
  simp [window, List.range_succ]

theorem sum_id : (window n id).sum = (n + 1) * n / 2 := by
  suffices 2 * (window n id).sum = (n + 1) * n by omega
  induction n with
  | zero => rfl
  | succ n ih => grind [sum_succ]

theorem sum_linear {h : Int → Int} (m c : Int) (eq : ∀ a, Vertex n a → f a = g a + m * h a + c) :
    (window n f).sum = (window n g).sum + m * (window n h).sum + n * c := by
  induction n with
  | zero => simp [window]
  | succ n ih =>
    rw [sum_succ, sum_succ, sum_succ, ih fun a _ => eq a (by grind), eq (n + 1) (by grind)]
    grind

theorem perm_of_subset {l m : List Int} (nodup : l.Nodup) (sub : l ⊆ m) (len : m.length ≤ l.length) : l.Perm m := by
  induction l generalizing m with
  | nil => simp_all
  | cons x l ih =>
    have mem : x ∈ m := sub (by simp)
    exact ((ih (m := m.erase x) (by grind) (by grind) (by grind)).cons x).trans (List.perm_cons_erase mem).symm

/-- An injection of [n] into itself is onto, and its sum is that of [n]. -/
theorem pigeonhole (into : ∀ a, Vertex n a → Vertex n (f a)) (inj : ∀ a b, Vertex n a → Vertex n b → f a = f b → a = b) :
    (∀ y, Vertex n y → ∃ a, Vertex n a ∧ f a = y) ∧ (window n f).sum = (n + 1) * n / 2 := by
  have perm : (window n f).Perm (window n id) := by
    refine perm_of_subset ?_ (fun y hy => ?_) (by simp [window])
    · refine List.pairwise_map.2 (List.nodup_range.imp_of_mem fun {i j} _ _ _ => ?_)
      have := inj (i + 1) (j + 1)
      grind
    · obtain ⟨a, ha, rfl⟩ := mem_window.1 hy
      exact mem_window.2 ⟨f a, into a ha, rfl⟩
  refine ⟨fun y hy => mem_window.1 (perm.mem_iff.2 (mem_window.2 ⟨y, hy, rfl⟩)), ?_⟩
  rw [← sum_id]
  exact perm.foldr_eq' (by omega) 0

theorem countP_lt {p q : Int → Bool} {l : List Int} {x : Int} (sub : ∀ y ∈ l, p y → q y)
    (mem : x ∈ l) (hp : ¬ p x) (hq : q x) : l.countP p < l.countP q := by
  obtain ⟨s, t, rfl⟩ := List.append_of_mem mem
  have := List.countP_mono_left (l := s) (p := p) (q := q) (by grind)
  have := List.countP_mono_left (l := t) (p := p) (q := q) (by grind)
  grind

/-- A strict order on [n] can be numbered within [n]: count the vertices below each one. -/
theorem exists_rank (lt : Int → Int → Bool) (irrefl : ∀ a, Vertex n a → ¬ lt a a)
    (trans : ∀ a b c, Vertex n a → Vertex n b → Vertex n c → lt a b → lt b c → lt a c) :
    ∃ r : Int → Int, (∀ a, Vertex n a → Vertex n (r a)) ∧ ∀ a b, Vertex n a → Vertex n b → lt a b → r a < r b := by
  have mem (a : Int) : a ∈ window n id ↔ Vertex n a := by simp [mem_window]
  refine ⟨fun a => (window n id).countP (lt · a) + 1, fun a ha => ?_, fun a b ha hb h => ?_⟩
  · have := countP_lt (p := (lt · a)) (q := fun _ => true) (by simp) ((mem a).2 ha) (irrefl a ha) rfl
    have : (window n id).countP (fun _ => true) = n := by simp [window]
    grind
  · have := countP_lt (p := (lt · a)) (q := (lt · b))
      (fun c hc hca => trans c a b ((mem c).1 hc) ha hb hca h) ((mem a).2 ha) (irrefl a ha) h
    grind
