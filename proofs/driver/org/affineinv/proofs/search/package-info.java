/** What only searches. A fault here can lose a proof, but not make one. */
@NullMarked
package org.affineinv.proofs.search;

import org.jspecify.annotations.NullMarked;
