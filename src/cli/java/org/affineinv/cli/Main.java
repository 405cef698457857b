package org.affineinv.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The affinv command. */
@Command(name = "affinv", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT,
    description = "Decides whether a graph or a set of pairs belongs to an affine permutation.",
    subcommands = {Check.class, Read.class, Verify.class, Show.class, Decode.class, Multiply.class, Compare.class, Meet.class,
        Joining.class, Listing.class, WordListing.class, ClassShow.class, InversionListing.class, IntervalListing.class,
        CompletionListing.class, Repairing.class, Sampling.class, Serve.class},
    footer = Help.EXAMPLE + "check matrix -e '[[0, 1], [0, 0]]'%n  yes: (0, 3)" + Help.DIRECTION
        + "%n%nExit codes: 0 yes, 1 no, 2 bad input or a limit, 3 any other failure.%nFor one command: affinv help COMMAND")
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int offset = Launcher.attach();
    System.exit(offset + run(args, System.in, new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)));
  }

  static int run(String[] args, InputStream in, OutputStream out, PrintStream err) {
    return Outcome.of(invocation -> new Parser(new Main()).job(args).run(invocation), in, out, err);
  }
}
