/** Trials of the run itself: cheats, seeded bugs, perturbations and runtime checks. */
@NullMarked
package org.affineinv.proofs.trials;

import org.jspecify.annotations.NullMarked;
