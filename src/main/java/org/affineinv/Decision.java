package org.affineinv;

import org.jspecify.annotations.Nullable;

/** A verdict, and the digraph (z, t) that got it. A set of pairs with no candidate has no t. */
final class Decision {
  final Verdict verdict;
  final boolean @Nullable [][] z;
  final long @Nullable [][] t;

  // No record, since Java 17 corrupts a record with annotated components when PIT swaps a mutant into it.
  Decision(Verdict verdict, boolean @Nullable [][] z, long @Nullable [][] t) {
    this.verdict = verdict;
    this.z = z;
    this.t = t;
  }
}
