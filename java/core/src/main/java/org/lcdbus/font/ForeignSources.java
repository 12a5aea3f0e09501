package org.lcdbus.font;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdbus.internal.source.SourceArray;
import org.lcdbus.internal.source.SourceScanner;

/** Names the kinds of font in C source that are known and not read. */
final class ForeignSources {
  private static final String ORIGINAL = "give the TTF or BDF font that it was made from";

  /** A format, by a word that only its source has. */
  private record Format(Pattern word, String title, String cure) {
    Format(String word, String title, String cure) {
      this(Pattern.compile(word), title, cure);
    }
  }

  private static final Format U8G2 =
      new Format(
          "U8G2_FONT_SECTION",
          "a compressed u8g2 font",
          "give its BDF file, from tools/font/bdf in u8g2's repository");
  private static final Format JUMP_TABLE =
      new Format(
          "",
          "a ThingPulse OLED font with a jump table",
          ORIGINAL + ", or export it for Adafruit GFX");
  private static final Format PACKED =
      new Format(
          "", "a packed font of OLED_I2C or LCD5110", "use one whose height is a multiple of 8");
  private static final List<Format> FORMATS =
      List.of(
          U8G2,
          new Format("u8g_fntpgm_uint8_t|U8G_FONT_SECTION", "a u8glib font", U8G2.cure()),
          new Format("ucg_fntpgm_uint8_t|UCG_FONT_SECTION", "a Ucglib font", U8G2.cure()),
          new Format("lv_font_(fmt_txt_)?glyph_dsc_t", "an LVGL font", ORIGINAL),
          new Format("widtbl_\\w+|chr_f\\d+_\\w\\w", "a TFT_eSPI font, plain or RLE", ORIGINAL),
          new Format("ILI9341_t3_font_t", "a packed ILI9341_t3 font", ORIGINAL),
          new Format("FONT_CHAR_INFO", "a font of The Dot Factory", ORIGINAL),
          new Format("tChar", "a font of LCD Image Converter", ORIGINAL),
          new Format("GUI_CHARINFO(_EXT)?", "an emWin font", ORIGINAL),
          new Format("fontType_t", "an MD_MAX72XX font", ORIGINAL),
          new Format(
              "GFXglyph", "an Adafruit GFX font without its GFXfont", "give the whole header"));

  private ForeignSources() {}

  /** Refuses such a font, or only warns if the options say how to take its bytes. */
  static void check(FontFile file, FontOptions options, SourceScanner source, FontBuilder font) {
    Optional<Format> found = find(options, source);
    if (found.isEmpty()) {
      return;
    }
    Format format = found.get();
    if (options.arrays.isEmpty() || options.order == null || source.arrays().isEmpty()) {
      throw file.refuse("is " + format.title() + ", which is not read; " + format.cure());
    }
    font.notice("looks like " + format.title() + ", but is read as plain dots, as the options say");
  }

  private static Optional<Format> find(FontOptions options, SourceScanner source) {
    List<SourceArray> arrays =
        Stream.concat(source.arrays().stream(), source.strings().stream())
            .filter(each -> options.arrays.isEmpty() || options.arrays.contains(each.name()))
            .toList();
    if (arrays.stream().anyMatch(each -> each.name().startsWith("u8g2_font_"))) {
      return Optional.of(U8G2);
    }
    if (arrays.stream().anyMatch(ForeignSources::hasJumpTable)) {
      return Optional.of(JUMP_TABLE);
    }
    if (arrays.stream().anyMatch(ForeignSources::isPacked)) {
      return Optional.of(PACKED);
    }
    List<String> words =
        source.code().stream().filter(each -> each.length() > 4).distinct().toList();
    return FORMATS.stream()
        .filter(format -> words.stream().anyMatch(format.word().asMatchPredicate()))
        .findFirst();
  }

  /** UTFT's header, and then bits that run on from column to column. */
  private static boolean isPacked(SourceArray array) {
    int dots = array.get(0) * array.get(1);
    if (array.bits() > 8 || array.get(2) != ' ' || array.get(3) < 16 || dots < 8) {
      return false;
    }
    int bytes = (dots + 7) / 8;
    return array.get(0) % 8 != 0
        && array.get(1) % 8 != 0
        && Math.abs(array.length() - 4 - array.get(3) * bytes) <= bytes;
  }

  /** After four bytes, each character has an offset in two bytes, a length and a width. */
  private static boolean hasJumpTable(SourceArray array) {
    int count = array.get(3);
    int data = array.length() - 4 - 4 * count;
    int end =
        IntStream.range(1, Math.min(count, 255) + 1)
            .filter(i -> array.get(4 * i) != 0xFF)
            .map(i -> array.get(4 * i) * 256 + array.get(4 * i + 1) + array.get(4 * i + 2))
            .max()
            .orElse(-1);
    return array.bits() == 8 && array.group() == 0 && array.length() > 8 && data > 0 && end == data;
  }
}
