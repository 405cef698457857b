/** Finds the tools, and decides which proof is tried when. */
@NullMarked
package org.affineinv.proofs.run;

import org.jspecify.annotations.NullMarked;
