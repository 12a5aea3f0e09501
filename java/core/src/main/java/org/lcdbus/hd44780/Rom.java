package org.lcdbus.hd44780;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcdbus.display.internal.engine.CharacterSet;
import org.lcdbus.module.ModuleSpec;

/** The characters of a module's ROM: A00, A02, or those of the user's table. */
final class Rom implements CharacterSet {
  /** No character, or one whose shape differs from maker to maker or is not in Unicode. */
  private static final int NONE = 0xFFFD;

  /** By code. Nearly every ROM has these. */
  private static final String ASCII = none(0x20) + range(' ', '[') + none(1) + range(']', '}');

  private static final String A00 =
      none(0x20)
          + range(' ', '[')
          + '¥'
          + range(']', '}')
          + "→←"
          + none(0x21)
          + range('｡', 'ﾟ')
          + "αäβεμσρ�√���¢�ñö"
          + "��θ∞ΩüΣπ��千万円÷�█";

  private static final String A02 =
      none(0x10)
          + "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"
          + range(' ', '~')
          + '⌂'
          + "БДЖЗИЙЛПУЦЧШЩЪЫЭ"
          + "α♪ΓπΣσ♬τ🔔θΩδ∞♥ε∩"
          + "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®�"
          + "°±²³�μ¶·ω¹º»¼½¾¿"
          + range('À', '×')
          + 'Φ'
          + range('Ù', 'ÿ');

  // Pairs of a character and the one whose glyph serves for it.
  /** The no-break space, the micro sign and the ohm sign. */
  private static final String SAME_EVERYWHERE = "\u00A0 \u00B5μ\u2126Ω";

  private static final String SAME_IN_A00 = "°ﾟ·･";

  /** A02 has only those Cyrillic capitals that its Latin and Greek ones do not supply. */
  private static final String SAME_IN_A02 = "АAВBГΓЕEЁËКKМMНHОOРPСCТTФΦХXØΦΘθ♫♬❤♥";

  private final String name;
  private final int[] byCode = new int[0x100];
  private final Map<Integer, Integer> codes = new HashMap<>();

  Rom(ModuleSpec module) {
    Map<Integer, String> table = module.romTable();
    boolean onlyAscii = !table.isEmpty() && !module.has("rom");
    boolean a02 = module.rom().equals("a02");
    int[] base = (onlyAscii ? ASCII : a02 ? A02 : A00).codePoints().toArray();
    for (int code = 0; code < byCode.length; code++) {
      String listed = table.get(code);
      int character = listed == null && code < base.length ? base[code] : NONE;
      byCode[code] = listed == null || listed.isEmpty() ? character : listed.codePointAt(0);
    }
    codes.put((int) ' ', (int) ' ');
    table.forEach((code, listed) -> listed.codePoints().forEach(c -> codes.putIfAbsent(c, code)));
    IntStream.range(0, byCode.length).forEach(code -> codes.putIfAbsent(byCode[code], code));
    codes.remove(NONE);
    String same = SAME_EVERYWHERE + (onlyAscii ? "" : a02 ? SAME_IN_A02 : SAME_IN_A00);
    for (int i = 0; i < same.length(); i += 2) {
      Integer code = codes.get((int) same.charAt(i + 1));
      if (code != null) {
        codes.putIfAbsent((int) same.charAt(i), code);
      }
    }
    this.name =
        module
            .romTableFile()
            .map(file -> "the ROM table " + file)
            .orElse("the " + module.controller() + "'s ROM " + (a02 ? "A02" : "A00"));
  }

  /** Returns the character that a code shows, or U+FFFD. */
  int character(int code) {
    return byCode[code];
  }

  @Override
  public int code(int codePoint) {
    return codes.getOrDefault(codePoint, MISSING);
  }

  @Override
  public String name() {
    return name;
  }

  private static String none(int count) {
    return Character.toString(NONE).repeat(count);
  }

  private static String range(char first, char last) {
    return new String(IntStream.rangeClosed(first, last).toArray(), 0, last - first + 1);
  }
}
