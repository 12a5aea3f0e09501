package org.lcdbus.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.lcdbus.frame.GreyFrame;
import org.lcdbus.image.StillPicture;

/** Cuts a picture into glyphs of one size, row after row. */
final class SheetReader {
  private static final int HEAD = 1024;
  private static final int LEVELS = 4;
  private static final Pattern PICTURE =
      Pattern.compile(
          "(?s)\\x89PNG|\\xFF\\xD8\\xFF|GIF8|BM.{12}[\\x0C-\\x7C]\\x00{3}|P[1-6][\\s#]|II\\*\\x00|MM\\x00\\*|RIFF.{4}WEBP");
  private static final Pattern XBM =
      Pattern.compile("#define\\s+\\w*_height\\s+\\d+\\s[^{]*_bits\\s*\\[");

  private final FontFile file;
  private final FontOptions options;
  private final FontBuilder font;

  private SheetReader(FontFile file, FontOptions options) {
    this.file = file;
    this.options = options;
    this.font = new FontBuilder(file, options);
  }

  /** XBM is also C source, and is left to be that if the options speak of an array. */
  static boolean is(FontFile file, FontOptions options) {
    String head = new String(file.bytes(), 0, Math.min(HEAD, file.bytes().length), ISO_8859_1);
    return PICTURE.matcher(head).lookingAt()
        || (options.order == null && options.arrays.isEmpty() && XBM.matcher(head).find());
  }

  static BitmapFont read(FontFile file, FontOptions options) {
    options.allow(file, "a picture", "--size WxH", "--first", "--invert", "--charset");
    return new SheetReader(file, options).read();
  }

  private BitmapFont read() {
    StillPicture picture = StillPicture.read(file.bytes(), file.name());
    picture
        .notices()
        .forEach(n -> font.notice(n.substring(file.name().length()).replaceFirst("^:? ", "")));
    GreyFrame sheet = picture.levels();
    String is = "is a picture of " + sheet.width() + "x" + sheet.height();
    int width = options.width;
    int height = options.height;
    Integer first = options.first;
    if (width == 0 || first == null) {
      throw file.refuse(
          is
              + "; to cut it into glyphs, give one cell's size and the first character, such as --size 8x8 --first A");
    }
    if (sheet.width() % width != 0 || sheet.height() % height != 0) {
      throw file.refuse(
          String.format(
              "%s, which divides into no whole cells of %sx%s; give a --size that divides it, counting any gap between glyphs, or crop its margins",
              is, width, height));
    }
    int across = sheet.width() / width;
    int count = across * (sheet.height() / height);
    font.checkRoom(count, width, height);
    Glyph.Dots ink = ink(sheet);
    List<Glyph> glyphs = new ArrayList<>();
    int used = 0;
    for (int i = 0; i < count; i++) {
      int left = i % across * width;
      int top = i / across * height;
      glyphs.add(
          font.glyph(width, height, 0, height, width, (x, y) -> ink.isDark(left + x, top + y)));
      used = glyphs.get(i).height() > 0 ? i + 1 : used;
    }
    if (used == 0) {
      throw file.refuse(is + " in which no glyph stands out; draw them in black on white");
    }
    if (used < count) {
      font.notice(
          "has " + count + " cells, of which the blank last " + (count - used) + " are left out");
    }
    for (int i = 0; i < used; i++) {
      font.put(first + i, glyphs.get(i), 0);
    }
    return font.build(height, 0);
  }

  /** Parts ink from background halfway between the lightest and the darkest level. */
  private Glyph.Dots ink(GreyFrame sheet) {
    long[] counts = new long[LEVELS];
    for (int y = 0; y < sheet.height(); y++) {
      for (int x = 0; x < sheet.width(); x++) {
        counts[sheet.get(x, y)]++;
      }
    }
    int[] levels = IntStream.range(0, LEVELS).filter(level -> counts[level] > 0).toArray();
    if (levels.length == 1) {
      return levels[0] == 0 ? opaque(sheet) : (x, y) -> Boolean.FALSE.equals(options.invert);
    }
    if (levels.length > 2) {
      font.notice("has shades, which are rounded to ink or background; look at the preview");
    }
    int least = (levels[0] + levels[levels.length - 1]) / 2 + 1;
    long dark = IntStream.range(least, LEVELS).mapToLong(level -> counts[level]).sum();
    boolean invert = isInverted(dark, (long) sheet.width() * sheet.height());
    return (x, y) -> (sheet.get(x, y) >= least) != invert;
  }

  private boolean isInverted(long dark, long all) {
    if (options.invert != null) {
      return options.invert;
    }
    if (2 * dark <= all) {
      return false;
    }
    if (3 * dark < 2 * all) {
      throw file.refuse(
          "does not show its polarity, and over half of it is dark; give --invert if the glyphs are light, or else --no-invert");
    }
    font.notice("is mostly dark, so its light pixels are the glyphs; if not, give --no-invert");
    return true;
  }

  /** White glyphs on a transparent ground show only in the alpha channel. */
  private Glyph.Dots opaque(GreyFrame sheet) {
    BufferedImage image = null;
    if (file.startsWith(0x89, 'P') || file.startsWith('G', 'I')) {
      try {
        image =
            ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file.bytes())));
      } catch (IOException | RuntimeException e) {
        throw file.damaged("its transparency cannot be read");
      }
    }
    if (image == null || image.getWidth() != sheet.width() || image.getHeight() != sheet.height()) {
      return (x, y) -> false;
    }
    BufferedImage read = image;
    Glyph.Dots opaque = (x, y) -> read.getRGB(x, y) < 0;
    int width = sheet.width();
    if (Boolean.FALSE.equals(options.invert)
        || IntStream.range(0, width * sheet.height())
            .allMatch(i -> opaque.isDark(i % width, i / width))) {
      return (x, y) -> false;
    }
    font.notice("is white on a transparent ground, so its opaque pixels are the glyphs");
    return opaque;
  }
}
