import Statements
import Proofs

/-! This file compiles only if all of specs/Statements.lean is proved, as it stands there, from Lean's usual three axioms.
A gap in a proof, or a step left to compiled code, would show as a fourth. -/

theorem checked : Statements := statements

/-- info: 'checked' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms checked
