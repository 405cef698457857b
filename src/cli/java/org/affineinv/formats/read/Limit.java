package org.affineinv.formats.read;

/** The largest n that a caller takes, where that is less than the library does. */
record Limit(int most, String whose) {
  static final Limit NONE = new Limit(Integer.MAX_VALUE, "");

  int check(int n) {
    if (n > most) {
      throw new InputException("n = " + n + " is over the limit of " + most + " on " + whose).explained();
    }
    return n;
  }
}
