import Proofs.Characterization

/-! Corollaries 1.2, 3.5 and 3.6, and Lemma 3.4. -/

variable {n : Nat} {w : Int → Int}

theorem corollary_1_2 (hn : 1 ≤ n) (edge : Int → Int → Bool) (weight : Int → Int → Nat) :
    (¬ ∃ w, IsAffine n w ∧ G n w = graphOn n edge weight) ↔
      ∃ a b c, Vertex n a ∧ Vertex n b ∧ Vertex n c ∧ ¬ PassesAt (graphOn n edge weight) a b c := by
  have ends (a b : Int) (h : (graphOn n edge weight).edge a b) : Vertex n a ∧ Vertex n b := by grind [graphOn]
  have noEdge (a b : Int) (h : ¬ (graphOn n edge weight).edge a b) : (graphOn n edge weight).t a b = 0 := by grind [graphOn]
  generalize graphOn n edge weight = T at *
  refine ⟨fun no => Classical.byContradiction fun none => no ?_, fun ⟨a, b, c, ha, hb, _, fails⟩ ⟨w, hw, eq⟩ =>
    fails (eq ▸ hw.passesAt ha hb c)⟩
  have all {a b c : Int} (ha : Vertex n a) (hb : Vertex n b) (hc : Vertex n c) : PassesAt T a b c :=
    Classical.byContradiction fun fails => none ⟨a, b, c, ha, hb, hc, fails⟩
  refine Passes.exists_affine hn ⟨⟨fun a b h => ?_, fun a b ha hb => (all ha hb hb).2.1, noEdge⟩,
    fun a b _ lt _ => (all (c := b) (by omega) (by omega) (by omega)).2.2.1 lt,
    fun a b c ab bc => (all (ends a b ab).1 (ends a b ab).2 (ends b c bc).2).2.2.2 ab bc⟩
  obtain ⟨ha, hb⟩ := ends a b h
  exact ⟨ha, hb, fun eq => (all hb hb hb).1 (eq ▸ h)⟩

theorem corollary_3_5 (hw : IsAffine n w) (k : Nat) (hk : 1 ≤ k) (a : Nat → Int)
    (path : ∀ r < k, (G n w).edge (a r) (a (r + 1))) :
    let excess := (G n w).shifted (a 0) (a k) - ((List.range k).map fun r => (G n w).shifted (a r) (a (r + 1))).sum
    (G n w).edge (a 0) (a k) ∧ 0 ≤ excess ∧ excess ≤ (k : Int) - 1 := by
  induction hk with
  | refl => simpa using path 0
  | @step k _ ih =>
    obtain ⟨first, lo, hi⟩ := ih fun r _ => path r (by omega)
    have last := path k (by omega)
    have triangle := hw.passes.2.2 _ _ _ first last
    refine ⟨edge_iff.2 (by have := edge_iff.1 first; have := edge_iff.1 last; grind), ?_⟩
    simp [List.range_succ] at triangle ⊢
    omega

theorem lemma_3_4 (hn : 1 ≤ n) {T : Graph} (h : Passes n T) : (∀ a b, T.edge a b → 0 ≤ T.shifted a b) ∧
    ∀ k ≥ 1, ∀ a : Nat → Int, (∀ r < k, T.edge (a r) (a (r + 1))) → a k ≠ a 0 := by
  refine ⟨fun a b _ => by have := h.1.of_signed h.2.1 a b; grind, fun k hk a path => ?_⟩
  obtain ⟨w, hw, rfl⟩ := h.exists_affine hn
  exact (h.1.ends _ _ (corollary_3_5 hw k hk a path).1).2.2.symm

/-- The empty subset gives n = 0, where the identity has the empty window and the empty graph. -/
theorem exists_affine_zero (edge : Int → Int → Bool) (weight : Int → Int → Nat) :
    ∃ v, IsAffine 0 v ∧ G 0 v = graphOn 0 edge weight :=
  ⟨id, ⟨fun _ _ h => h, fun y => ⟨y, rfl⟩, fun _ => rfl, rfl⟩, Graph.ext fun a b => by grind [G, graphOn]⟩

theorem corollary_3_6 (hw : IsAffine n w) (m : Nat) (s : Int → Int)
    (into : ∀ a, Vertex m a → Vertex n (s a)) (mono : ∀ a b, Vertex m a → Vertex m b → a < b → s a < s b) :
    ∃ v, IsAffine m v ∧ G m v = graphOn m (fun a b => (G n w).edge (s a) (s b)) (fun a b => (G n w).t (s a) (s b)) := by
  obtain rfl | hm := m.eq_zero_or_pos
  · exact exists_affine_zero ..
  obtain ⟨hT, zero, boolean⟩ := hw.passes
  generalize G n w = T at *
  have order (a b : Int) (ha : Vertex m a) (hb : Vertex m b) : s a ≤ s b ↔ a ≤ b := by
    have := mono a b ha hb; have := mono b a hb ha; clear into mono; grind
  generalize hU : graphOn m _ _ = U
  have edge (a b : Int) : U.edge a b ↔ Vertex m a ∧ Vertex m b ∧ T.edge (s a) (s b) := by simp [← hU, graphOn]
  have weight (a b : Int) (ha : Vertex m a) (hb : Vertex m b) : U.t a b = T.t (s a) (s b) := by
    have := hT.noEdge (s a) (s b); subst hU; simp only [graphOn]; grind
  have shifted (a b : Int) (ha : Vertex m a) (hb : Vertex m b) : U.shifted a b = T.shifted (s a) (s b) := by
    simp only [Graph.shifted, weight a b ha hb, order a b ha hb]
  refine Passes.exists_affine hm
    ⟨⟨fun a b h => ?_, fun a b ha hb _ => ?_, fun a b => ?_⟩, fun a b _ lt _ ab ba => ?_, fun a b c ab bc => ?_⟩
  · obtain ⟨ha, hb, h⟩ := (edge a b).1 h
    exact ⟨ha, hb, fun eq => (hT.ends _ _ h).2.2 (eq ▸ rfl)⟩
  · have := order a b ha hb; have := order b a hb ha
    simpa only [edge, Vertex, ha, hb, and_self, true_and] using hT.exactlyOne _ _ (into a ha) (into b hb) (by omega)
  · subst hU; simp +contextual only [graphOn, decide_eq_true_eq, if_false, implies_true]
  · have ha : Vertex m a := ⟨by omega, by omega⟩
    have hb : Vertex m b := ⟨by omega, by omega⟩
    rw [weight _ _ ‹_› ‹_›] at ab ba
    exact (edge a b).2 ⟨ha, hb, zero _ _ (into a ha).1 (mono a b ha hb lt) (into b hb).2 ab ba⟩
  · obtain ⟨ha, hb, ab⟩ := (edge a b).1 ab
    obtain ⟨-, hc, bc⟩ := (edge b c).1 bc
    rw [shifted a c ha hc, shifted a b ha hb, shifted b c hb hc]
    exact boolean _ _ _ ab bc
