package org.affineinv.core;

import java.util.HashSet;
import java.util.Set;

/** Prints each method when it is first entered. The copy of the sources that is checked at run time reports here. */
public final class Entered {
  private static final Set<String> NAMES = new HashSet<String>();

  private Entered() {}

  //@ skiprac
  static void mark(String name) {
    if (NAMES.add(name)) {
      System.out.println("entered ".concat(name));
    }
  }
}
