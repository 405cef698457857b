/**
 * The algorithms behind the library, on plain arrays. This package is not exported and is no API: its methods trust
 * that the library has checked their input, and leave it to hold their results against its limits. Only a search whose
 * time or memory cannot be told beforehand refuses by itself.
 */
@NullMarked
package org.affineinv.algorithms;

import org.jspecify.annotations.NullMarked;
