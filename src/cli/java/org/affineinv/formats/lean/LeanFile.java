package org.affineinv.formats.lean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.affineinv.AffinePermutation;

/**
 * The layout of an answer in Lean: the input, the claim and its definitions for the reader, and then the proof.
 *
 * @param about what the input is, for a comment
 * @param type the Lean type of the input
 * @param lines the items of the input, a few to a line
 * @param has what it means for a permutation to have the input, in words that follow "the permutation"
 * @param relation the same in Lean, about n, w and input
 */
record LeanFile(int n, String about, String type, List<String> lines, String has, String relation) {
  private static final String OPENING = """
      /-! An answer of affine-inversions, with its proof. To check it, run `lean` on this file. It needs nothing else.
      If Lean reports no error, the claim is proved. Read parts 1 to 3, and see that they say what you mean.
      Sections and equations are those of Billey, Chau and Liu, "A ChatGPT-assisted Triangle Characterization of
      Affine Permutation Inversion Graphs". -/

      set_option autoImplicit false
      set_option maxRecDepth 100000
      set_option maxHeartbeats 0""";
  private static final String DEFINITIONS = """
      /-! # 3. The definitions
      For n ≥ 1, Lean's `x / n` on integers is the floor ⌊x / n⌋. -/""";
  private static final String PROOF = """
      /-! # 4. The proof
      You need not read it. It ends by proving `Claim`, and by making sure that only Lean's three usual axioms were used. -/""";
  private static final String AXIOMS = """
      /-- info: 'answer' depends on axioms: [propext, Classical.choice, Quot.sound] -/
      #guard_msgs in
      #print axioms answer""";

  String yes(AffinePermutation w, String lemma) {
    return write("Yes: the affine permutation with the window below " + has,
        List.of("def claimedWindow : List Int := " + Arrays.toString(w.window())),
        "∃ w, IsAffine n w ∧ window n w = claimedWindow ∧ " + relation, lemma);
  }

  String no(String lemma) {
    return write("No: there is no affine permutation that " + has, List.of(), "¬ ∃ w, IsAffine n w ∧ " + relation, lemma);
  }

  private String write(String sentence, List<String> window, String claim, String lemma) {
    List<String> parts = new ArrayList<>(List.of(OPENING, "/-! # 1. The input\n" + about + " -/", "def n : Nat := " + n,
        "noncomputable def input : " + type + " := [" + (lines.isEmpty() ? "" : "\n  ") + String.join(",\n  ", lines) + "]",
        "/-! # 2. The claim\n" + sentence + ".\nLean wants definitions first, so `Claim`, which says this, ends part 3. -/"));
    parts.addAll(window);
    parts.add(DEFINITIONS);
    List<String> definitions = Declarations.usedBy(claim);
    parts.addAll(definitions);
    parts.add("def Claim : Prop := " + claim);
    parts.add(PROOF);
    Declarations.usedBy(lemma).stream().filter(declaration -> !definitions.contains(declaration)).forEach(parts::add);
    // The detour uses all three axioms, so the list is the expected one even in a Lean whose tactics need fewer.
    parts.add("theorem answer : Claim := Classical.byContradiction fun no => no (" + lemma + " (by decide +kernel))");
    parts.add(AXIOMS);
    return String.join("\n\n", parts);
  }
}
