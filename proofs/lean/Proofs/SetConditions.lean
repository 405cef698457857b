import Proofs.Papi
import Proofs.Steps

/-! Theorem 2.1. Condition (III) gives Steps 1 and 2 of Theorem 3.7, and conditions (I) and (II) are Papi's. -/

variable {n : Nat} {R : List (Int × Int)} {a b : Int}

theorem IsAffine.setConditions {w : Int → Int} (hn : 1 ≤ n) (hw : IsAffine n w) (h : IsInversionSet n R w) :
    SetConditions n R := by
  intro a b c _ _
  simp only [hw.inSet_iff hn h]
  refine ⟨by omega, by omega, fun _ => ⟨fun eq => by have := hw.sub_eq eq; omega, fun m _ _ => ?_⟩⟩
  have := hw.add_mul (b - n * m) m
  rw [Int.sub_add_cancel] at this
  omega

theorem mem_S_inSet (hn : 1 ≤ n) (ha : Vertex n a) (hb : Vertex n b) (j : Int) :
    j ∈ S n R a b ↔ InSet n R a (partner n a b j) := mem_S_partner hn ha hb

theorem lt_of_inSet (increasing : ∀ x y, (x, y) ∈ R → x < y) : InSet n R a b → a < b :=
  fun ⟨_, mem⟩ => by have := increasing _ _ mem; omega

theorem lt_shift_iff (ha : Vertex n a) (hb : Vertex n b) (k l : Int) :
    a + n * k < b + n * l ↔ (if a < b then 0 else 1) ≤ l - k := by
  have := le_floor (n := n) (by omega) 0 (a + n * k - (b + n * l))
  rw [floor_borrow l k hb ha] at this
  omega

theorem emptyOrInitial_of_closed {s : List Int} (closed : ∀ j ∈ s, 0 ≤ j ∧ ∀ i, 0 ≤ i → i < j → i ∈ s) : EmptyOrInitial s := by
  cases top : s.max? with
  | none => exact .inl (List.max?_eq_none_iff.1 top)
  | some q =>
    obtain ⟨mem, le⟩ := List.max?_eq_some_iff.1 top
    obtain ⟨_, below⟩ := closed q mem
    exact .inr ⟨q + 1, by omega, fun j => by have := le j; have := below j; have := (closed j · |>.1); grind⟩

theorem SetConditions.steps (hn : 1 ≤ n) (increasing : ∀ x y, (x, y) ∈ R → x < y) (h : SetConditions n R) :
    Step1 n R ∧ Step2 n R := by
  have third {x y : Int} (mem : InSet n R x y) := (h x y (y + 1) (lt_of_inSet increasing mem) (by omega)).2.2 mem
  refine ⟨fun x y mem => ⟨increasing x y mem, (third ⟨0, by simpa⟩).1⟩, fun a b _ lt _ => ?_⟩
  have closed {a b : Int} (ha : Vertex n a) (hb : Vertex n b) (ne : a ≠ b) (j : Int) (mem : j ∈ S n R a b) :
      0 ≤ j ∧ ∀ i, 0 ≤ i → i < j → i ∈ S n R a b := by
    have above (i : Int) : a < partner n a b i ↔ 0 ≤ i := by
      have := lt_shift_iff ha hb 0 (i + if a > b then 1 else 0)
      unfold partner; omega
    simp only [mem_S_inSet hn ha hb] at mem ⊢
    refine ⟨(above j).1 (lt_of_inSet increasing mem), fun i lo hi => ?_⟩
    have eq : partner n a b j - n * (j - i).toNat = partner n a b i := by
      rw [Int.toNat_of_nonneg (by omega)]; grind [partner]
    have := Int.mul_pos (a := n) (b := (j - i).toNat) (by omega) (by omega)
    exact eq ▸ (third mem).2 (j - i).toNat (eq ▸ (above i).2 lo) (by omega)
  have ha : Vertex n a := by omega
  have hb : Vertex n b := by omega
  have ab := emptyOrInitial_of_closed (closed ha hb (by omega))
  have ba := emptyOrInitial_of_closed (closed hb ha (by omega))
  refine ⟨ab.elim .inl fun ⟨_, _, p⟩ => ba.imp id (fun ⟨_, _, q⟩ => ?_) |>.elim .inr False.elim, ab, ba⟩
  -- (a, b) and (b, a + n) would put (a, a + n) in R.
  have p : InSet n R a b := by simpa [partner, Int.lt_asymm lt] using (mem_S_inSet hn ha hb 0).1 ((p 0).2 (by omega))
  have q : InSet n R b (a + n) := by simpa [partner, lt] using (mem_S_inSet hn hb ha 0).1 ((q 0).2 (by omega))
  exact (third ((h a b (a + n) lt (by omega)).2.1 p q)).1 (by simp)

theorem SetConditions.papi {T : Graph} (hn : 1 ≤ n) (h : SetConditions n R) (strings : HasStrings n R T) :
    PapiConditions n T := by
  have mem {x y : Int} (hx : Vertex n x) (hy : Vertex n y) (ne : x ≠ y) (k l : Int) :
      InSet n R (x + n * k) (y + n * l) ↔ (if x < y then 0 else 1) ≤ l - k ∧ l - k ≤ T.shifted y x := by
    rw [show y + n * l = partner n x y (l - k - if x > y then 1 else 0) + n * k by grind [partner], inSet_shift,
      ← mem_S_inSet hn hx hy, strings x y hx hy, Graph.shifted]
    omega
  intro a b c ha hb hc ab bc ac _
  have : 0 < T.t a b → (if b < a then 0 else 1) ≤ T.shifted a b := by unfold Graph.shifted; omega
  have : 0 < T.t b c → (if c < b then 0 else 1) ≤ T.shifted b c := by unfold Graph.shifted; omega
  refine ⟨fun _ => ?_, fun m r _ hm hr => ?_⟩
  · have := (h (c + n * 0) (b + n * T.shifted b c) (a + n * (T.shifted a b + T.shifted b c))
      ((lt_shift_iff hc hb ..).2 (by omega)) ((lt_shift_iff hb ha ..).2 (by omega))).2.1
    rw [mem hc hb bc.symm, mem hb ha ab.symm, mem hc ha ac.symm] at this
    omega
  · have := (h (b + n * 0) (c + n * r) (a + n * (m + r))
      ((lt_shift_iff hb hc ..).2 (by grind [δ])) ((lt_shift_iff hc ha ..).2 (by grind [δ]))).1
    rw [mem hb ha ab.symm, mem hb hc bc, mem hc ha ac.symm] at this
    omega

theorem theorem_2_1 (hn : 1 ≤ n) (R : List (Int × Int)) (increasing : ∀ x y, (x, y) ∈ R → x < y) :
    (∃ w, IsAffine n w ∧ IsInversionSet n R w) ↔ SetConditions n R := by
  refine ⟨fun ⟨w, hw, set⟩ => hw.setConditions hn set, fun h => ?_⟩
  obtain ⟨one, two⟩ := h.steps hn increasing
  have hT : IsTournament n (candidate n R) := by constructor <;> simp only [candidate, graphOn] <;> grind
  have hz : ZeroWeight n (candidate n R) := by simp only [ZeroWeight, candidate, graphOn]; grind [List.length_eq_zero_iff]
  exact (theorem_3_7 hn R).1.1 ⟨one, two, hT, hz, (h.papi hn (hasStrings_candidate one two)).bounds.boolean hT hz⟩
