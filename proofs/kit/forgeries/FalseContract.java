package org.affineinv.core;

/** OpenJML must refuse this, or its silence on the other contracts means nothing. */
public final class FalseContract {
  //@ ensures \result > x;
  static int same(int x) {
    return x;
  }
}
