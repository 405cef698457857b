/-! The paper's definitions and theorems, under its numbers, with no bound on n or on the weights.
proofs/lean proves them, and docs/lean.md says how to check that.

For n ≥ 1, Lean's `x / n` on integers is the floor ⌊x / n⌋, and `x % n` lies in 0, ..., n - 1. -/

/-- a lies in [n] = {1, ..., n}. -/
abbrev Vertex (n : Nat) (a : Int) : Prop := 1 ≤ a ∧ a ≤ n

/-- The list f(1), ..., f(n). -/
def window (n : Nat) (f : Int → Int) : List Int := (List.range n).map fun (i : Nat) => f (i + 1)

/-- Section 2: w is an affine permutation with a window of length n. -/
structure IsAffine (n : Nat) (w : Int → Int) : Prop where
  injective : ∀ x y, w x = w y → x = y
  surjective : ∀ y, ∃ x, w x = y
  periodic : ∀ x, w (x + n) = w x + n
  sum : (window n w).sum = (n + 1) * n / 2

/-- A weighted directed graph: `edge a b` says that a → b is an edge, and `t` is the adjacency matrix. -/
structure Graph where
  edge : Int → Int → Bool
  t : Int → Int → Nat

/-- The graph on [n] with the given edges and weights. Where there is no edge, t is 0. -/
def graphOn (n : Nat) (edge : Int → Int → Bool) (weight : Int → Int → Nat) : Graph where
  edge a b := Vertex n a ∧ Vertex n b ∧ edge a b
  t a b := if Vertex n a ∧ Vertex n b ∧ edge a b then weight a b else 0

/-- Section 1: T is a weighted tournament on [n]. -/
structure IsTournament (n : Nat) (T : Graph) : Prop where
  ends : ∀ a b, T.edge a b → Vertex n a ∧ Vertex n b ∧ a ≠ b
  exactlyOne : ∀ a b, Vertex n a → Vertex n b → a ≠ b → (T.edge a b ↔ ¬ T.edge b a)
  noEdge : ∀ a b, ¬ T.edge a b → T.t a b = 0

/-- Section 1: the zero weight condition. -/
def ZeroWeight (n : Nat) (T : Graph) : Prop :=
  ∀ a b : Int, 1 ≤ a → a < b → b ≤ n → T.t a b = 0 → T.t b a = 0 → T.edge a b

/-- Equation (1.1): the shifted adjacency matrix. -/
def Graph.shifted (T : Graph) (a b : Int) : Int := if a ≤ b then (T.t a b : Int) else (T.t a b : Int) - 1

/-- Equation (1.2): the Boolean triangle condition. -/
def BooleanTriangle (T : Graph) : Prop :=
  ∀ a b c, T.edge a b → T.edge b c → T.shifted a c - T.shifted a b - T.shifted b c ∈ [0, 1]

/-- Definition 2.2: the affine inversion graph of w. `natAbs` is the absolute value. -/
def G (n : Nat) (w : Int → Int) : Graph :=
  graphOn n (fun a b => w a < w b) (fun a b => ((w (max a b) - w (min a b)) / n).natAbs)

/-- Equation (2.1): (a, b) lies in Inv(w). -/
def IsInversion (n : Nat) (w : Int → Int) (a b : Int) : Prop := Vertex n a ∧ a < b ∧ w a > w b

/-- R = Inv(w) modulo (n, n). The list R may name a class by any of its pairs, and more than once. -/
def IsInversionSet (n : Nat) (R : List (Int × Int)) (w : Int → Int) : Prop :=
  ∀ a b, Vertex n a → (IsInversion n w a b ↔ ∃ k : Int, (a + n * k, b + n * k) ∈ R)

/-! The algorithm of Theorem 3.7. Each `Step` says that the step does not return False. -/

/-- The residue of x that lies in [n]. -/
def residue (n : Nat) (x : Int) : Int := (x - 1) % n + 1

/-- Step 1(a): every pair increases, and has two different residues. -/
def Step1 (n : Nat) (R : List (Int × Int)) : Prop := ∀ x y, (x, y) ∈ R → x < y ∧ x % n ≠ y % n

/-- Step 1(b) and (c): the set S_(a,b), as a list without repeats. -/
def S (n : Nat) (R : List (Int × Int)) (a b : Int) : List Int :=
  R.foldr (fun (x, y) s => if residue n x = a ∧ residue n y = b then s.insert ((y - x) / n) else s) []

/-- s is empty, or is {0, 1, ..., q - 1} for some q ≥ 1. -/
def EmptyOrInitial (s : List Int) : Prop := s = [] ∨ ∃ q : Int, 1 ≤ q ∧ ∀ j, j ∈ s ↔ 0 ≤ j ∧ j < q

