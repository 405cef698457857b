package org.affineinv.core;

// provers: sum OPEN
// provers: product OPEN
// provers: negation OPEN
// provers: cast OPEN
// provers: constant OPEN
// provers: branch OPEN
// provers: byZero OPEN
// provers: size OPEN
// provers: increment OPEN
/** Each way in which Java leaves the integers, or throws. */
public /*@ nullable_by_default @*/ final class Overflow {
  /*@ normal_behavior
    @ requires x > 0; ensures \result > x;
    @ assignable \nothing;
    @*/
  static long sum(long x) {
    return x + 1;
  }

  /*@ normal_behavior
    @ requires true; ensures \result == 3 * x;
    @ assignable \nothing;
    @*/
  static long product(int x) {
    return 3 * x;
  }

  /*@ normal_behavior
    @ requires x < 0; ensures \result > 0;
    @ assignable \nothing;
    @*/
  static long negation(long x) {
    return -x;
  }

  /*@ normal_behavior
    @ requires true; ensures \result == x;
    @ assignable \nothing;
    @*/
  static int cast(long x) {
    return (int) x;
  }

  /*@ normal_behavior
    @ requires true; ensures \result > 0;
    @ assignable \nothing;
    @*/
  static long constant(int x) {
    return 2147483647 + 1;
  }

  /*@ normal_behavior
    @ requires true; ensures \result > 0;
    @ assignable \nothing;
    @*/
  static long branch(int x) {
    return (x > 0 ? x : 1) + 1;
  }

  /*@ normal_behavior
    @ requires true; ensures true;
    @ assignable \nothing;
    @*/
  static int byZero(int x) {
    return 1 % x;
  }

  /*@ normal_behavior
    @ requires true; ensures \result != null;
    @ assignable \nothing;
    @*/
  static int[] size(int x) {
    return new int[x];
  }

  /*@ normal_behavior
    @ ensures \result > x;
    @ assignable \nothing;
    @*/
  static int increment(int x) {
    int y = x;
    y++;
    return y;
  }
}
