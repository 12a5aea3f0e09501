package org.lcdbus.ra8806a;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lcdbus.display.internal.engine.CharacterSet;
import org.lcdbus.internal.settings.Charsets;

/**
 * The character ROM (sections 6-9-1-2 and 6-9-1-3). A half-size code is its ISO 8859 block times
 * 256 plus its byte. A full-size code is its two bytes of Big5 or GB 2312, and so is larger.
 */
final class Rom implements CharacterSet {
  private static final int LEAST_FULL_SIZE = 0x8000;

  private final List<String> absent;
  private final List<Optional<Charset>> blocks;
  private final boolean big5;
  private final Optional<Charset> chinese;

  Rom(String name) {
    this(name, Charsets::find);
  }

  /**
   * The characters of a charset that the runtime lacks count as missing, so a font can give them.
   */
  Rom(String name, Function<String, Optional<Charset>> charsets) {
    this.big5 = name.equals("big5");
    List<String> names =
        List.of("ISO-8859-1", "ISO-8859-2", "ISO-8859-3", "ISO-8859-4", big5 ? "Big5" : "GB2312");
    this.blocks = names.subList(0, 4).stream().map(charsets).toList();
    this.chinese = charsets.apply(names.get(4));
    this.absent = names.stream().filter(each -> charsets.apply(each).isEmpty()).toList();
  }

  @Override
  public int code(int codePoint) {
    if (codePoint >= ' ' && codePoint <= '~') {
      return codePoint;
    }
    if (!Character.isValidCodePoint(codePoint) || Character.isISOControl(codePoint)) {
      return MISSING;
    }
    for (int block = 0; block < blocks.size(); block++) {
      int code = blocks.get(block).map(charset -> encode(codePoint, charset)).orElse(MISSING);
      if (code != MISSING) {
        return block << 8 | code;
      }
    }
    int code = chinese.map(charset -> encode(codePoint, charset)).orElse(MISSING);
    // Vendors filled C6A1h-C8FEh of Big5 differently, and the sheet does not say whose the ROM has.
    boolean disputed = big5 && code >= 0xC6A1 && code <= 0xC8FE;
    return code >= LEAST_FULL_SIZE && !disputed ? code : MISSING;
  }

  @Override
  public int cells(int code) {
    return code >= LEAST_FULL_SIZE ? 2 : 1;
  }

  @Override
  public String name() {
    String name = "the RA8806A's " + (big5 ? "Big5" : "GB") + " ROM";
    return absent.isEmpty()
        ? name
        : name
            + " (less "
            + String.join(" and ", absent)
            + ", for which this Java needs the module jdk.charsets)";
  }

  private static int encode(int codePoint, Charset charset) {
    String character = Character.toString(codePoint);
    byte[] bytes = character.getBytes(charset);
    if (!new String(bytes, charset).equals(character)) {
      return MISSING;
    }
    return bytes.length == 1 ? bytes[0] & 0xFF : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
  }
}
