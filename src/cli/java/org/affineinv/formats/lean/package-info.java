/** An answer as one file that Lean checks. Start at {@code LeanAnswer}. Not part of the library. */
@NullMarked
package org.affineinv.formats.lean;

import org.jspecify.annotations.NullMarked;
