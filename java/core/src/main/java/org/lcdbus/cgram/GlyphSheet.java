package org.lcdbus.cgram;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.internal.HexDigits;
import org.lcdbus.frame.Frame;

/** Glyphs side by side in their cells, each labelled with its code point and any code. */
public final class GlyphSheet {
  private static final long MOST_PIXELS = 128_000_000;
  private static final int GAP = 4;
  private static final int LABEL_PITCH = HexDigits.HEIGHT + 2;

  // The palette.
  private static final int LIGHT = 1;
  private static final int DARK = 2;
  private static final int LABEL = 3;

  private record Entry(int codePoint, List<String> codes, Frame dots) {
    List<String> labels(String prefix, String suffix) {
      List<String> labels = new ArrayList<>(List.of(String.format("%s%04X", prefix, codePoint)));
      if (!codes.isEmpty()) {
        labels.add(codes.stream().map(code -> code + suffix).collect(Collectors.joining(" ")));
      }
      return labels;
    }
  }

  private final List<Entry> entries;

  private GlyphSheet(List<Entry> entries) {
    this.entries = entries;
  }

  /** Shows the cells as a module's glass will. */
  public static GlyphSheet of(CgramImage image) {
    return new GlyphSheet(
        image.slots().stream()
            .map(
                slot ->
                    new Entry(
                        slot.codePoint(),
                        slot.codes().stream().map(code -> String.format("%02X", code)).toList(),
                        slot.dots()))
            .toList());
  }

  /** Shows a font at its own size, on its baseline. */
  public static GlyphSheet of(BitmapFont font) {
    Typesetter setter = new Typesetter(font);
    return new GlyphSheet(
        setter.letters().stream()
            .map(
                letter ->
                    new Entry(
                        letter.codePoint(),
                        List.of(),
                        Typesetter.set(
                            letter.glyph(),
                            Math.max(Math.max(letter.glyph().width(), letter.glyph().advance()), 1),
                            Math.max(setter.lineRows(), 1),
                            setter.ownBaseline(Math.max(setter.lineRows(), 1)))))
            .toList());
  }

  /** Draws it with {@code #} for dark and {@code .} for light, in lines of at most some columns. */
  public String toText(int columns) {
    StringBuilder text = new StringBuilder();
    List<StringBuilder> band = new ArrayList<>();
    for (Entry entry : entries) {
      List<String> lines = entry.labels("U+", "h");
      lines.addAll(
          entry.dots().toAscii(0, 0, entry.dots().width(), entry.dots().height()).lines().toList());
      int width = lines.stream().mapToInt(String::length).max().orElseThrow();
      if (!band.isEmpty() && band.get(0).length() + width > columns) {
        flush(band, text);
      }
      for (int i = 0; i < lines.size(); i++) {
        if (i == band.size()) {
          band.add(new StringBuilder());
        }
        band.get(i).append(lines.get(i)).append(" ".repeat(width + 2 - lines.get(i).length()));
      }
    }
    flush(band, text);
    return text.toString();
  }

  /**
   * Draws it as a picture, enlarged unless it has thousands of glyphs.
   *
   * @throws InputException if it would have more than 128 megapixels
   */
  public BufferedImage toImage() {
    boolean many = entries.size() > 1024;
    int zoom = many ? 1 : 4;
    int across = Math.min(entries.size(), many ? 128 : 16);
    int pitchX =
        GAP
            + entries.stream()
                .mapToInt(entry -> Math.max(entry.dots().width() * zoom, labelWidth(entry)))
                .max()
                .orElseThrow();
    int labelRows = entries.get(0).labels("", "").size() * LABEL_PITCH;
    int pitchY = GAP + labelRows + entries.get(0).dots().height() * zoom;
    long width = (long) across * pitchX + GAP;
    long height = (long) ((entries.size() + across - 1) / across) * pitchY + GAP;
    if (width * height > MOST_PIXELS) {
      throw new InputException(
          "a sheet of these " + entries.size() + " glyphs is over 128 megapixels; choose fewer");
    }
    byte[] shades = {(byte) 0xFF, (byte) 0xDD, 0, 0x60};
    BufferedImage image =
        new BufferedImage(
            (int) width,
            (int) height,
            BufferedImage.TYPE_BYTE_BINARY,
            new IndexColorModel(2, shades.length, shades, shades, shades));
    for (int i = 0; i < entries.size(); i++) {
      draw(
          image.getRaster(),
          entries.get(i),
          GAP + i % across * pitchX,
          GAP + i / across * pitchY,
          zoom);
    }
    return image;
  }

  private static int labelWidth(Entry entry) {
    return entry.labels("", "").stream().mapToInt(HexDigits::width).max().orElseThrow();
  }

  private static void draw(WritableRaster raster, Entry entry, int left, int top, int zoom) {
    int row = top;
    for (String label : entry.labels("", "")) {
      HexDigits.draw(label, left, row, (x, y) -> raster.setSample(x, y, 0, LABEL));
      row += LABEL_PITCH;
    }
    Frame dots = entry.dots();
    for (int y = 0; y < dots.height() * zoom; y++) {
      for (int x = 0; x < dots.width() * zoom; x++) {
        raster.setSample(left + x, row + y, 0, dots.get(x / zoom, y / zoom) ? DARK : LIGHT);
      }
    }
  }

  private static void flush(List<StringBuilder> band, StringBuilder text) {
    band.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
    text.append('\n');
    band.clear();
  }
}
