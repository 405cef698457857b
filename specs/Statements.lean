/-! The paper's definitions and theorems, under its numbers, with no bound on n or on the weights.
proofs/lean proves them, and docs/lean.md says how to check that. `affinv check --lean` copies its definitions from here.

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

/-- The adjacency matrix, as the list of its rows. -/
def Graph.matrix (T : Graph) (n : Nat) : List (List Nat) :=
  (window n id).map fun a => (window n id).map fun b => T.t a b

/-- For each (a, b, k) in E, T has the edge a → b with weight k. It may have others. -/
def HasEdges (T : Graph) (E : List (Int × Int × Nat)) : Prop := ∀ a b k, (a, b, k) ∈ E → T.edge a b ∧ T.t a b = k

/-- T has the edge a → b with weight k if and only if (a, b, k) is in E. -/
def HasExactly (T : Graph) (E : List (Int × Int × Nat)) : Prop := ∀ a b k, T.edge a b ∧ T.t a b = k ↔ (a, b, k) ∈ E

/-- The weighted in-degree of a. -/
def Graph.inDegree (T : Graph) (n : Nat) (a : Int) : Int := (window n fun c => T.t c a).sum

/-- The weighted out-degree of a. -/
def Graph.outDegree (T : Graph) (n : Nat) (a : Int) : Int := (window n fun c => T.t a c).sum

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

/-- The test of Corollary 1.2. -/
def Passes (n : Nat) (T : Graph) : Prop := IsTournament n T ∧ ZeroWeight n T ∧ BooleanTriangle T

/-- The same test on three vertices, which need not differ. Where it fails, they are a certificate. -/
def PassesAt (T : Graph) (a b c : Int) : Prop :=
  ¬ T.edge a a ∧ (a ≠ b → (T.edge a b ↔ ¬ T.edge b a)) ∧ (a < b → T.t a b = 0 → T.t b a = 0 → T.edge a b) ∧
  (T.edge a b → T.edge b c → T.shifted a c - T.shifted a b - T.shifted b c ∈ [0, 1])

/-- Definition 2.2: the affine inversion graph of w. `natAbs` is the absolute value. -/
def G (n : Nat) (w : Int → Int) : Graph :=
  graphOn n (fun a b => w a < w b) (fun a b => ((w (max a b) - w (min a b)) / n).natAbs)

/-- Equation (2.1): (a, b) lies in Inv(w). -/
def IsInversion (n : Nat) (w : Int → Int) (a b : Int) : Prop := Vertex n a ∧ a < b ∧ w a > w b

/-- R = Inv(w) modulo (n, n). The list R may name a class by any of its pairs, and more than once. -/
def IsInversionSet (n : Nat) (R : List (Int × Int)) (w : Int → Int) : Prop :=
  ∀ a b, Vertex n a → (IsInversion n w a b ↔ ∃ k : Int, (a + n * k, b + n * k) ∈ R)

/-- The class of (a, b) modulo (n, n) lies in R. -/
def InSet (n : Nat) (R : List (Int × Int)) (a b : Int) : Prop := ∃ k : Int, (a + n * k, b + n * k) ∈ R

/-- Conditions (I), (II) and (III) of Theorem 2.1. -/
def SetConditions (n : Nat) (R : List (Int × Int)) : Prop :=
  ∀ a b c : Int, a < b → b < c →
    (InSet n R a c → InSet n R a b ∨ InSet n R b c) ∧
    (InSet n R a b → InSet n R b c → InSet n R a c) ∧
    (InSet n R a b → a % n ≠ b % n ∧ ∀ m : Nat, a < b - n * m → b - n * m < b → InSet n R a (b - n * m))

/-- Section 3: δ (a > b) is 1 if a > b, and 0 if not. -/
def δ (p : Prop) [Decidable p] : Nat := if p then 1 else 0

/-- Section 3: ℓ(fl(x, y, z)), the number of inversions among three numbers. -/
def ℓ (x y z : Int) : Nat := δ (x > y) + δ (y > z) + δ (x > z)

/-- Conditions (I) and (II) of Theorem 2.7. An edge lies in A_T if its weight is positive. -/
def PapiConditions (n : Nat) (T : Graph) : Prop :=
  ∀ a b c, Vertex n a → Vertex n b → Vertex n c → a ≠ b → b ≠ c → a ≠ c → 0 < T.t a b →
    (0 < T.t b c → T.shifted a c ≥ T.shifted a b + T.shifted b c) ∧
    ∀ m r : Int, m + r = T.shifted a b → m ≥ δ (a < c) → r ≥ δ (c < b) → T.shifted a c ≥ m ∨ T.shifted c b ≥ r

/-- Not in the paper: a step from a to b gains g. Along an edge of E it gains the shifted weight, and against one it
loses that and 1 more. -/
def Gains (E : List (Int × Int × Nat)) (a b g : Int) : Prop :=
  ∃ k : Nat, (a, b, k) ∈ E ∧ g = k - δ (a > b) ∨ (b, a, k) ∈ E ∧ g = -(k - δ (b > a) + 1)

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

/-- Step 3. If it passes too, the algorithm returns the candidate. -/
def Step3 (n : Nat) (R : List (Int × Int)) : Prop := Passes n (candidate n R)

