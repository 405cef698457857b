package org.affineinv.core;

/** The bounds within which the core is proved free of overflow. */
public /*@ nullable_by_default @*/ final class Limits {
  /** The most vertices of a graph or a set of pairs. */
  public static final int MAX_N = 10000;

  /** 2^60, the bound on n (weight + 1). */
  public static final long MAX_SIZE = 1152921504606846976L;

  /** 2^61, the bound on the absolute value of an entry of a window or a pair. */
  public static final long MAX_ENTRY = 2305843009213693952L;

  /** The most pairs in a list, repeats included. */
  public static final int MAX_PAIRS = 1000000000;
}
