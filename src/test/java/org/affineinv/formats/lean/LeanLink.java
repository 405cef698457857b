package org.affineinv.formats.lean;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.AffinePermutation;

/**
 * Asks the jar about seeded inputs, and joins its answers in Lean into one file, which .ci/lean has Lean check.
 * The arguments are the jar and an empty folder.
 */
final class LeanLink {
  private static final int EACH = 100;
  private static final Set<String> KINDS = Set.of("matrix yes", "matrix loop", "matrix two-way", "matrix triangle",
      "edges yes", "edges loop", "edges missing-edge", "edges two-way", "edges zero-weight", "edges triangle",
      "partial yes", "partial loop", "partial two-way", "partial zero-weight", "partial cycle",
      "pairs yes", "pairs not-increasing", "pairs same-residue", "pairs gap", "pairs two-way", "pairs triangle");
  private static final Pattern OWN =
      Pattern.compile("(noncomputable )?def (n|input|claimedWindow|Claim) |theorem answer|/-- info");
  private static final Random RANDOM = new Random(1);

  /** The rows as the jar is given them, and as the Lean file must show them. */
  private record Question(String form, String arguments, int n, List<long[]> given, List<long[]> shown) {}

  private LeanLink() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<Question> questions = new ArrayList<>();
    for (int i = 0; i < EACH; i++) {
      questions.addAll(List.of(matrix(), edges(false), edges(true), pairs()));
    }
    List<String> replies = ask(args[0], Path.of(args[1], "requests"), questions);
    Set<String> shared = new LinkedHashSet<>();
    List<String> answers = new ArrayList<>();
    TreeMap<String, Integer> seen = new TreeMap<>();
    for (int i = 0; i < questions.size(); i++) {
      String json = output(replies.get(2 * i));
      String lean = output(replies.get(2 * i + 1));
      String kind = json.contains("window") ? "yes" : find("\"kind\":\"(.*?)\"", json);
      seen.merge(questions.get(i).form + " " + kind, 1, Integer::sum);
      compare(questions.get(i), kind.equals("yes") ? find("\"window\":(\\[.*?])", json) : "", lean);
      answers.add("namespace A" + i);
      for (String paragraph : lean.split("\n\n")) {
        (OWN.matcher(paragraph).lookingAt() ? answers : shared).add(paragraph.replace("'answer'", "'A" + i + ".answer'"));
      }
      answers.add("end A" + i);
    }
    if (!seen.keySet().equals(KINDS)) {
      throw new AssertionError("the answers should be of the kinds " + KINDS + ", but are " + seen);
    }
    Files.writeString(Path.of(args[1], "Link.lean"), String.join("\n\n", shared) + "\n\n" + String.join("\n\n", answers));
    System.out.println(questions.size() + " answers: " + seen);
  }

  /** The file must be about the input that was given, and claim what the JSON does. */
  private static void compare(Question question, String window, String lean) {
    String text = lean.replaceAll("\\s", "").replace('(', '[').replace(')', ']');
    String claim = window.isEmpty() ? "defClaim:Prop:=\u00ac" : "defclaimedWindow:ListInt:=" + window + "/";
    if (!text.contains("defn:Nat:=" + question.n + "noncomputable") || !text.contains(":=" + list(question.shown) + "/")
        || !text.contains(claim) || !text.contains("theoremanswer:Claim:=")) {
      throw new AssertionError("this is not the answer to " + request(question, "--lean") + ":\n" + lean);
    }
  }

  private static List<String> ask(String jar, Path requests, List<Question> questions) throws IOException, InterruptedException {
    Files.write(requests, questions.stream().flatMap(q -> List.of(request(q, "--json"), request(q, "--lean")).stream()).toList());
    Process serve = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", jar, "serve")
        .redirectInput(requests.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> replies = serve.inputReader(UTF_8).lines().toList();
    serve.waitFor();
    return replies;
  }

  private static String request(Question question, String flag) {
    String words = "check " + question.arguments + " -n " + question.n + " " + flag + " " + list(question.given);
    return "[\"" + words.replace(" ", "\",\"") + "\"]";
  }

  private static String output(String reply) throws IOException {
    try (var json = new JsonFactory().createParser(reply)) {
      json.nextToken();
      json.nextFieldName();
      if (json.nextIntValue(2) > 1) {
        throw new AssertionError("the jar gave no answer: " + reply);
      }
      json.nextFieldName();
      return json.nextTextValue();
    }
  }

  private static String find(String pattern, String text) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    if (!match.find()) {
      throw new AssertionError(pattern + " is not in " + text);
    }
    return match.group(1);
  }

  private static String list(List<long[]> rows) {
    return rows.stream().map(Arrays::toString).toList().toString().replace(" ", "");
  }

  private static AffinePermutation permutation(long maxWeight) {
    return AffinePermutation.random(1 + RANDOM.nextInt(7), maxWeight, RANDOM.nextLong());
  }

  private static long maxWeight() {
    return RANDOM.nextBoolean() ? 3 : 1_000_000_000_000_000L;
  }

  private static Question matrix() {
    long[][] t = permutation(maxWeight()).inversionGraph().matrix();
    for (int slips = RANDOM.nextInt(3); slips > 0; slips--) {
      t[RANDOM.nextInt(t.length)][RANDOM.nextInt(t.length)] += 1 + RANDOM.nextInt(2);
    }
    return new Question("matrix", "matrix", t.length, List.of(t), List.of(t));
  }

  private static Question edges(boolean partial) {
    AffinePermutation w = permutation(maxWeight());
    List<long[]> edges = new ArrayList<>(w.inversionGraph().edges().filter(edge -> !partial || RANDOM.nextInt(4) > 0)
        .map(edge -> new long[] {edge.from(), edge.to(), edge.weight()}).toList());
    if (!edges.isEmpty()) {
      long[] edge = edges.remove(RANDOM.nextInt(edges.size()));
      edges.addAll(switch (RANDOM.nextInt(8)) {
        case 0 -> List.<long[]>of();
        case 1 -> List.of(edge, new long[] {edge[0], edge[0], RANDOM.nextInt(2)});
        case 2 -> List.of(edge, new long[] {edge[1], edge[0], RANDOM.nextInt(2)});
        case 3 -> List.of(new long[] {edge[1], edge[0], 0});
        case 4, 5 -> List.of(new long[] {edge[0], edge[1], edge[2] + 1 + RANDOM.nextInt(2)});
        default -> List.of(edge);
      });
    }
    Collections.shuffle(edges, RANDOM);
    return new Question(partial ? "partial" : "edges", partial ? "edges --partial" : "edges --complete", w.n(),
        edges, sorted(edges));
  }

  private static Question pairs() {
    AffinePermutation w = permutation(3);
    int n = w.n();
    List<long[]> pairs = new ArrayList<>(w.inversions().stream().map(pair -> new long[] {pair.x(), pair.y()}).toList());
    int slip = RANDOM.nextInt(4);
    if (slip == 0 && !pairs.isEmpty()) {
      pairs.remove(RANDOM.nextInt(pairs.size()));
    } else if (slip < 3) {
      long x = 1 + RANDOM.nextInt(n);
      pairs.add(new long[] {x, x - 1 + RANDOM.nextInt(2 * n + 1)});
    }
    List<long[]> given = new ArrayList<>();
    for (long[] pair : pairs) {
      long shift = n * RANDOM.nextLong(-maxWeight(), 3);
      given.add(new long[] {pair[0] + shift, pair[1] + shift});
    }
    Collections.shuffle(given, RANDOM);
    return new Question("pairs", "pairs", n, given, sorted(pairs));
  }

  private static List<long[]> sorted(List<long[]> rows) {
    Set<long[]> sorted = new TreeSet<>(Arrays::compare);
    sorted.addAll(rows);
    return List.copyOf(sorted);
  }
}
