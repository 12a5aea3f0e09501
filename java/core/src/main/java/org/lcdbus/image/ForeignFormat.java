package org.lcdbus.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats that are known but not read, and the way from each to one that is. */
enum ForeignFormat {
  WEBP("RIFF.{4}WEBP", "a WebP image", "magick in.webp out.png"),
  AVIF(".{4}ftyp(avi[fs]|mif1.{4,24}avif)", "an AVIF image", "magick in.avif out.png"),
  HEIC(".{4}ftyp(he[iv][cxms]|m[is]f1)", "a HEIC image", "heif-convert in.heic out.png"),
  PDF("%PDF-", "a PDF document", "pdftoppm -png in.pdf out"),
  POSTSCRIPT("%!PS|\\xC5\\xD0\\xD3\\xC6", "a PostScript drawing", "magick in.eps out.png"),
  ICO("\\x00\\x00[\\x01\\x02]\\x00[^\\x00]\\x00", "an ICO icon", "magick in.ico out.png"),
  PSD("8BPS", "a Photoshop (PSD) image", "magick \"in.psd[0]\" out.png"),
  XCF("gimp xcf", "a GIMP (XCF) image", "magick in.xcf -flatten out.png"),
  BIG_TIFF("II\\+\\x00|MM\\x00\\+", "a BigTIFF image", "magick in.tif out.png"),
  JPEG_XL("\\xFF\\x0A|\\x00{3}\\x0CJXL ", "a JPEG XL image", "djxl in.jxl out.png"),
  JPEG_2000("\\xFF\\x4F\\xFF\\x51|\\x00{3}\\x0CjP ", "a JPEG 2000 image", "magick in.jp2 out.png"),
  PAM("P7\\s", "a PAM image", "magick in.pam out.png"),
  XPM("\\s*+/\\* XPM \\*/", "an XPM image", "magick in.xpm out.png"),
  SVG(
      "\\s*+(?=<)(?!(?i:<!doctype html|<html)).*?<(svg:)?svg[\\s>]",
      "an SVG drawing",
      "rsvg-convert in.svg -o out.png"),
  VIDEO(
      ".{4}ftyp|RIFF.{4}AVI |\\x1A\\x45\\xDF\\xA3",
      "a video", "ffmpeg -i in.mp4 -f image2pipe -c:v png - | lcdbus show -");

  private final Pattern start;
  private final String name;
  private final String command;

  ForeignFormat(String start, String name, String command) {
    this.start = Pattern.compile(start, Pattern.DOTALL);
    this.name = name;
    this.command = command;
  }

  /** Returns the refusal of a file that begins with these bytes, if its format is one of these. */
  static Optional<String> refusal(byte[] head) {
    String text = new String(head, ISO_8859_1);
    return Stream.of(values())
        .filter(format -> format.start.matcher(text).lookingAt())
        .findFirst()
        .map(
            format ->
                format.name + ", which is not read; convert it to PNG, as with: " + format.command);
  }
}
