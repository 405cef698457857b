/** What must be believed: the gate, the translations, and the reading of results. */
@NullMarked
package org.affineinv.proofs.trusted;

import org.jspecify.annotations.NullMarked;
