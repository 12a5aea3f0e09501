package org.lcdbus.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.lcdbus.error.InputException;

/** Reads small text files in whichever encoding an editor saved them. */
public final class TextFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  private TextFile() {}

  /**
   * Returns the likeliest code page of text that is not Unicode: that of a Western Windows, or of
   * this one.
   */
  public static Charset ansi() {
    String own = System.getProperty("native.encoding", "");
    return Charset.forName(
        own.matches("(?i)(cp|windows-)125\\d") && Charset.isSupported(own) ? own : "windows-1252");
  }

  /** Reads a file. Bytes that fit no Unicode encoding become U+FFFD. */
  public static String readLeniently(Path file) {
    byte[] bytes = bytes(file);
    return withoutMark(new String(bytes, charsetOf(bytes)));
  }

  /** Reads a file in the {@link #ansi} code page, after any mark of UTF-8. */
  static String readAsAnsi(Path file) {
    byte[] bytes = bytes(file);
    int start = new String(bytes, UTF_8).startsWith("\uFEFF") ? 3 : 0;
    return new String(bytes, start, bytes.length - start, ansi());
  }

  /** Reads a file in which every character matters, and refuses to guess a code page. */
  public static String read(Path file) {
    byte[] bytes = bytes(file);
    try {
      return withoutMark(charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      throw new InputException(file + " is neither UTF-8 nor UTF-16; save it as UTF-8", e);
    }
  }

  /** Reads a file that is packed beside a class, if there is one. */
  public static Optional<String> resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] bytes(Path file) {
    return bytes(file, MAX_BYTES, "the 1 MiB limit for a text file of this kind");
  }

  /** Reads a file's bytes, or says that it "is over" the limit that the last argument names. */
  public static byte[] bytes(Path file, int most, String limit) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw new InputException(file + " is over " + limit);
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file; check the path", e);
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": permission denied; make it readable", e);
    } catch (IOException e) {
      throw new InputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** Tells the Unicode encoding of a text from its first four bytes. */
  public static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = (bytes[0] & 255) << 8 | (bytes[1] & 255);
    int second = bytes.length < 4 ? -1 : (bytes[2] & 255) << 8 | (bytes[3] & 255);
    if (first == 0xFFFE) {
      return second == 0 ? UTF_32LE : UTF_16LE;
    }
    if (first == 0 && second == 0xFEFF) {
      return UTF_32BE;
    }
    // Without a mark, UTF-16 shows by the zero half of an ASCII character.
    if (first == 0xFEFF || bytes[0] == 0) {
      return UTF_16BE;
    }
    return bytes[1] == 0 ? UTF_16LE : UTF_8;
  }

  private static String withoutMark(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start);
  }
}
