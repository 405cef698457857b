package org.affineinv.core;

// gate: belongs outside the core
// folder: src/core/java/org/affineinv/core/
/** The core would no longer be the file that OpenJML reads. */
public /*@ nullable_by_default @*/ final class ModelInCore {
  /*@ normal_behavior ensures \result;
    @ model static boolean fine(\bigint x) { return true; } @*/
}
