/** Answers as JSON and as sentences. Not part of the library. */
@NullMarked
package org.affineinv.formats.write;

import org.jspecify.annotations.NullMarked;