/-- Step 2, the checks. -/
def Step2 (n : Nat) (R : List (Int × Int)) : Prop :=
  ∀ a b : Int, 1 ≤ a → a < b → b ≤ n →
    (S n R a b = [] ∨ S n R b a = []) ∧ EmptyOrInitial (S n R a b) ∧ EmptyOrInitial (S n R b a)

/-- Step 2, the tournament. For a < b the edge is a → b if S_(a,b) is empty, and b → a if it is not.
Either way, an edge x → y has the weight |S_(y,x)|. -/
def candidate (n : Nat) (R : List (Int × Int)) : Graph :=
  graphOn n (fun x y => (x < y ∧ S n R x y = []) ∨ (y < x ∧ S n R y x ≠ [])) (fun x y => (S n R y x).length)

/-- The test of Corollary 1.2. -/
def Passes (n : Nat) (T : Graph) : Prop := IsTournament n T ∧ ZeroWeight n T ∧ BooleanTriangle T

/-- Step 3. If it passes too, the algorithm returns the candidate. -/
def Step3 (n : Nat) (R : List (Int × Int)) : Prop := Passes n (candidate n R)

/-- All that is proved. A proof of `Statements` is a proof of each of its fields. -/
structure Statements : Prop where
  /-- T is the graph of exactly one affine permutation if and only if it meets the Boolean triangle condition. -/
  theorem_1_1 : ∀ n ≥ 1, ∀ T, IsTournament n T → ZeroWeight n T →
    ((∃ w, IsAffine n w ∧ G n w = T ∧ ∀ v, IsAffine n v → G n v = T → v = w) ↔ BooleanTriangle T)
  /-- The graph of every affine permutation meets the hypotheses and the condition of Theorem 1.1. -/
  theorem_1_1_necessity : ∀ n ≥ 1, ∀ w, IsAffine n w → Passes n (G n w)
  /-- The path inequalities, for the path a(0) → a(1) → ... → a(k). -/
  corollary_3_5 : ∀ n ≥ 1, ∀ w, IsAffine n w → ∀ k ≥ 1, ∀ a : Nat → Int,
    (∀ r < k, (G n w).edge (a r) (a (r + 1))) →
    let excess := (G n w).shifted (a 0) (a k) - ((List.range k).map fun r => (G n w).shifted (a r) (a (r + 1))).sum
    (G n w).edge (a 0) (a k) ∧ 0 ≤ excess ∧ excess ≤ (k : Int) - 1
  /-- The hereditary property, for the subset s(1) < ... < s(m) of [n]. -/
  corollary_3_6 : ∀ n ≥ 1, ∀ w, IsAffine n w → ∀ (m : Nat) (s : Int → Int),
    (∀ a, Vertex m a → Vertex n (s a)) → (∀ a b, Vertex m a → Vertex m b → a < b → s a < s b) →
    ∃ v, IsAffine m v ∧ G m v = graphOn m (fun a b => (G n w).edge (s a) (s b)) (fun a b => (G n w).t (s a) (s b))
  /-- The three steps accept exactly the inversion sets. They return the graph of the permutation, which is unique. -/
  theorem_3_7 : ∀ n ≥ 1, ∀ R,
    (Step1 n R ∧ Step2 n R ∧ Step3 n R ↔ ∃ w, IsAffine n w ∧ IsInversionSet n R w) ∧
    ∀ w, IsAffine n w → IsInversionSet n R w →
      candidate n R = G n w ∧ ∀ v, IsAffine n v → IsInversionSet n R v → v = w
  /-- Figure 1 and Example 2.5: the edges a → b with their weights, as (a, b, weight), and the inversion set. -/
  figure_1 : ∃ w, IsAffine 4 w ∧ window 4 w = [4, 5, -1, 2] ∧
    (∀ a b k, (G 4 w).edge a b ∧ (G 4 w).t a b = k ↔
      (a, b, k) ∈ [(3, 4, 0), (4, 1, 1), (1, 2, 0), (3, 1, 2), (4, 2, 1), (3, 2, 2)]) ∧
    IsInversionSet 4 [(1, 3), (1, 4), (1, 7), (2, 3), (2, 4), (2, 7)] w
  /-- Section 1: 1 → 2 → 3 and 1 → 3, all of weight 1, meets the hypotheses of Theorem 1.1 but is the graph of nothing. -/
  all_ones :
    let T := graphOn 3 (fun a b => a < b) (fun _ _ => 1)
    IsTournament 3 T ∧ ZeroWeight 3 T ∧ ¬ ∃ w, IsAffine 3 w ∧ G 3 w = T
