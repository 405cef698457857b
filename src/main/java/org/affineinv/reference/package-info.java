/** The paper's other tests, written to be read beside it. They are tested against the recogniser, not proved. */
@NullMarked
package org.affineinv.reference;

import org.jspecify.annotations.NullMarked;
