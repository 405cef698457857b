package org.affineinv.formats.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.affineinv.formats.read.InputException;

/** One line for serve: a JSON array of strings, which are the arguments of a command and then its standard input. */
public record Request(List<String> arguments, String input) {
  private static final String FORM = "a request is one JSON array of strings: the arguments, and then the input";
  private static final JsonFactory JSON = JsonFactory.builder()
      .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build()).build();

  public static Request read(byte[] line) throws IOException {
    List<String> words = new ArrayList<>();
    try (JsonParser json = JSON.createParser(new InputStreamReader(new ByteArrayInputStream(line), StandardCharsets.UTF_8))) {
      boolean array = json.nextToken() == JsonToken.START_ARRAY;
      while (array && json.nextToken() == JsonToken.VALUE_STRING) {
        words.add(json.getText());
      }
      if (words.size() < 2 || json.currentToken() != JsonToken.END_ARRAY || json.nextToken() != null) {
        throw new InputException(FORM);
      }
    } catch (JsonProcessingException e) {
      throw new InputException(FORM);
    }
    String input = words.remove(words.size() - 1);
    return new Request(List.copyOf(words), input);
  }
}
