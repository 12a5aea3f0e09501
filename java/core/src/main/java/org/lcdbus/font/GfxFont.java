package org.lcdbus.font;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.internal.source.SourceArray;
import org.lcdbus.internal.source.SourceScanner;

/** An Adafruit GFX font: a {@code GFXfont} names an array of bits and one of {@code GFXglyph}. */
final class GfxFont implements SourceFonts.Described {
  /** Offset, width, height, advance, and the top left dot's x and y from the origin. */
  private static final int ROW = 6;

  /** The two arrays, the first and last character, and the distance between lines. */
  private static final int FIELDS = 5;

  private static final int MOST_FONTS = 256;
  private static final int LONGEST_DECLARATION = 12;

  private final String name;
  private final List<List<String>> fields;
  private final SourceScanner source;
  private final Tokens tokens;

  private GfxFont(String name, List<List<String>> fields, SourceScanner source, Tokens tokens) {
    this.name = name;
    this.fields = fields;
    this.source = source;
    this.tokens = tokens;
  }

  static List<GfxFont> all(SourceScanner source) {
    List<GfxFont> fonts = new ArrayList<>();
    if (!source.code().contains("GFXfont")) {
      return fonts;
    }
    Tokens tokens = new Tokens(source);
    for (int at = 0; at < tokens.size() && fonts.size() < MOST_FONTS; at++) {
      if (tokens.get(at).equals("GFXfont")) {
        int open = at + 1;
        while (open < at + LONGEST_DECLARATION && tokens.get(open).matches("\\w+|=")) {
          open++;
        }
        String name = tokens.get(at + (tokens.get(at + 1).matches("PROGMEM|const") ? 2 : 1));
        List<List<String>> fields = tokens.split(open, ",");
        if (tokens.get(open).equals("{") && fields.size() > 1) {
          fonts.add(new GfxFont(name, fields, source, tokens));
        }
      }
    }
    return fonts;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean answersTo(String array) {
    return name.equals(array) || fields.get(0).contains(array) || fields.get(1).contains(array);
  }

  @Override
  public BitmapFont read(FontFile file, FontOptions options, FontBuilder font) {
    options.allow(file, "an Adafruit GFX font", "--first", "--array", "--charset");
    if (fields.size() != FIELDS) {
      throw file.refuse(
          "has a GFXfont of "
              + fields.size()
              + " fields, where Adafruit GFX has 5; give the TTF or BDF font that it was made from");
    }
    SourceArray bits = array(file, 0);
    SourceArray rows = array(file, 1);
    if (rows.length() % ROW != 0 || rows.group() % ROW != 0 || rows.group() > ROW || bits.bits() > 8) {
      throw file.damaged("its GFXglyph rows are not 6 numbers each, or its bitmap is not bytes");
    }
    int first = number(file, 2);
    int declared = number(file, 3) - first + 1;
    int count = Math.min(declared, rows.length() / ROW);
    if (count < 1) {
      throw file.damaged("its GFXfont has no characters");
    }
    if (declared != rows.length() / ROW) {
      font.notice(
          String.format(
              "declares %s characters and has %s GFXglyph rows; the first %s are taken",
              declared, rows.length() / ROW, count));
    }
    SourceFonts.noteCharset(options, font, first, count);
    int ascent = 0;
    int descent = 0;
    for (int i = 0; i < count; i++) {
      Glyph glyph = glyph(file, font, bits, rows, i * ROW);
      // Converters leave a row of zeros for a character that the font lacks.
      if (glyph.advance() > 0 || glyph.height() > 0) {
        font.put((options.first == null ? first : options.first) + i, glyph, 0);
      }
      ascent = Math.max(ascent, glyph.ascent());
      descent = Math.max(descent, glyph.height() - glyph.ascent());
    }
    return font.build(ascent, Math.max(descent, Math.min(number(file, 4), Limits.SIDE) - ascent));
  }

  private static Glyph glyph(
      FontFile file, FontBuilder font, SourceArray bits, SourceArray rows, int at) {
    int offset = rows.get(at);
    int width = rows.get(at + 1);
    int height = rows.get(at + 2);
    int advance = rows.get(at + 3);
    font.checkSize(width, height);
    if (offset < 0
        || advance < 0
        || advance > Limits.OFFSET
        || (width * height > 0 && offset + (width * height + 7L) / 8 > bits.length())) {
      throw file.damaged(
          "GFXglyph row " + (at / ROW + 1) + " lies outside " + Lines.quote(bits.name()));
    }
    return font.glyph(
        width,
        height,
        (byte) rows.get(at + 4),
        -(byte) rows.get(at + 5),
        advance,
        (x, y) -> (bits.get(offset + (y * width + x) / 8) & 0x80 >> (y * width + x) % 8) != 0);
  }

  private SourceArray array(FontFile file, int field) {
    List<SourceArray> found =
        source.arrays().stream().filter(each -> fields.get(field).contains(each.name())).toList();
    if (found.size() != 1) {
      throw file.refuse(
          "is an Adafruit GFX font that lacks one array for "
              + Lines.quote(String.join("", fields.get(field)))
              + "; put the bitmaps, the glyphs and the GFXfont in one file, once each");
    }
    SourceFonts.requireSound(file, found.get(0), field == 1);
    return found.get(0);
  }

  private int number(FontFile file, int field) {
    List<String> written = fields.get(field);
    Long value = tokens.value(written.subList(written.indexOf("=") + 1, written.size()));
    if (value == null || value < 0 || value > Character.MAX_CODE_POINT) {
      throw file.refuse(
          "has "
              + Lines.quote(String.join("", written))
              + " in its GFXfont; write a number there");
    }
    return value.intValue();
  }
}
