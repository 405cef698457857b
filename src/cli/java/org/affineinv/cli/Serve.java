package org.affineinv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Any number of commands in one process. */
@Command(name = "serve", description = "Runs one command for each line of standard input, for another program. "
    + "A line is a JSON array of strings: the arguments, and then the input.",
    footer = Help.EXAMPLE + "serve%n  [\"decode\", \"--json\", \"3 3 0 0\"]%n"
        + "  {\"code\":0,\"out\":\"[4,5,-1,2]\\n\",\"err\":\"\"}" + Help.DIRECTION)
final class Serve implements Job {
  private static final String FORM = "affinv: a request is one JSON array of strings: the arguments, and then the input\n";
  private static final String TOO_LARGE = "affinv: the request or its reply is too large for serve, which holds them in memory."
      + " Run the command by itself, or raise -Xmx, as in JAVA_OPTS=-Xmx4g affinv serve\n";

  @ParentCommand
  private Object root = "";

  /** Parsing the arguments takes longer than a small job, so the last are kept. */
  private List<String> arguments = List.of();
  private @Nullable Job job;

  @Override
  public void run(Invocation invocation) throws IOException {
    Parser parser = new Parser(root);
    JsonFactory json = JsonFactory.builder()
        .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build()).build();
    BufferedReader lines = new BufferedReader(new InputStreamReader(invocation.in(), UTF_8));
    while (true) {
      String line = null;
      byte[] reply;
      try {
        line = lines.readLine();
        if (line == null) {
          return;
        }
        List<String> request = strings(json, line);
        reply = request.size() < 2 ? reply(Invocation.BAD_INPUT, "", FORM) : answer(request, parser);
      } catch (OutOfMemoryError e) {
        if (line == null) {
          Sources.skipRestOfLine(lines);
        }
        reply = reply(Invocation.BAD_INPUT, "", TOO_LARGE);
      }
      invocation.out().write(reply);
    }
  }

  /** The strings of a JSON array. For any other line there are none. */
  private static List<String> strings(JsonFactory json, String line) throws IOException {
    List<String> words = new ArrayList<>();
    try (JsonParser tokens = json.createParser(line)) {
      boolean array = tokens.nextToken() == JsonToken.START_ARRAY;
      while (array && tokens.nextToken() == JsonToken.VALUE_STRING) {
        words.add(tokens.getText());
      }
      return tokens.currentToken() == JsonToken.END_ARRAY && tokens.nextToken() == null ? words : List.of();
    } catch (JsonProcessingException e) {
      return List.of();
    }
  }

  private byte[] answer(List<String> request, Parser parser) {
    var in = new ByteArrayInputStream(request.remove(request.size() - 1).getBytes(UTF_8));
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int code = Outcome.of(invocation -> {
      if (job == null || !request.equals(arguments)) {
        job = null;
        arguments = request;
        job = parser.job(request.toArray(String[]::new));
      }
      job.run(invocation);
    }, in, out, new PrintStream(err, true, UTF_8));
    return reply(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static byte[] reply(int code, String out, String err) {
    return ("{\"code\":" + code + ",\"out\":" + Output.quoted(out) + ",\"err\":" + Output.quoted(err) + "}\n").getBytes(UTF_8);
  }
}
