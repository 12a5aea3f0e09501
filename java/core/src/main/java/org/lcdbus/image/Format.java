package org.lcdbus.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats that are read, and how each begins. */
enum Format {
  PNG("\\x89PNG"),
  JPEG("\\xFF\\xD8\\xFF"),
  GIF("GIF8"),
  TIFF("II\\*\\x00|MM\\x00\\*"),
  BMP("BM.{12}[\\x0C-\\x7C]\\x00{3}"),
  NETPBM("P[1-6][\\s#]"),
  /** A plain Netpbm file to which an editor has added a byte-order mark or blank lines. */
  EDITED_NETPBM("\\s*+P[1-3][\\s#]"),
  /** XBM as X11 and GIMP write it, once its comments are gone. */
  XBM(
      "\\s*+(#[ \\t]*+define[ \\t]++\\S{0,255}_(width|height|[xy]_hot)\\s++\\S++\\s++){2,4}+"
          + "[^\\[{(]{1,400}_bits\\s*+\\[[^(]*+\\z"),
  /** Any other C source with an array or a size in it. */
  SOURCE(".*?(\\][\\w\\s]{0,80}+=\\s*+\\{|#[ \\t]*+define[ \\t]++\\w{0,255}(?i:width|height)\\s)");

  private final Pattern start;

  Format(String start) {
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  /** Tells the format without taking a byte, and waits for no more input than it must. */
  static Optional<Format> of(ByteInput input) throws IOException {
    Optional<Format> format = binary(input);
    if (format.isPresent() || foreign(input).isPresent()) {
      return format;
    }
    byte[] text = text(input);
    String code = SourceClues.withoutComments(new String(text, ISO_8859_1).replace('\r', '\n'));
    return among(text, EDITED_NETPBM)
        .or(() -> among(code.getBytes(ISO_8859_1), XBM, SOURCE))
        .or(
            () ->
                Optional.of(SOURCE).filter(unused -> ArrayDecoder.BARE.matcher(code).lookingAt()));
  }

  /** Skips the padding after a picture, and tells the format of the next. */
  static Optional<Format> following(ByteInput input) throws IOException {
    while (isPadding(input.peek())) {
      input.u8();
    }
    return binary(input);
  }

  /** Tells whether a byte is one with which programs fill up or end a file. */
  static boolean isPadding(int value) {
    return value == 0 || value == ' ' || value == '\r' || value == '\n';
  }

  /** Says why input of none of these formats is refused. */
  static String refusal(ByteInput input) throws IOException {
    if (input.peek() < 0) {
      return "empty; export or copy it again";
    }
    return foreign(input)
        .orElse(
            "not a PNG, BMP, JPEG, GIF, TIFF, PBM, PGM, PPM or XBM image, nor a C array; convert it to one of these");
  }

  private static Optional<String> foreign(ByteInput input) throws IOException {
    byte[] text = text(input);
    return ForeignFormat.refusal(input.peek(ByteInput.BUFFER_BYTES))
        .or(() -> ForeignFormat.refusal(text));
  }

  private static Optional<Format> binary(ByteInput input) throws IOException {
    Optional<Format> format = among(input.peek(4), PNG, JPEG, GIF, TIFF, NETPBM);
    return format.isPresent() ? format : among(input.peek(18), BMP);
  }

  private static byte[] text(ByteInput input) throws IOException {
    ByteInput head = new ByteInput(new ByteArrayInputStream(input.peek(ByteInput.BUFFER_BYTES)));
    try (InputStream text = new AsciiStream(head)) {
      return text.readAllBytes();
    }
  }

  private static Optional<Format> among(byte[] head, Format... formats) {
    String text = new String(head, ISO_8859_1);
    return Stream.of(formats).filter(format -> format.start.matcher(text).lookingAt()).findFirst();
  }
}
