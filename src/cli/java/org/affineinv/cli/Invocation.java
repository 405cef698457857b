package org.affineinv.cli;

import java.io.InputStream;
import java.io.PrintStream;

/** The streams of one run, and its exit code so far. */
final class Invocation {
  static final int YES = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  private final InputStream in;
  private final Output out;
  private final PrintStream err;
  private int code;

  Invocation(InputStream in, Output out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  InputStream in() {
    return in;
  }

  Output out() {
    return out;
  }

  PrintStream err() {
    return err;
  }

  int code() {
    return code;
  }

  void raise(int atLeast) {
    code = Math.max(code, atLeast);
  }
}
