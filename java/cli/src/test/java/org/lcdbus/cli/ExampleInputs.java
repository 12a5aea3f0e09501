package org.lcdbus.cli;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** The files that the manual's examples name. A new example may use these, or add its own here. */
final class ExampleInputs {
  private static final Path OUTLINES = Path.of("/usr/share/fonts/truetype/dejavu");

  private ExampleInputs() {}

  static void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("frames"));
    for (String name :
        List.of(
            "photo.jpg",
            "card.png",
            "logo.png",
            "logo.gif",
            "film.gif",
            "frames/1.png",
            "frames/2.png")) {
      String format = name.substring(name.indexOf('.') + 1);
      ImageIO.write(picture(320, 240), format, folder.resolve(name).toFile());
    }
    Files.write(folder.resolve("film.pgm"), stream());
    Files.writeString(folder.resolve("5x8.bdf"), font());
    Files.writeString(folder.resolve("menu.bdf"), font());
    Files.writeString(folder.resolve("menu.txt"), "Pump 21.5°C\n");
    Files.writeString(
        folder.resolve("icons.h"),
        "const unsigned char icons[] = {0x18, 0x24, 0x42, 0x81, 0x81, 0x42, 0x24, 0x18};\n");
    Files.writeString(folder.resolve("rig.log"), "Unit 41 passed\nUnit 42 passed\n");
    Files.copy(OUTLINES.resolve("DejaVuSansMono.ttf"), folder.resolve("DejaVuSansMono.ttf"));
  }

  static BufferedImage picture(int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.getRaster().setSample(x, y, 0, x > y ? 255 : 0);
      }
    }
    return image;
  }

  /** Two frames of PGM, as a camera or ffmpeg would send them. */
  static byte[] stream() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int frame = 0; frame < 2; frame++) {
      out.writeBytes("P5 320 240 255\n".getBytes(StandardCharsets.US_ASCII));
      for (int dot = 0; dot < 320 * 240; dot++) {
        out.write(dot % 320 < 100 + frame ? 0 : 255);
      }
    }
    return out.toByteArray();
  }

  /** Latin, Greek, Cyrillic and arrows in 5x8, each glyph spelling its code point in binary. */
  static String font() {
    List<String> glyphs =
        IntStream.concat(IntStream.range(0x20, 0x460), IntStream.range(0x2190, 0x2194))
            .mapToObj(ExampleInputs::glyph)
            .toList();
    String head = "STARTFONT 2.1\nFONT example\nSIZE 8 75 75\nFONTBOUNDINGBOX 5 8 0 -1\nCHARS ";
    return glyphs.stream()
        .collect(Collectors.joining("", head + glyphs.size() + "\n", "ENDFONT\n"));
  }

  private static String glyph(int code) {
    return """
        STARTCHAR u%x
        ENCODING %d
        DWIDTH 5 0
        BBX 5 3 0 0
        BITMAP
        %02X
        %02X
        %02X
        ENDCHAR
        """
        .formatted(code, code, (code >> 10) << 3, ((code >> 5) & 31) << 3, (code & 31) << 3);
  }
}
