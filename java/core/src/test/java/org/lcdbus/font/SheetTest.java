package org.lcdbus.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest extends FontFiles {
  private static final FontOptions CELLS = NONE.withSize(2, 2).withFirst('A');
  private static final String[] ART = {"#...", "##..", ".#..", "#..."};

  @ParameterizedTest
  @CsvSource({
    "png, FF000000, FFFFFFFF,",
    "bmp, FF000000, FFFFFFFF,",
    "gif, FF000000, FFFFFFFF,",
    "png, FF000000, 00000000,",
    "png, FF000000, FFFF00FF,",
    "png, FFFFFFFF, FF000000, mostly dark",
    "png, FFFFFFFF, 00000000, transparent"
  })
  void cutsASheetOfAnyColours(String format, String ink, String ground, String notice)
      throws IOException {
    int type = ground.startsWith("00") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(4, 4, type);
    for (int i = 0; i < 16; i++) {
      String colour = ART[i / 4].charAt(i % 4) == '#' ? ink : ground;
      image.setRGB(i % 4, i / 4, Integer.parseUnsignedInt(colour, 16));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    BitmapFont font = Fonts.read(file(bytes.toByteArray()), CELLS);
    assertThat(glyphs(font))
        .containsExactly(Glyph.of("#.", "##"), Glyph.of(".."), Glyph.of(".#", "#."));
    assertThat(font.notices()).hasSize(notice == null ? 1 : 2).last().asString().contains("last 1");
    assertThat(font.notices().get(0)).contains(notice == null ? "4 cells" : notice);
  }

  @Test
  void asksForWhatASheetDoesNotTell() {
    assertRefused(() -> read("P1 4 2 1000 0000"), "picture of 4x2", "--size", "--first");
    assertRefused(() -> read("P1 3 2 100 000", CELLS), "3x2", "no whole cells");
    assertRefused(() -> read("P1 2 2 00 00", CELLS), "no glyph stands out");
    assertRefused(() -> read("P1 4 2 1111 1000", CELLS), "--invert");
    assertRefused(() -> read("P1 2 2 10 00", CELLS.withHeader(1)), "takes no --header");
    assertThat(glyphs(read("P1 4 2 1111 1000", CELLS.withInvert(true))))
        .containsExactly(Glyph.of(".#"), Glyph.of("##"));
  }
}
