/** Pictures of graphs, for the command line. Not part of the library. */
@NullMarked
package org.affineinv.formats.draw;

import org.jspecify.annotations.NullMarked;
