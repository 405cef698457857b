/** The affinv command. Not part of the library. */
@NullMarked
package org.affineinv.cli;

import org.jspecify.annotations.NullMarked;
