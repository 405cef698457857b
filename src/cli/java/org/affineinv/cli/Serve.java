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
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Any number of commands in one process. */
@Command(name = "serve", description = "Runs one command for each line of standard input, for another program. "
    + "A line is a JSON array of strings: the arguments, and then the input. With \"open\" before them, the output comes in"
    + " pieces: until the last, a reply has the code null and a \"list\" L, for [\"more\", L] or [\"close\", L].",
    footer = Help.EXAMPLE + "serve%n  [\"decode\", \"--json\", \"3 3 0 0\"]%n"
        + "  {\"code\":0,\"out\":\"[4,5,-1,2]\\n\",\"err\":\"\"}" + Help.DIRECTION)
final class Serve implements Job {
  private static final String FORM = "affinv: a request is one JSON array of strings: the arguments, and then the input\n";
  private static final String TOO_LARGE = "affinv: the request or its reply is too large for serve, which holds them in memory."
      + " Run the command by itself, or raise -Xmx, as in JAVA_OPTS=-Xmx4g affinv serve\n";

  @ParentCommand
  private Object root = "";

  @Option(names = "--attached", description = "End as soon as the input does, even in the middle of a command.")
  private boolean attached;

  private final Map<String, OpenList> lists = new HashMap<>();
  private long opened;
  /** A job holds only until its parser parses again, so each open list has its own. They are slow to make. */
  private final Queue<Parser> spareParsers = new ConcurrentLinkedQueue<>();

  /** Parsing the arguments takes longer than a small job, so the last are kept. */
  private List<String> arguments = List.of();
  private @Nullable Job job;

  @Override
  public void run(Invocation invocation) throws IOException {
    Parser parser = new Parser(root);
    JsonFactory json = JsonFactory.builder()
        .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build()).build();
    BufferedReader lines = new BufferedReader(new InputStreamReader(invocation.in(), UTF_8));
    ExecutorService worker = Executors.newSingleThreadExecutor();
    Executor inTurn = attached ? worker : Runnable::run;
    try {
      while (true) {
        try {
          String line = lines.readLine();
          if (line == null) {
            return;
          }
          inTurn.execute(() -> invocation.out().write(answer(json, line, parser)));
        } catch (OutOfMemoryError e) {
          Sources.skipRestOfLine(lines);
          inTurn.execute(() -> invocation.out().write(reply(Invocation.BAD_INPUT, "", TOO_LARGE, "")));
        }
      }
    } finally {
      worker.shutdown();
    }
  }

  private byte[] answer(JsonFactory json, String line, Parser parser) {
    try {
      List<String> request = strings(json, line);
      return request.size() < 2 ? reply(Invocation.BAD_INPUT, "", FORM, "") : switch (request.get(0)) {
        case "open" -> more(open(request.subList(1, request.size())));
        case "more" -> more(request.get(1));
        case "close" -> close(request.get(1));
        default -> answer(request, parser);
      };
    } catch (OutOfMemoryError e) {
      return reply(Invocation.BAD_INPUT, "", TOO_LARGE, "");
    } catch (IOException e) {
      return reply(Invocation.FAILURE, "", "affinv: " + e + "\n", "");
    }
  }

  private String open(List<String> request) {
    InputStream in = takeInput(request);
    String name = Long.toString(opened++);
    lists.put(name, new OpenList(invocation -> {
      Parser parser = Objects.requireNonNullElseGet(spareParsers.poll(), () -> new Parser(root));
      try {
        parser.job(request.toArray(String[]::new)).run(invocation);
      } finally {
        spareParsers.add(parser);
      }
    }, in));
    return name;
  }

  private byte[] more(String name) throws IOException {
    OpenList list = lists.get(name);
    if (list == null) {
      return reply(Invocation.BAD_INPUT, "", "affinv: no such list is open\n", "");
    }
    OpenList.Piece piece = list.next();
    if (piece.code() != null) {
      lists.remove(name);
    }
    return reply(piece.code(), piece.out(), piece.err(), piece.code() == null ? ",\"list\":\"" + name + "\"" : "");
  }

  private byte[] close(String name) {
    Optional.ofNullable(lists.remove(name)).ifPresent(OpenList::close);
    return reply(Invocation.YES, "", "", "");
  }

  private static InputStream takeInput(List<String> request) {
    return new ByteArrayInputStream(request.remove(request.size() - 1).getBytes(UTF_8));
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
    InputStream in = takeInput(request);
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
    return reply(code, out.toString(UTF_8), err.toString(UTF_8), "");
  }

  private static byte[] reply(@Nullable Integer code, String out, String err, String more) {
    return ("{\"code\":" + code + ",\"out\":" + Output.quoted(out) + ",\"err\":" + Output.quoted(err) + more + "}\n")
        .getBytes(UTF_8);
  }
}
