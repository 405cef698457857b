package org.affineinv.cli;

import java.io.IOException;

/** A command, once its arguments are parsed. It can be run any number of times. */
interface Job {
  void run(Invocation invocation) throws IOException;
}
