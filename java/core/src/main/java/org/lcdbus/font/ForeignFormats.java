package org.lcdbus.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;

/** Knows by their first bytes the formats that are not read, and what to do about each. */
final class ForeignFormats {
  private static final int HEAD = 1024;
  private static final String TO_TTF = "convert it to TTF or OTF, with FontForge for example";
  private static final String TO_BDF = "convert it to BDF, with monobit for example";
  private static final String SOURCE = "give the TTF, OTF or BDF that it was made from";
  private static final String UNPACK = "unpack it, and give the font inside";
  private static final String GENERATE = "generate a TTF, OTF or BDF from it";
  private static final String XML = "\\s*<(?=[?!a-zA-Z])(?:.*<)?";

  private record Format(Pattern start, String name, String cure) {
    Format(String start, String name, String cure) {
      this(Pattern.compile("(?:\\xEF\\xBB\\xBF)?(?:" + start + ")", Pattern.DOTALL), name, cure);
    }
  }

  private static final List<Format> ALL =
      List.of(
          new Format("wOFF", "a web font (WOFF)", TO_TTF),
          new Format(
              "wOF2",
              "a web font (WOFF2)",
              "convert it to TTF or OTF, with woff2_decompress for example"),
          new Format(
              ".{8}[\\x00-\\x02]\\x00[\\x01\\x02]\\x00.{22}LP",
              "a web font (EOT)", "convert it to TTF, with eot2ttf for example"),
          new Format(
              "(?:\\x80\\x01.{4})?%!(?:PS-AdobeFont|FontType|PS-Adobe-3.0 Resource-(?:CID)?Font)|typ1\\x00",
              "a PostScript Type 1 font", TO_TTF),
          new Format(
              "StartFontMetrics",
              "the metrics of a Type 1 font (AFM), with no glyphs",
              "convert its .pfb file to OTF, with FontForge for example"),
          new Format(
              "\\x01\\x00\\x04[\\x01-\\x04]\\x00\\x01[\\x01-\\x04]", "a bare CFF font", TO_TTF),
          new Format(
              "\\x00\\x00\\x01\\x00\\x00.{3}\\x00.{3}\\x00\\x00",
              "a Macintosh resource font (dfont)", TO_TTF),
          new Format("\\x00[\\x01-\\x3F].{63}FFIL", "a Macintosh font suitcase", TO_TTF),
          new Format(
              "\\x00\\x05\\x16[\\x00\\x07]",
              "the attributes that macOS keeps beside a file",
              "give the file whose name lacks the leading ._"),
          new Format("SplineFontDB:", "a FontForge source (SFD)", GENERATE + " in FontForge"),
          new Format(
              "\\{\\s*\\.(?:appVersion|formatVersion)", "a source of the Glyphs editor", GENERATE),
          new Format(XML + "ttFont\\b", "a font as XML (TTX)", "compile it with ttx"),
          new Format(
              "info\\s+face=|BMF[\\x01-\\x03]|" + XML + "info\\s+face=",
              "an AngelCode BMFont, whose glyphs are in a separate picture",
              SOURCE),
          new Format(XML + "FONTSIZE\\b", "a project of GLCD Font Creator", "export it as C there"),
          new Format(
              "\\s*<(?i:!doctype html|html)", "a web page", "download the raw font file instead"),
          new Format(XML + "svg\\b", "an SVG font or drawing", TO_TTF),
          new Format(
              "version https://git-lfs", "a Git LFS pointer", "fetch the font with git lfs pull"),
          new Format(
              "\\x00\\x00..\\x00\\x00\\x00[\\x08-\\x0B]\\x00\\x00[\\x00\\x01].\\x00\\x00",
              "a smooth font of Processing or TFT_eSPI (VLW)",
              SOURCE),
          new Format(".\\x00\\x00\\x00head", "an LVGL binary font", SOURCE),
          new Format("FILE\\x00\\x00\\x00\\x04PFF2", "a GRUB font (PF2)", SOURCE),
          new Format("\\xFFFONT[ .]|\\x7FDRFONT ", "a DOS code page file (CPI)", TO_BDF),
          new Format("FONTX2", "a FONTX2 font", TO_BDF),
          new Format(
              "\\x0F[\\x00\\x02\\x03]\\x00.[ -~]{3}|\\x00\\x00\\x03\\xF3", "an Amiga font", TO_BDF),
          new Format(
              "\\xF7[\\x59\\x83]",
              "a TeX bitmap font (PK or GF)",
              "convert it to BDF, with FontForge for example"),
          new Format("[ft]lf2a", "a FIGlet font, drawn with letters", "use a BDF font"),
          new Format("PK\\x08\\x08", "a Borland stroke font (CHR)", "use a bitmap font or a TTF"),
          new Format("PFR0", "a Bitstream font (PFR)", SOURCE),
          new Format("%PDF-", "a PDF document", "give the font's own file"),
          new Format("PK\\x03\\x04", "a zip archive", UNPACK),
          new Format("7z\\xBC\\xAF", "a 7z archive", UNPACK),
          new Format("Rar!\\x1A", "a RAR archive", UNPACK),
          new Format("MSCF\\x00", "a cabinet archive", UNPACK),
          new Format(".{257}ustar[\\x00 ]", "a tar archive", UNPACK),
          new Format("!<arch>\\n", "a Debian package or ar archive", UNPACK),
          new Format("\\xFD7zXZ", "packed with xz", UNPACK),
          new Format("BZh[1-9]1AY", "packed with bzip2", UNPACK),
          new Format("\\x28\\xB5\\x2F\\xFD", "packed with zstd", UNPACK),
          new Format("\\x1F\\x9D", "packed with compress", UNPACK),
          new Format("(?:SZDD|KWAJ)\\x88", "packed for Windows Setup", "unpack it with expand"));

  private ForeignFormats() {}

  /** Refuses a file by its format's name, if that is known. */
  static void refuseKnown(FontFile file) {
    String head = new String(file.bytes(), 0, Math.min(file.bytes().length, HEAD), ISO_8859_1);
    for (Format format : ALL) {
      if (format.start.matcher(head).lookingAt()) {
        throw file.refuse("is " + format.name + "; " + format.cure);
      }
    }
  }
}
