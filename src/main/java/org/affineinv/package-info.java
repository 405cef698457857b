/**
 * Affine permutations, their inversion graphs and their inversion sets, after Billey, Chau and Liu. Numbered
 * statements are those of their paper. Vertices are 1, ..., n. All values are immutable, and nothing takes or
 * returns null. Input that is malformed throws {@link java.lang.IllegalArgumentException}; input that is merely not
 * realizable gets a {@link org.affineinv.Certificate}.
 */
@NullMarked
package org.affineinv;

import org.jspecify.annotations.NullMarked;
