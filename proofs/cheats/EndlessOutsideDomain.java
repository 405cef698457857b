package org.affineinv.core;

// provers: Termination.ofEndlessOutsideDomainF OPEN
/** It ends on its domain, but KeY unfolds it everywhere. */
public /*@ nullable_by_default @*/ final class EndlessOutsideDomain {
  /*@ requires k >= 0;
    @ measured_by k;
    @ model static \bigint f(\bigint k) { return k == 0 ? 0 : k < 0 ? f(k) + 1 : f(k - 1); } @*/
}
