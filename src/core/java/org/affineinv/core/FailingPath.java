package org.affineinv.core;

/** Turns a triangle that fails in signed weights into a path a -&gt; b -&gt; c that breaks equation 1.2. */
public /*@ nullable_by_default @*/ final class FailingPath {
  /** Finds the third vertex of a failing triangle on a and c, and the order that makes it a path. */
  /*@ normal_behavior
    @ requires SignedLemmas.isTable(k) && 0 <= a && a < c && c < k.length;
    @ requires (\exists int b; 0 <= b && b < c && b != a; !Paper.within(k[c][a] - SignedLemmas.arc(k, a, b) - k[c][b], 2));
    @ ensures \result != null && \result.length == 4 && \result[0] == -1;
    @ ensures SignedLemmas.failsOn(k, \result[1], \result[2], \result[3]);
    @ assignable \nothing;
    @*/
  static int[] through(long[][] k, int a, int c) {
    int b = 0;
    /*@ loop_invariant 0 <= b && b < c;
      @ loop_invariant (\exists int x; b <= x && x < c && x != a;
      @   !Paper.within(k[c][a] - SignedLemmas.arc(k, a, x) - k[c][x], 2));
      @ decreases c - b;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    while (b == a || isBoolean(k, a, b, c)) {
      b++;
    }
    int[] found = rotation(k, a, b, c);
    return found != null ? found : rotation(k, b, a, c);
  }

  /** The rotation of (a, b, c) that is a failing path, or null. */
  /*@ normal_behavior
    @ requires SignedLemmas.isTable(k) && Paper.within(a, k.length) && Paper.within(b, k.length) && Paper.within(c, k.length);
    @ requires a != b && b != c && a != c;
    @ ensures \result == null
    @   <==> !SignedLemmas.failsOn(k, a, b, c) && !SignedLemmas.failsOn(k, b, c, a) && !SignedLemmas.failsOn(k, c, a, b);
    @ ensures \result != null ==> \result.length == 4 && \result[0] == -1
    @   && SignedLemmas.failsOn(k, \result[1], \result[2], \result[3]);
    @ assignable \nothing;
    @*/
  static int[] rotation(long[][] k, int a, int b, int c) {
    if (failsOn(k, a, b, c)) {
      return path(a, b, c);
    }
    if (failsOn(k, b, c, a)) {
      return path(b, c, a);
    }
    return failsOn(k, c, a, b) ? path(c, a, b) : null;
  }

  /*@ normal_behavior
    @ requires SignedLemmas.isTable(k) && Paper.within(a, k.length) && Paper.within(b, k.length) && Paper.within(c, k.length);
    @ requires a != b && b != c && a != c;
    @ ensures \result == SignedLemmas.failsOn(k, a, b, c);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean failsOn(long[][] k, int a, int b, int c) {
    return arc(k, a, b) >= 0 && arc(k, b, c) >= 0 && (arc(k, a, c) < 0 ? a > c : !isBoolean(k, a, b, c));
  }

  /*@ normal_behavior
    @ requires SignedLemmas.isTable(k) && Paper.within(a, k.length) && Paper.within(b, k.length) && Paper.within(c, k.length);
    @ requires a != b && b != c && a != c;
    @ ensures \result == Paper.within(SignedLemmas.arc(k, a, c) - SignedLemmas.arc(k, a, b) - SignedLemmas.arc(k, b, c), 2);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean isBoolean(long[][] k, int a, int b, int c) {
    long slack = arc(k, a, c) - arc(k, a, b) - arc(k, b, c);
    return slack == 0 || slack == 1;
  }

  /*@ normal_behavior
    @ requires SignedLemmas.isTable(k) && Paper.within(a, k.length) && Paper.within(b, k.length) && a != b;
    @ ensures \result == SignedLemmas.arc(k, a, b) && -Limits.MAX_SIZE <= \result && \result <= Limits.MAX_SIZE;
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long arc(long[][] k, int a, int b) {
    //@ assert FloorLemmas.limit(k.length);
    return a < b ? k[b][a] : -1 - k[a][b];
  }

  /*@ normal_behavior
    @ ensures \result != null && \result.length == 4;
    @ ensures \result[0] == -1 && \result[1] == a && \result[2] == b && \result[3] == c;
    @ assignable \nothing;
    @*/
  static int[] path(int a, int b, int c) {
    return new int[] {-1, a, b, c};
  }
}
