package org.affineinv.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.affineinv.formats.read.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The affinv command. It turns every outcome into an exit code, so that a crash never looks like a no. */
@Command(name = "affinv", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT,
    description = "Decides whether a graph or a set of pairs belongs to an affine permutation.",
    footer = Help.EXAMPLE + "check matrix -e '[[0, 1], [0, 0]]'%n  yes: (0, 3)" + Help.DIRECTION
        + "%n%nExit codes: 0 yes, 1 no, 2 bad input or a limit, 3 any other failure.%nFor one command: affinv help COMMAND")
public final class Main {

  /** A subcommand. */
  interface Job {
    void run(Invocation invocation) throws IOException;
  }

  private Main() {}

  public static void main(String[] args) {
    int offset = Launcher.attach();
    System.exit(offset + run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  static int run(String[] args, InputStream in, OutputStream out, PrintStream err) {
    return run(invocation -> job(args).run(invocation), in, out, err);
  }

  static int run(Job job, InputStream in, OutputStream out, PrintStream err) {
    Invocation invocation = new Invocation(in, new Output(out), err);
    try {
      // If the job fails, a closed pipe must not hide that.
      try (Output flushed = invocation.out()) {
        job.run(invocation);
        flushed.flush();
      }
      return invocation.code();
    } catch (Output.Failure e) {
      return e.isClosedPipe() ? invocation.code() : fail(err, "cannot write the output: " + e.getMessage(), Invocation.FAILURE);
    } catch (CommandLine.ParameterException e) {
      String help = e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
      return fail(err, Suggestions.explain(e) + "\nSee " + help + ".", Invocation.BAD_INPUT);
    } catch (InputException e) {
      return fail(err, e.getMessage() + (e.advice().isEmpty() ? "" : "\n" + e.advice()), Invocation.BAD_INPUT);
    } catch (IllegalArgumentException e) {
      return fail(err, String.valueOf(e.getMessage()), Invocation.BAD_INPUT);
    } catch (IOException | UncheckedIOException e) {
      return fail(err, "cannot read the input: " + e.getMessage(), Invocation.BAD_INPUT);
    } catch (OutOfMemoryError e) {
      return fail(err, outOfMemory(), Invocation.BAD_INPUT);
    } catch (RuntimeException | Error e) {
      return fail(err, "internal error, please report it: " + e, Invocation.FAILURE);
    }
  }

  /** What these arguments ask for. It can be run any number of times. */
  static Job job(String[] args) {
    if (args.length > 0 && args[0].equals("help")) {
      boolean general = args.length == 1 || args[1].equals("help");
      return parse(general ? new String[] {"--help"} : new String[] {args[1], "--help"});
    }
    Check plain = Check.ofPlain(args);
    return plain == null ? parse(args) : plain;
  }

  private static Job parse(String[] args) {
    CommandLine parser = new CommandLine(new Main());
    List<String> names = new ArrayList<>(
        List.of("check", "read", "verify", "show", "decode", "multiply", "compare", "meet", "join"));
    names.addAll(Explorations.NAMES);
    names.add("serve");
    // Picocli inspects every command it is given, which is much of the start-up time.
    for (String name : args.length > 0 && names.contains(args[0]) ? List.of(args[0]) : names) {
      parser.addSubcommand(name, command(name));
    }
    parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    var parsed = parser.parseArgs(args);
    // Picocli overlooks an unknown command when help is asked for.
    if (!parsed.hasSubcommand() && !parsed.unmatched().isEmpty()) {
      throw new CommandLine.UnmatchedArgumentException(parser, parsed.unmatched());
    }
    CommandLine last = parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
    if (parser.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      return Main::printVersion;
    }
    if (parser.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      return invocation -> invocation.out().text().append(last.getUsageMessage());
    }
    if (last.getCommand() instanceof Job job) {
      return job;
    }
    throw new CommandLine.ParameterException(parser, "give a command: " + String.join(", ", names));
  }

  /** The build computes the digest; see pom.xml. */
  private static void printVersion(Invocation invocation) throws IOException {
    invocation.out().line("affinv " + Main.class.getPackage().getImplementationVersion());
    try (InputStream digest = Main.class.getResourceAsStream("proved.sha256")) {
      invocation.out().line("proved sources: sha256 " + new String(digest.readAllBytes(), StandardCharsets.US_ASCII));
    }
  }

  private static CommandLine command(String name) {
    return switch (name) {
      case "check" -> new CommandLine(new Check());
      case "read" -> new CommandLine(new Read());
      case "verify" -> new CommandLine(new Verify());
      case "show" -> onNumbers(new Show());
      case "decode" -> onNumbers(new Decode());
      case "multiply" -> onNumbers(new Multiply());
      case "compare" -> onNumbers(new Compare());
      case "meet" -> onNumbers(new Meet());
      case "join" -> onNumbers(new Joining());
      case "serve" -> new CommandLine(new Serve());
      default -> Explorations.command(name);
    };
  }

  /** A window may start with a minus sign. */
  static CommandLine onNumbers(Job job) {
    return new CommandLine(job).setUnmatchedOptionsArePositionalParams(true);
  }

  static String outOfMemory() {
    return "the input needs more memory than Java's heap limit of " + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. Raise -Xmx, as in JAVA_OPTS=-Xmx4g affinv ... or java -Xmx4g -jar ...";
  }

  private static int fail(PrintStream err, String message, int code) {
    err.println("affinv: " + InputException.printable(message));
    return code;
  }
}
