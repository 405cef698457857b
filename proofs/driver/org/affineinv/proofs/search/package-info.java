/** What only searches. Its steps are checked, but it shares a process with KeY; the audit guide says what that leaves. */
@NullMarked
package org.affineinv.proofs.search;

import org.jspecify.annotations.NullMarked;
