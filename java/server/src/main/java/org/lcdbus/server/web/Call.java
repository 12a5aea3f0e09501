package org.lcdbus.server.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;

/** A request that has passed the guards and arrived whole. */
public final class Call {
  private static final int MOST_TEXT_BYTES = 64 << 10;
  private static final Pattern CHARSET = Pattern.compile("charset=\"?([^\\s\";]+)");

  private final String path;
  private final Map<String, String> options;
  private final String type;
  private final byte[] body;

  Call(String path, Map<String, String> options, String type, byte[] body) {
    this.path = path;
    this.options = options;
    this.type = type.toLowerCase(Locale.ROOT);
    this.body = body;
  }

  /** Returns the last part of the path. */
  public String parameter() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns the query. */
  public Options options() {
    return new Options(options);
  }

  public byte[] body() {
    return body;
  }

  /** Returns the body as text: in the charset that it declares or marks, or else in UTF-8. */
  public String text() {
    if (body.length > MOST_TEXT_BYTES) {
      throw new Refusal(Refusal.TOO_LARGE, "the text is over the limit of 64 KiB");
    }
    Charset charset = charset();
    try {
      return charset
          .newDecoder()
          .decode(ByteBuffer.wrap(body))
          .toString()
          .replaceFirst("^\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw new InputException(
          "the text is not "
              + charset
              + "; name its charset, as in 'Content-Type: text/plain; charset=windows-1252'",
          e);
    }
  }

  /**
   * Returns the body if it is declared as JSON; of an object, its one member, by any of these
   * names.
   */
  public Optional<JsonElement> json(String... names) {
    if (!type.startsWith("application/json")) {
      return Optional.empty();
    }
    JsonElement value;
    try {
      value =
          Reply.GSON
              .newBuilder()
              .setStrictness(Strictness.STRICT)
              .create()
              .fromJson(text(), JsonElement.class);
    } catch (JsonParseException e) {
      throw new InputException("the body is not JSON; correct it, or send it as text/plain", e);
    }
    if (value != null && !value.isJsonObject()) {
      return Optional.of(value);
    }
    Map<String, JsonElement> members = value == null ? Map.of() : value.getAsJsonObject().asMap();
    if (members.size() != 1 || !List.of(names).containsAll(members.keySet())) {
      throw new InputException("the JSON must have one member, '" + names[0] + "'");
    }
    return members.values().stream().findAny();
  }

  private Charset charset() {
    int mark = body.length < 2 ? 0 : ByteBuffer.wrap(body).getShort() & 0xFFFF;
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return UTF_16;
    }
    Matcher declared = CHARSET.matcher(type);
    try {
      return declared.find() ? Charset.forName(declared.group(1)) : UTF_8;
    } catch (IllegalArgumentException e) {
      throw new InputException("unknown charset '" + declared.group(1) + "'; use UTF-8", e);
    }
  }
}
