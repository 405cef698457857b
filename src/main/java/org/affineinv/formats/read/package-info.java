/** Readers. */
@NullMarked
package org.affineinv.formats.read;

import org.jspecify.annotations.NullMarked;
