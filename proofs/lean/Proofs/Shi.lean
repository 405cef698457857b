import Proofs.Affine

/-! A table of integers is ⌊(w_b - w_a) / n⌋ for an affine permutation w if it meets Shi's inequalities. -/

/-- Shi's inequalities. Extending the table by k(b, a) = -1 - k(a, b) makes them hold for vertices in any order. -/
structure Shi (n : Nat) (k : Int → Int → Int) : Prop where
  diagonal : ∀ a, k a a = 0
  swap : ∀ a b, Vertex n a → Vertex n b → a ≠ b → k b a = -1 - k a b
  triangle : ∀ a b c, Vertex n a → Vertex n b → Vertex n c → k a c = k a b + k b c ∨ k a c = k a b + k b c + 1

/-- The levels are the first row, and a ranks below b if k(a, b) shows no borrow. -/
theorem Shi.exists_affine {n : Nat} {k : Int → Int → Int} (hn : 1 ≤ n) (shi : Shi n k) :
    ∃ w, IsAffine n w ∧ ∀ a b, Vertex n a → Vertex n b → (w b - w a) / n = k a b := by
  have one : Vertex n 1 := by grind
  obtain ⟨r, into, mono⟩ := exists_rank (n := n) (fun a b => k b a = k 1 a - k 1 b - 1)
    (fun a _ => by have := shi.diagonal a; grind)
    (fun a b c ha hb hc => by have := shi.triangle c b a hc hb ha; have := shi.triangle 1 c a one hc ha; grind)
  have borrow (a b : Int) (ha : Vertex n a) (hb : Vertex n b) :
      (r a = r b → a = b) ∧ k a b = k 1 b - k 1 a - if r a > r b then 1 else 0 := by
    have ab := mono a b ha hb
    have ba := mono b a hb ha
    have := shi.triangle 1 a b one ha hb
    have := shi.swap a b ha hb
    have := shi.diagonal a
    clear mono
    grind
  obtain ⟨w, hw, entry⟩ := _root_.exists_affine hn (k 1) r into fun a b ha hb => (borrow a b ha hb).1
  refine ⟨w, hw, fun a b ha hb => ?_⟩
  rw [(borrow a b ha hb).2, ← floor_borrow hn _ _ (into a ha) (into b hb), entry a ha, entry b hb]
  congr 1
  omega
