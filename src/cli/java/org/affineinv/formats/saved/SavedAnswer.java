package org.affineinv.formats.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import org.affineinv.AffinePermutation;
import org.affineinv.Certificate;
import org.affineinv.Completion;
import org.affineinv.Edge;
import org.affineinv.Pair;
import org.affineinv.PartialGraphs;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.InputException;

/** An answer that check --json wrote. A file of another form is bad input; one that claims wrongly does not stand. */
public final class SavedAnswer {
  /** The values by key, with "certificate." before the keys inside it. */
  private final Map<String, Object> values;

  private SavedAnswer(Map<String, Object> values) {
    this.values = values;
  }

  public static SavedAnswer read(Reader text) throws IOException {
    Map<String, Object> values = new HashMap<>();
    try (JsonParser json = JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build()
        .createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new InputException("the answer must be one JSON object, as check --json prints it");
      }
      readObject(json, "", values);
      if (json.nextToken() != null) {
        throw new InputException(json.currentTokenLocation().getLineNr(), "there is more after the answer");
      }
    } catch (JsonProcessingException e) {
      throw new InputException(e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "the answer is not JSON that can be read: " + e.getOriginalMessage().replaceFirst("(?s)[:(].*", ""));
    }
    return new SavedAnswer(values);
  }

  private static void readObject(JsonParser json, String prefix, Map<String, Object> values) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + json.currentName();
      switch (json.nextToken()) {
        case START_OBJECT -> readObject(json, key + ".", values);
        case START_ARRAY -> values.put(key, readArray(json));
        case VALUE_NUMBER_INT -> values.put(key, List.of(json.getLongValue()));
        case VALUE_TRUE, VALUE_FALSE -> values.put(key, json.getBooleanValue());
        default -> values.put(key, json.getText());
      }
    }
  }

  private static List<Long> readArray(JsonParser json) throws IOException {
    List<Long> numbers = new ArrayList<>();
    while (json.nextToken() == JsonToken.VALUE_NUMBER_INT) {
      numbers.add(json.getLongValue());
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw new InputException(json.currentTokenLocation().getLineNr(), "an array of the answer must hold integers");
    }
    return numbers;
  }

  public long n() {
    return numbers("n", 1)[0];
  }

  /**
   * The verdict that the file claims. A triangle takes its weights from the input, and the file's must agree.
   *
   * @param windows makes a permutation of the window, or refuses it
   * @throws InputException if the file is not of the right form
   * @throws IllegalArgumentException of any other kind if the claim cannot be true
   */
  public Verdict verdict(int n, ToLongBiFunction<Integer, Integer> weights,
      Function<long[], AffinePermutation> windows) {
    if (!(values.get("realizable") instanceof Boolean yes)) {
      throw new InputException("the answer has no \"realizable\": true or false");
    }
    if (yes) {
      return new Verdict.Realizable(windows.apply(numbers("window", -1)));
    }
    Certificate certificate = certificate(n, weights);
    agree("vertices", certificate.vertices().stream().map(Integer::longValue).toList());
    if (certificate instanceof Certificate.Triangle path) {
      agree("weights", List.of(path.ab(), path.bc(), path.ac()));
      agree("shifted", path.shiftedWeights());
      agree("sum", List.of(path.sum()));
    }
    return new Verdict.NotRealizable(certificate);
  }

  /** The same for a partial graph. What a cycle quotes must agree with the graph, if the cycle holds at all. */
  public Completion completion(WeightedDigraph graph, Function<long[], AffinePermutation> windows) {
    if (!Boolean.FALSE.equals(values.get("realizable")) || !"cycle".equals(values.get("certificate.kind"))) {
      Verdict verdict = verdict(graph.n(), graph::weight, windows);
      return verdict instanceof Verdict.Realizable yes ? new Completion.Found(yes.permutation())
          : new Completion.BadEdge(((Verdict.NotRealizable) verdict).certificate());
    }
    var cycle = new Completion.Cycle(Arrays.stream(numbers("certificate.vertices", -1)).mapToObj(SavedAnswer::vertex).toList());
    if (PartialGraphs.verify(graph, cycle)) {
      List<Long> gains = cycle.gains(graph);
      agree("weights", cycle.edges(graph).stream().map(Edge::weight).toList());
      agree("gains", gains);
      agree("sum", List.of(gains.stream().mapToLong(Long::longValue).sum()));
    }
    return cycle;
  }

  private Certificate certificate(int n, ToLongBiFunction<Integer, Integer> weights) {
    String kind = String.valueOf(values.get("certificate.kind"));
    return switch (kind) {
      case "loop" -> new Certificate.Loop(vertex(0, 1));
      case "missing-edge" -> new Certificate.MissingEdge(vertex(0, 2), vertex(1, 2));
      case "two-way" -> new Certificate.TwoWay(vertex(0, 2), vertex(1, 2));
      case "zero-weight" -> new Certificate.ZeroWeight(vertex(0, 2), vertex(1, 2));
      case "triangle" -> {
        int a = vertex(0, 3);
        int b = vertex(1, 3);
        int c = vertex(2, 3);
        yield new Certificate.Triangle(a, b, c, weights.applyAsLong(a, b), weights.applyAsLong(b, c),
            weights.applyAsLong(a, c));
      }
      case "not-increasing" -> new Certificate.NotIncreasing(n, pair("pair"));
      case "same-residue" -> new Certificate.SameResidue(n, pair("pair"));
      case "gap" -> gap(n, pair("pair"), pair("missing"));
      case "cycle" -> throw new InputException("a cycle is an answer of check edges --partial; add --partial");
      default -> throw new InputException("the answer has no certificate of a known kind");
    };
  }

  /** The missing pair may be written in any representative; the library wants the one that starts where pair does. */
  private static Certificate gap(int n, Pair pair, Pair missing) {
    Certificate written = new Certificate.Gap(n, pair, missing);
    return (pair.x() - missing.x()) % n != 0 ? written
        : new Certificate.Gap(n, pair, new Pair(pair.x(), pair.x() + (missing.y() - missing.x())));
  }

  private void agree(String key, List<Long> right) {
    Object written = values.getOrDefault("certificate." + key, right);
    if (!written.equals(right)) {
      throw new IllegalArgumentException("its \"" + key + "\" should be " + right + ", not " + written);
    }
  }

  private int vertex(int index, int count) {
    return vertex(numbers("certificate.vertices", count)[index]);
  }

  private static int vertex(long vertex) {
    if (vertex != (int) vertex) {
      throw new IllegalArgumentException("there is no vertex " + vertex);
    }
    return (int) vertex;
  }

  private Pair pair(String key) {
    long[] pair = numbers("certificate." + key, 2);
    return new Pair(pair[0], pair[1]);
  }

  private long[] numbers(String key, int count) {
    if (!(values.get(key) instanceof List<?> list) || count >= 0 && list.size() != count) {
      throw new InputException("the answer's \"" + key + "\" is missing, or not "
          + (count == 1 ? "one integer" : (count < 0 ? "an array of" : count) + " integers"));
    }
    return list.stream().mapToLong(number -> (Long) number).toArray();
  }
}
