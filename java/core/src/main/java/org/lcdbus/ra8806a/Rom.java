package org.lcdbus.ra8806a;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.lcdbus.display.internal.engine.CharacterSet;

/**
 * The character ROM (sections 6-9-1-2 and 6-9-1-3). A half-size code is its ISO 8859 block times
 * 256 plus its byte. A full-size code is its two bytes of Big5 or GB 2312, and so is larger.
 */
final class Rom implements CharacterSet {
  private static final int LEAST_FULL_SIZE = 0x8000;

  private final List<Charset> blocks =
      Stream.of(1, 2, 3, 4).map(part -> Charset.forName("ISO-8859-" + part)).toList();
  private final boolean big5;
  private final Charset chinese;

  Rom(String name) {
    this.big5 = name.equals("big5");
    this.chinese = Charset.forName(big5 ? "Big5" : "GB2312");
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
      int code = encode(codePoint, blocks.get(block));
      if (code != MISSING) {
        return block << 8 | code;
      }
    }
    int code = encode(codePoint, chinese);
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
    return "the RA8806A's " + (big5 ? "Big5" : "GB") + " ROM";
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
