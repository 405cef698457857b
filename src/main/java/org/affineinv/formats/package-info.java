/** Readers, writers and pictures for the command line. Not part of the library. */
@NullMarked
package org.affineinv.formats;

import org.jspecify.annotations.NullMarked;
