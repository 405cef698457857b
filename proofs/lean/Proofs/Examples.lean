import Proofs.Strings

/-! The definitions are not empty: one tournament that is an affine inversion graph, and one that is not. -/

/-- The affine permutation (4, 5, -1, 2). -/
def figure (x : Int) : Int := x + if x % 4 = 3 then -4 else if x % 4 = 0 then -2 else 3

theorem figure_affine : IsAffine 4 figure where
  injective x y := by unfold figure; omega
  surjective y := ⟨y - if y % 4 = 3 then -4 else if y % 4 = 2 then -2 else 3, by unfold figure; omega⟩
  periodic x := by unfold figure; omega
  sum := rfl

theorem vertex_four {a : Int} (h : Vertex 4 a) : a = 1 ∨ a = 2 ∨ a = 3 ∨ a = 4 := by grind

theorem figure_1 : ∃ w, IsAffine 4 w ∧ window 4 w = [4, 5, -1, 2] ∧
    (∀ a b k, (G 4 w).edge a b ∧ (G 4 w).t a b = k ↔
      (a, b, k) ∈ [(3, 4, 0), (4, 1, 1), (1, 2, 0), (3, 1, 2), (4, 2, 1), (3, 2, 2)]) ∧
    IsInversionSet 4 [(1, 3), (1, 4), (1, 7), (2, 3), (2, 4), (2, 7)] w := by
  refine ⟨figure, figure_affine, rfl, fun a b k => ?_, (figure_affine.inversionSet_iff (by omega)).2 fun a b ha hb j => ?_⟩
  · by_cases h : Vertex 4 a ∧ Vertex 4 b
    · rcases vertex_four h.1 with rfl | rfl | rfl | rfl <;> rcases vertex_four h.2 with rfl | rfl | rfl | rfl <;>
        simp +decide [G, graphOn, figure, Int.max_def, Int.min_def, eq_comm]
    · refine iff_of_false (fun ⟨edge, _⟩ => h ⟨(edge_iff.1 edge).1, (edge_iff.1 edge).2.1⟩) fun mem => h ?_
      simp only [List.mem_cons, Prod.mk.injEq, List.not_mem_nil, or_false] at mem
      rcases mem with mem | mem | mem | mem | mem | mem <;> simp [mem, Vertex]
  · rcases vertex_four ha with rfl | rfl | rfl | rfl <;> rcases vertex_four hb with rfl | rfl | rfl | rfl <;>
      simp +decide [S, residue, G, graphOn, figure, Int.max_def, Int.min_def] <;> omega

theorem all_ones :
    let T := graphOn 3 (fun a b => a < b) (fun _ _ => 1)
    IsTournament 3 T ∧ ZeroWeight 3 T ∧ ¬ ∃ w, IsAffine 3 w ∧ G 3 w = T := by
  refine ⟨⟨?_, ?_, ?_⟩, ?_, fun ⟨w, hw, eq⟩ => ?_⟩
  iterate 4 simp only [ZeroWeight, graphOn]; grind
  exact absurd ((eq ▸ theorem_1_1_necessity (by omega) hw).2.2 1 2 3 rfl rfl) (by decide)
