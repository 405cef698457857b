/** Reads back the answers that check --json wrote, in any release. Not part of the library. */
@NullMarked
package org.affineinv.formats.saved;

import org.jspecify.annotations.NullMarked;
