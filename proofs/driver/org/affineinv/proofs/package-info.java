/** The proof run. Only {@code Main} and the package {@code trusted} have to be believed. */
@NullMarked
package org.affineinv.proofs;

import org.jspecify.annotations.NullMarked;
