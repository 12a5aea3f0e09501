package org.lcdbus.font;

import java.nio.file.Path;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.source.SourceScanner;

/**
 * Reads BDF, PCF, PSF, Unifont hex, TTF, OTF, OTB, Windows fonts, C source and glyph sheets. The
 * format is told by the content, gzipped or not.
 */
public final class Fonts {
  private static final String FORMATS =
      "BDF, PCF, PSF, Unifont hex, TTF, OTF, OTB, FON, FNT, C source or a picture of glyphs";

  private Fonts() {}

  /** Reads a font that says all that is needed of itself. */
  public static BitmapFont read(Path file) {
    return read(file, FontOptions.defaults());
  }

  /**
   * Reads a font. What was doubtful in the file is in its {@link BitmapFont#notices}.
   *
   * @throws InputException if it is no font, is damaged or too large, or needs another option
   */
  public static BitmapFont read(Path file, FontOptions options) {
    return read(FontFile.read(file), options).notingNoInk();
  }

  /**
   * Reads a font from the bytes of its file, as {@link #read(Path, FontOptions)} does.
   *
   * @param name what messages call it
   */
  public static BitmapFont read(byte[] content, String name, FontOptions options) {
    return read(FontFile.of(name, content.clone()), options).notingNoInk();
  }

  private static BitmapFont read(FontFile font, FontOptions options) {
    if (PcfReader.is(font)) {
      options.allow(font, "a PCF font", "--charset");
      return PcfReader.read(font, options);
    }
    if (PsfReader.is(font)) {
      options.allow(font, "a PSF font", "--charset");
      return PsfReader.read(font, options);
    }
    if (SfntReader.is(font)) {
      options.allow(font, "a TTF, OTF or OTB font", "--size N", "--charset");
      return SfntReader.read(font, options);
    }
    if (WindowsFontReader.is(font)) {
      options.allow(font, "a Windows font", "--size N", "--size WxH", "--charset");
      return WindowsFontReader.read(font, options);
    }
    if (SheetReader.is(font, options)) {
      return SheetReader.read(font, options);
    }
    ForeignFormats.refuseKnown(font);
    return readText(font.narrowed(), options);
  }

  private static BitmapFont readText(FontFile font, FontOptions options) {
    if (BdfReader.is(font)) {
      options.allow(font, "a BDF font", "--charset");
      return BdfReader.read(font, options);
    }
    if (HexReader.is(font)) {
      options.allow(font, "a Unifont hex font", "--charset");
      return HexReader.read(font, options);
    }
    if (HexReader.isIntelHex(font)) {
      throw font.refuse("is Intel HEX, a memory image and no font; give the font it was made from");
    }
    if (font.bytes().length > Limits.SOURCE_BYTES) {
      throw font.refuse(
          "is no font, or is over the limit of "
              + (Limits.SOURCE_BYTES >> 20)
              + " MiB for C source and UTF-16; give "
              + FORMATS);
    }
    return readSource(font, options);
  }

  private static BitmapFont readSource(FontFile font, FontOptions options) {
    String text = font.text();
    if (ExportedHeader.is(text)) {
      options.allow(font, "a header that lcdbus exported");
      return ExportedHeader.read(font, text);
    }
    // Chance would find brackets and braces in a large binary file.
    SourceScanner source = new SourceScanner(text.indexOf(0) < 0 ? text : "", font::refuse);
    return SourceFonts.read(font, options, source)
        .orElseThrow(
            () -> font.refuse((text.isEmpty() ? "is empty" : "is no font") + "; give " + FORMATS));
  }
}
