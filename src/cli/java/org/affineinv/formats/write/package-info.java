/** Answers as JSON, for the command line. Not part of the library. */
@NullMarked
package org.affineinv.formats.write;

import org.jspecify.annotations.NullMarked;
