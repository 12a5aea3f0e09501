package org.lcdbus.font;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Charsets;

/** Turns the codes of a font's charset into Unicode. */
final class Encoding {
  static final int NONE = -1;
  static final Encoding UNICODE =
      new Encoding(
          code ->
              Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE
                  ? code
                  : NONE);

  // From A1h on, for the two parts of ISO 8859 that the JDK lacks.
  private static final String PART_10 =
      "ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍ"
          + "ÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";
  private static final String PART_14 =
      "Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍ"
          + "ÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";

  /** X11 numbers a 94x94 set from 2121h, and EUC from A1A1h. */
  private static final int EUC = 0x8080;

  private final IntUnaryOperator toUnicode;

  private Encoding(IntUnaryOperator toUnicode) {
    this.toUnicode = toUnicode;
  }

  /** Finds a charset by its X11 name, such as {@code JISX0208.1983-0}, or by its Java name. */
  static Optional<Encoding> named(String name) {
    String upper = name.strip().toUpperCase(Locale.ROOT).replaceFirst("^ISO[-_]", "ISO");
    String registry = upper.split("[.-]", 2)[0];
    String part = upper.substring(upper.lastIndexOf('-') + 1);
    return switch (registry) {
      case "ISO10646", "UNICODE" -> Optional.of(UNICODE);
      case "ISO8859" ->
          switch (part) {
            case "10" -> Optional.of(upperHalf(PART_10));
            case "11" -> java("x-iso-8859-11", 0);
            case "14" -> Optional.of(upperHalf(PART_14));
            default -> java("ISO-8859-" + part, 0);
          };
      case "ISO646" -> part.equals("IRV") ? java("US-ASCII", 0) : Optional.empty();
      case "ASCII" -> java("US-ASCII", 0);
      case "JISX0201" -> java("JIS_X0201", 0).map(Encoding::withYenAndOverline);
      case "JISX0208" -> java("EUC-JP", EUC);
      case "JISX0212" -> java("JIS_X0212-1990", 0);
      case "GB2312" -> java("GB2312", EUC);
      case "KSC5601", "KSX1001" -> part.equals("3") ? java("x-Johab", 0) : java("EUC-KR", EUC);
      case "BIG5" -> java(upper.contains("HKSCS") ? "Big5-HKSCS" : "x-windows-950", 0);
      case "BIG5HKSCS" -> java("Big5-HKSCS", 0);
      case "GBK" -> java("GBK", 0);
      case "TIS620" -> java("TIS-620", 0);
      case "MICROSOFT", "IBM" -> java(part.startsWith("CP") ? part : "CP" + part, 0);
      default -> Charsets.find(name.strip()).map(charset -> of(charset, 0));
    };
  }

  /** Returns the character of a code, or {@link #NONE}. */
  int toUnicode(int code) {
    return toUnicode.applyAsInt(code);
  }

  private static Encoding upperHalf(String table) {
    return new Encoding(
        code -> code <= 0xA0 ? code : code > 0xFF ? NONE : table.charAt(code - 0xA1));
  }

  /** The JDK reads these two codes as ASCII, but the fonts draw what the standard says. */
  private Encoding withYenAndOverline() {
    return new Encoding(code -> code == 0x5C ? '¥' : code == 0x7E ? '‾' : toUnicode(code));
  }

  /**
   * Taking a known charset's codes as Unicode would give wrong glyphs, so its absence is an error.
   */
  private static Optional<Encoding> java(String name, int highBits) {
    Optional<Charset> charset = Charsets.find(name);
    if (charset.isEmpty() && Charsets.areReduced() && name.matches("[\\w-]{1,20}")) {
      throw new InputException("the font cannot be read: " + Charsets.lacking(name));
    }
    return charset.map(found -> of(found, highBits));
  }

  /** Returns what to add where a charset's name is called unknown. */
  static String unknownRemark() {
    return Charsets.areReduced()
        ? " (this Java lacks the module jdk.charsets, which has more)"
        : "";
  }

  private static Encoding of(Charset charset, int highBits) {
    return charset.name().startsWith("UTF")
        ? UNICODE
        : new Encoding(code -> decode(charset, code > 0xFF ? code | highBits : code));
  }

  private static int decode(Charset charset, int code) {
    byte[] bytes =
        code > 0xFF ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
    String text = new String(bytes, charset);
    boolean one = code <= 0xFFFF && text.codePointCount(0, text.length()) == 1;
    return one && text.charAt(0) != '\uFFFD' ? text.codePointAt(0) : NONE;
  }
}
