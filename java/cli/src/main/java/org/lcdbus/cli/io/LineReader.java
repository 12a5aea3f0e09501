package org.lcdbus.cli.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdbus.font.Characters;

/** Splits a stream into lines in bounded memory, and never waits for more than the line at hand. */
public final class LineReader {
  /** A line's text, or null for a form feed that nothing follows yet. */
  public record Line(@Nullable String text, boolean newScreen) {}

  /** More than any panel has room for. */
  private static final int LONGEST = 2048;

  private static final int TAB = 8;
  private static final Pattern TERMINAL_CODE = Pattern.compile("\\e\\[[0-?]*+[ -/]*+[@-~]");

  private final Reader reader;
  private int previous;
  private boolean newScreen;
  private boolean discarding;

  /** Waits for the first byte, by which it tells the encoding. */
  public LineReader(InputStream in) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(in);
    reader = new BufferedReader(new InputStreamReader(bytes, charsetOf(bytes)));
  }

  /** Returns null at the end. */
  public @Nullable Line next() throws IOException {
    StringBuilder text = new StringBuilder();
    while (!newScreen || !text.isEmpty() || reader.ready()) {
      int c = reader.read();
      if (c == '\uFEFF' || c == 0x1A) {
        continue; // Windows marks the start and the end of a file, also of one among several
      }
      boolean ended = discarding || previous == '\f' || (previous == '\r' && c == '\n');
      previous = c;
      if (c >= 0 && c != '\n' && c != '\r' && c != '\f') {
        if (!discarding && text.append((char) c).length() == LONGEST) {
          discarding = true;
          return line(text);
        }
        continue;
      }
      discarding = false;
      Line line = !text.isEmpty() || (!ended && c >= 0 && c != '\f') ? line(text) : null;
      newScreen |= c == '\f';
      if (line != null) {
        return line;
      }
      if (c < 0) {
        break;
      }
    }
    Line blank = newScreen ? new Line(null, true) : null;
    newScreen = false;
    return blank;
  }

  private Line line(StringBuilder raw) {
    StringBuilder text = new StringBuilder();
    for (int c :
        Characters.compose(TERMINAL_CODE.matcher(raw).replaceAll("")).codePoints().toArray()) {
      if (c == '\t') {
        text.append(" ".repeat(TAB - text.codePointCount(0, text.length()) % TAB));
      } else {
        text.appendCodePoint(c);
      }
    }
    Line line = new Line(text.toString().stripTrailing(), newScreen);
    newScreen = false;
    return line;
  }

  /** Without a mark, UTF-16 shows by the zero half of an ASCII character. */
  private static Charset charsetOf(BufferedInputStream bytes) throws IOException {
    bytes.mark(4);
    int first = bytes.read();
    int second = first == 0 || first >= 0xFE || bytes.available() > 0 ? bytes.read() : -1;
    int rest = bytes.available() < 2 ? -1 : bytes.read() << 8 | bytes.read();
    bytes.reset();
    if (first == 0xFF && second == 0xFE) {
      return rest == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (first == 0 && second == 0 && rest == 0xFEFF) {
      return Charset.forName("UTF-32BE");
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
      return UTF_16BE;
    }
    return first > 0 && second == 0 ? UTF_16LE : UTF_8;
  }
}
