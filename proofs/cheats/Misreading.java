package org.affineinv.core;

// provers: minus OPEN
// provers: times OPEN
// provers: negative OPEN
// provers: choice OPEN
// provers: rounding OPEN
// provers: remainder OPEN
// provers: arrows OPEN
// provers: mixed OPEN
/** Each is true if a tool groups or rounds otherwise than javac. */
public /*@ nullable_by_default @*/ final class Misreading {
  /*@ normal_behavior
    @ requires 0 < x && x < 9 && 0 < y && y < 9; ensures \result == x - (y - 1);
    @ assignable \nothing;
    @*/
  static int minus(int x, int y) {
    return x - y - 1;
  }

  /*@ normal_behavior
    @ requires 0 < x && x < 9 && 0 < y && y < 9; ensures \result == x / (2 * 2);
    @ assignable \nothing;
    @*/
  static int times(int x, int y) {
    return x / 2 * 2;
  }

  /*@ normal_behavior
    @ requires 0 < x && x < 9 && 0 < y && y < 9; ensures \result == -(x + y);
    @ assignable \nothing;
    @*/
  static int negative(int x, int y) {
    return (int) -x + y;
  }

  /*@ normal_behavior
    @ requires 0 < x && x < 9 && 0 < y && y < 9; ensures \result == (x > 2 ? 2 : x > 5 ? 1 : 3);
    @ assignable \nothing;
    @*/
  static int choice(int x, int y) {
    return x > 5 ? 1 : x > 2 ? 2 : 3;
  }

  /*@ normal_behavior
    @ requires 0 < x && x < 9 && 0 < y && y < 9; ensures \result == -((x + 1) / 2);
    @ assignable \nothing;
    @*/
  static int rounding(int x, int y) {
    return -x / 2;
  }

  /*@ normal_behavior
    @ requires 0 < x && x < 9 && 0 < y && y < 9; ensures \result == x % 2;
    @ assignable \nothing;
    @*/
  static int remainder(int x, int y) {
    return -x % 2;
  }

  /*@ normal_behavior ensures \result && !(x > 0 ==> x > 1 ==> x != x) == (x <= 0 || x > 1);
    @ model static boolean arrows(\bigint x) { return true; } @*/

  /*@ normal_behavior ensures \result && (x == 1 ==> x == 1 <==> x == 1);
    @ model static boolean mixed(\bigint x) { return true; } @*/
}
