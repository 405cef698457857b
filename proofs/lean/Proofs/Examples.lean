import Answers.Graphs
import Proofs.Characterization

/-! The definitions are not empty: one tournament that is an affine inversion graph, and one that is not. -/

theorem figure_1 : ∃ w, IsAffine 4 w ∧ window 4 w = [4, 5, -1, 2] ∧
    HasExactly (G 4 w) [(1, 2, 0), (3, 1, 2), (3, 2, 2), (3, 4, 0), (4, 1, 1), (4, 2, 1)] ∧
    IsInversionSet 4 [(1, 3), (1, 4), (1, 7), (2, 3), (2, 4), (2, 7)] w := by
  obtain ⟨w, hw, eq, edges⟩ := yes_edges (n := 4) (ws := [4, 5, -1, 2])
    (E := [(1, 2, 0), (3, 1, 2), (3, 2, 2), (3, 4, 0), (4, 1, 1), (4, 2, 1)]) (by decide)
  obtain ⟨v, hv, same, set⟩ := yes_pairs (n := 4) (ws := [4, 5, -1, 2])
    (R := [(1, 3), (1, 4), (1, 7), (2, 3), (2, 4), (2, 7)]) (by decide)
  obtain rfl : v = w := funext fun x => by
    obtain ⟨a, k, ha, rfl⟩ := exists_vertex (n := 4) (by omega) x
    have : v a = w a := List.map_inj_left (l := window 4 id).1 (same.trans eq.symm) a (mem_vertices.2 ha)
    rw [hv.add_mul, hw.add_mul, this]
  exact ⟨v, hw, eq, edges, set⟩

theorem all_ones :
    let T := graphOn 3 (fun a b => a < b) (fun _ _ => 1)
    IsTournament 3 T ∧ ZeroWeight 3 T ∧ ¬ ∃ w, IsAffine 3 w ∧ G 3 w = T := by
  refine ⟨⟨?_, ?_, ?_⟩, ?_, fun ⟨w, hw, eq⟩ => ?_⟩
  iterate 4 simp only [ZeroWeight, graphOn]; grind
  exact absurd ((eq ▸ hw.passes).2.2 1 2 3 rfl rfl) (by decide)
