/** Pictures and LaTeX, for the command line and the web page. They use only the parts of the JDK that TeaVM has. */
@NullMarked
package org.affineinv.formats.draw;

import org.jspecify.annotations.NullMarked;
