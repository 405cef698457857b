/** Writes the audit kit, which is checked without any of this code. */
@NullMarked
package org.affineinv.proofs.kit;

import org.jspecify.annotations.NullMarked;
