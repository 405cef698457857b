package org.affineinv.algorithms;

/** The end of a search for a window: where its vertices go, or a cycle that leaves them no place. */
public sealed interface Placing permits Levels, Circuit {}
