package org.lcdbus.internal.settings;

import java.util.Collection;
import java.util.function.Function;
import org.lcdbus.error.InputException;

/**
 * One {@code key = value} line.
 *
 * @param place the file and line, for messages
 * @param section the heading above it in lower case, or empty
 * @param key the key in lower case, with hyphens between its words
 * @param value the value as typed, without surrounding spaces or quotes
 */
public record Setting(String place, String section, String key, String value) {
  /** Converts the value, and adds the place to any complaint about it. */
  public <T> T as(Function<String, T> parser) {
    try {
      return parser.apply(value);
    } catch (InputException e) {
      throw new InputException(place + ": " + key + ": " + e.getMessage(), e);
    }
  }

  /** Returns an error about this line. */
  public InputException error(String problem) {
    return new InputException(place + ": " + problem);
  }

  /** Returns an error that names a close key, or else all that are known. */
  public InputException unknownKey(Collection<String> known) {
    return error("unknown key '" + key + "'; " + Names.advice(key, known, "'"));
  }
}
