package org.affineinv.page;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSString;
import org.teavm.jso.json.JSON;

/** A JSON object of strings, lists of strings and other such objects. */
final class Fields {
  private final List<String> json = new ArrayList<>();

  Fields text(String key, Object value) {
    return add(key, quoted(value));
  }

  Fields list(String key, List<?> values) {
    return add(key, "[" + String.join(",", values.stream().map(Fields::quoted).toList()) + "]");
  }

  Fields object(String key, Fields value) {
    return add(key, value.toString());
  }

  Fields objects(String key, List<Fields> values) {
    return add(key, values.toString());
  }

  private Fields add(String key, String value) {
    json.add(quoted(key) + ":" + value);
    return this;
  }

  private static String quoted(Object value) {
    return JSON.stringify(JSString.valueOf(value.toString()));
  }

  @Override
  public String toString() {
    return "{" + String.join(",", json) + "}";
  }
}