/-- All that is proved. A proof of `Statements` is a proof of each of its fields. -/
structure Statements : Prop where
  /-- T is the graph of exactly one affine permutation if and only if it meets the Boolean triangle condition. -/
  theorem_1_1 : ∀ n ≥ 1, ∀ T, IsTournament n T → ZeroWeight n T →
    ((∃ w, IsAffine n w ∧ G n w = T ∧ ∀ v, IsAffine n v → G n v = T → v = w) ↔ BooleanTriangle T)
  /-- The graph of every affine permutation meets the hypotheses and the condition of Theorem 1.1. -/
  theorem_1_1_necessity : ∀ n ≥ 1, ∀ w, IsAffine n w → Passes n (G n w)
  /-- A weighted directed graph is no affine inversion graph if and only if three of its vertices fail the test. -/
  corollary_1_2 : ∀ n ≥ 1, ∀ edge weight, let T := graphOn n edge weight
    (¬ ∃ w, IsAffine n w ∧ G n w = T) ↔ ∃ a b c, Vertex n a ∧ Vertex n b ∧ Vertex n c ∧ ¬ PassesAt T a b c
  /-- The pairs must increase, which the paper leaves unsaid: {(2, 1)} meets the conditions, but is no inversion set. -/
  theorem_2_1 : ∀ n ≥ 1, ∀ R, (∀ x y, (x, y) ∈ R → x < y) →
    ((∃ w, IsAffine n w ∧ IsInversionSet n R w) ↔ SetConditions n R)
  /-- The in-degrees determine the permutation. -/
  theorem_2_4 : ∀ n ≥ 1, ∀ v w, IsAffine n v → IsAffine n w →
    (∀ a, Vertex n a → (G n v).inDegree n a = (G n w).inDegree n a) → v = w
  /-- Papi's characterization. -/
  theorem_2_7 : ∀ n ≥ 1, ∀ T, IsTournament n T → ZeroWeight n T →
    ((∃ w, IsAffine n w ∧ G n w = T ∧ ∀ v, IsAffine n v → G n v = T → v = w) ↔ PapiConditions n T)
  /-- The weights, from the paper's r_a = w(a) % n and k_a = w(a) / n. -/
  lemma_3_1 : ∀ n ≥ 1, ∀ w, IsAffine n w → ∀ a b, Vertex n a → Vertex n b → ((G n w).t a b : Int) =
    if w a < w b then w b / n - w a / n + ((-1) ^ δ (w a % n > w b % n) - (-1) ^ δ (a > b)) / 2 else 0
  /-- The triangle identity. -/
  lemma_3_2 : ∀ n ≥ 1, ∀ w, IsAffine n w → ∀ a b c, Vertex n a → Vertex n b → Vertex n c → w a < w b → w b < w c →
    let T := G n w
    let value : Int := T.t a b + T.t b c - T.t a c
    T.edge a b ∧ T.edge b c ∧ T.edge a c ∧
    value = ((-1) ^ ℓ (w a % n) (w b % n) (w c % n) - (-1) ^ ℓ a b c) / 2 ∧ value ∈ [-1, 0, 1]
  /-- The left side of (1.2) is 1 if the three residues form an odd permutation, and 0 if an even one. -/
  corollary_3_3 : ∀ n ≥ 1, ∀ w, IsAffine n w → ∀ a b c, Vertex n a → Vertex n b → Vertex n c → w a < w b → w b < w c →
    (G n w).shifted a c - (G n w).shifted a b - (G n w).shifted b c = ℓ (w a % n) (w b % n) (w c % n) % 2
  /-- No edge has a negative shifted weight, and no path a(0) → a(1) → ... → a(k) returns to its start. -/
  lemma_3_4 : ∀ n ≥ 1, ∀ T, Passes n T → (∀ a b, T.edge a b → 0 ≤ T.shifted a b) ∧
    ∀ k ≥ 1, ∀ a : Nat → Int, (∀ r < k, T.edge (a r) (a (r + 1))) → a k ≠ a 0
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
  /-- Not in the paper: the window, read off the graph. -/
  closed_formula : ∀ n ≥ 1, ∀ w, IsAffine n w → ∀ a, Vertex n a → w a = a + (G n w).inDegree n a - (G n w).outDegree n a
  /-- Not in the paper: if the steps of a cycle a(0), ..., a(k) = a(0) gain at least 0, no inversion graph has the edges. -/
  bad_cycle : ∀ n ≥ 1, ∀ E, ∀ k ≥ 1, ∀ a g : Nat → Int, a k = a 0 → (∀ r < k, Gains E (a r) (a (r + 1)) (g r)) →
    0 ≤ ((List.range k).map g).sum → ¬ ∃ w, IsAffine n w ∧ HasEdges (G n w) E
  /-- Figure 1 and Example 2.5: the edges a → b with their weights, as (a, b, weight), and the inversion set. -/
  figure_1 : ∃ w, IsAffine 4 w ∧ window 4 w = [4, 5, -1, 2] ∧
    HasExactly (G 4 w) [(1, 2, 0), (3, 1, 2), (3, 2, 2), (3, 4, 0), (4, 1, 1), (4, 2, 1)] ∧
    IsInversionSet 4 [(1, 3), (1, 4), (1, 7), (2, 3), (2, 4), (2, 7)] w
  /-- Section 1: 1 → 2 → 3 and 1 → 3, all of weight 1, meets the hypotheses of Theorem 1.1 but is the graph of nothing. -/
  all_ones :
    let T := graphOn 3 (fun a b => a < b) (fun _ _ => 1)
    IsTournament 3 T ∧ ZeroWeight 3 T ∧ ¬ ∃ w, IsAffine 3 w ∧ G 3 w = T
