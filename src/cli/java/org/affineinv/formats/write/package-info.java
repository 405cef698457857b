/** The command line's own JSON: answers, written and read back, and the requests of serve. Not part of the library. */
@NullMarked
package org.affineinv.formats.write;

import org.jspecify.annotations.NullMarked;
