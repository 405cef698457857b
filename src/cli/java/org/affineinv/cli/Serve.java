package org.affineinv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.affineinv.formats.write.Json;
import org.affineinv.formats.write.Request;
import picocli.CommandLine.Command;

/** Any number of commands in one process. Notes travel in the reply, so a caller has only one pipe to read. */
@Command(name = "serve", description = "Runs one command for each line of standard input, for another program. "
    + "A line is a JSON array of strings: the arguments, and then the input.",
    footer = Help.EXAMPLE + "serve%n  [\"decode\", \"--json\", \"3 3 0 0\"]%n"
        + "  {\"code\":0,\"out\":\"[4,5,-1,2]\\n\",\"err\":\"\"}" + Help.DIRECTION)
final class Serve implements Main.Job {
  private static final String TOO_LARGE = "affinv: the reply is too large for serve, which holds it in memory."
      + " Run the command by itself, or raise -Xmx, as in JAVA_OPTS=-Xmx4g affinv serve\n";
  private static final int MOST_JOBS = 256;
  private static final int LONGEST_KEPT = 1000;

  /** Parsing the arguments takes far longer than a small job. */
  private final Map<List<String>, Main.Job> jobs = new HashMap<>();

  @Override
  public void run(Invocation invocation) throws IOException {
    byte[] buffer = new byte[1 << 16];
    Held line = new Held();
    for (int count = invocation.in().read(buffer); count >= 0; count = invocation.in().read(buffer)) {
      int start = 0;
      for (int end = 0; end < count; end++) {
        if (buffer[end] == '\n') {
          line.add(buffer, start, end - start);
          answer(line, invocation.out());
          line = new Held();
          start = end + 1;
        }
      }
      line.add(buffer, start, count - start);
    }
    if (!line.isEmpty()) {
      answer(line, invocation.out());
    }
  }

  /** Main turns every failure into a code, so even the request is parsed inside the job. */
  private void answer(Held line, Output to) {
    Held out = new Held();
    var err = new ByteArrayOutputStream();
    int code = Main.run(inner -> {
      Request request = Request.read(line.take());
      inner.feed(new ByteArrayInputStream(request.input().getBytes(UTF_8)));
      job(request.arguments()).run(inner);
    }, InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8));
    to.text().append("{\"code\":").append(out.hasOverflown() ? Invocation.BAD_INPUT : code).append(",\"out\":");
    out.writeTo(to);
    Json.string(out.hasOverflown() ? TOO_LARGE : err.toString(UTF_8), to.text().append(",\"err\":"));
    to.line("}");
    to.flush();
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
}
