package org.affineinv.core;

/** Turns three vertices that break Shi's inequality into a path a -&gt; b -&gt; c that breaks equation 1.2. */
public /*@ nullable_by_default @*/ final class FailingPath {
  /** One of the six orders of the vertices is such a path. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && SignedLemmas.areThree(t, a, b, c) && !SignedLemmas.meetsShi(t, a, b, c);
    @ ensures SignedLemmas.isFailure(\result, t);
    @ assignable \nothing;
    @*/
  static Refutation through(long[][] t, int a, int b, int c) {
    //@ assert SignedLemmas.someOrder(t, a, b, c);
    Refutation found = rotation(t, a, b, c);
    return found != null ? found : rotation(t, b, a, c);
  }

  /** The rotation of (a, b, c) that is a failing path, or null. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && SignedLemmas.areThree(t, a, b, c);
    @ ensures \result == null
    @   ==> !SignedLemmas.failsOn(t, a, b, c) && !SignedLemmas.failsOn(t, b, c, a) && !SignedLemmas.failsOn(t, c, a, b);
    @ ensures \result != null ==> SignedLemmas.isFailure(\result, t);
    @ assignable \nothing;
    @*/
  static Refutation rotation(long[][] t, int a, int b, int c) {
    if (failsOn(t, a, b, c)) {
      return Certificates.triangle(t, a, b, c);
    }
    if (failsOn(t, b, c, a)) {
      return Certificates.triangle(t, b, c, a);
    }
    return failsOn(t, c, a, b) ? Certificates.triangle(t, c, a, b) : null;
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && SignedLemmas.areThree(t, a, b, c);
    @ ensures \result == SignedLemmas.failsOn(t, a, b, c);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean failsOn(long[][] t, int a, int b, int c) {
    long ab = arc(t, a, b);
    long bc = arc(t, b, c);
    long ac = arc(t, a, c);
    long slack = ac - ab - bc;
    return ab >= 0 && bc >= 0 && (ac < 0 ? a > c : slack != 0 && slack != 1);
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result == SignedLemmas.arc(t, a, b) && -Limits.MAX_SIZE <= \result && \result <= Limits.MAX_SIZE;
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long arc(long[][] t, int a, int b) {
    //@ assert FloorLemmas.limit(t.length);
    return Conditions.shift(t[a][b], a, b) - t[b][a];
  }
}
