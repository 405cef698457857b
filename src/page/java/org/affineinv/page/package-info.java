/** The Java side of the web page, which TeaVM compiles with the library, the reader and the pictures. It has no mathematics. */
@NullMarked
package org.affineinv.page;

import org.jspecify.annotations.NullMarked;
