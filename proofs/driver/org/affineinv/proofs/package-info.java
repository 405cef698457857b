/** Runs KeY and OpenJML on the core. A build tool: nothing here ships. */
@NullMarked
package org.affineinv.proofs;

import org.jspecify.annotations.NullMarked;
