package org.lcdbus.cli.io;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps its order and prints as one line of ASCII. */
public final class Json {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /**
   * Takes a number, boolean, collection, {@code Json}, null or an optional one; anything else
   * becomes a string.
   */
  public Json put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  public Json putAll(Json other) {
    fields.putAll(other.fields);
    return this;
  }

  @Override
  public String toString() {
    return fields.entrySet().stream()
        .map(field -> quote(field.getKey()) + ": " + write(field.getValue()))
        .collect(joining(", ", "{", "}"));
  }

  private static String write(@Nullable Object value) {
    if (value instanceof Optional<?> maybe) {
      return write(maybe.orElse(null));
    } else if (value instanceof OptionalInt maybe) {
      return write(maybe.isPresent() ? maybe.getAsInt() : null);
    } else if (value instanceof Double number) {
      return Double.isFinite(number) ? String.format(Locale.ROOT, "%.3f", number) : "null";
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Json::write).collect(joining(", ", "[", "]"));
    } else if (value == null
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Json) {
      return String.valueOf(value);
    }
    return quote(value.toString());
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        quoted.append(String.format("\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
