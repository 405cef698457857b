package org.affineinv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Request;
import org.affineinv.formats.write.Json;
import picocli.CommandLine.Command;

/** Any number of commands in one process. Notes travel in the reply, so a caller has only one pipe to read. */
@Command(name = "serve", description = "Runs one command for each line of standard input, for another program. "
    + "A line is a JSON array of strings: the arguments, and then the input.",
    footer = Help.EXAMPLE + "serve%n  [\"decode\", \"--json\", \"3 3 0 0\"]%n"
        + "  {\"code\":0,\"out\":\"[4,5,-1,2]\\n\",\"err\":\"\"}" + Help.DIRECTION)
final class Serve implements Main.Job {
  private static final int MOST_JOBS = 256;
  private static final int LONGEST_KEPT = 1000;

  /** Parsing the arguments takes far longer than a small job. */
  private final Map<List<String>, Main.Job> jobs = new HashMap<>();

  @Override
  public void run(Invocation invocation) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(invocation.in(), UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      try {
        Request request = Request.read(line);
        reply(inner -> job(request.arguments()).run(inner), request.input(), invocation.out());
      } catch (InputException e) {
        reply(inner -> {
          throw e;
        }, "", invocation.out());
      }
    }
  }

  private Main.Job job(List<String> arguments) {
    Main.Job job = jobs.get(arguments);
    if (job == null) {
      job = Main.job(arguments.toArray(String[]::new));
      if (jobs.size() == MOST_JOBS) {
        jobs.clear();
      }
      if (arguments.stream().mapToLong(String::length).sum() <= LONGEST_KEPT) {
        jobs.put(arguments, job);
      }
    }
    return job;
  }

  private static void reply(Main.Job job, String input, Output to) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int code = Main.run(job, new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8));
    Json.string(out.toString(UTF_8), to.text().append("{\"code\":").append(code).append(",\"out\":"));
    Json.string(err.toString(UTF_8), to.text().append(",\"err\":"));
    to.line("}");
    to.flush();
  }
}
