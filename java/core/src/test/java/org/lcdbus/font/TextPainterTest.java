package org.lcdbus.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

class TextPainterTest {
  /** The j hangs below the baseline and to the left of its origin, and the tilde has no advance. */
  private static final TextPainter PAINTER =
      TextPainter.of(
          BitmapFont.of(
              "tiny",
              Map.of(
                  (int) 'L',
                  Glyph.of("#..", "#..", "##."),
                  (int) ' ',
                  Glyph.of("."),
                  (int) 'é',
                  Glyph.of("#.", "..", "#."),
                  (int) 'j',
                  new Glyph(2, 3, -1, 2, 2, (x, y) -> x == 1 || y == 2),
                  0x303,
                  new Glyph(1, 1, -2, 3, 0, (x, y) -> true))));

  private static String drawn(TextPainter painter, int left, int top, String text, int height) {
    Frame frame = new Frame(8, height);
    painter.draw(frame, left, top, text);
    return frame.toAscii(0, 0, 8, height);
  }

  @Test
  void glyphsStandOnTheBaselineAtTheirAdvances() {
    assertThat(drawn(PAINTER, 1, 0, "L j\r\nj", 8))
        .isEqualTo(
            """
            .#......
            .#...#..
            .##..#..
            ....##..
            ........
            .#......
            .#......
            ##......
            """);
  }

  @Test
  void boundsHoldTheLinesAndWhatOverhangsThem() {
    assertThat(PAINTER.lineHeight()).isEqualTo(4);
    assertThat(PAINTER.bounds("L ")).isEqualTo(new Rectangle(4, 4));
    assertThat(PAINTER.withScale(3).bounds("LL\n\nj\n")).isEqualTo(new Rectangle(-3, 0, 21, 36));
    assertThat(PAINTER.bounds("")).isEqualTo(new Rectangle());
  }

  @Test
  void scaledTextIsClippedAtEveryEdge() {
    assertThat(drawn(PAINTER.withScale(3), -1, -4, "LL", 3))
        .isEqualTo("##......\n##......\n#####...\n");
    assertThat(drawn(PAINTER.withScale(3), 6, -4, "LL", 3)).isEqualTo("......##\n".repeat(3));
    for (int far : new int[] {Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      assertThat(drawn(PAINTER, far, far, "LL\nLL", 8)).doesNotContain("#");
    }
  }

  @Test
  void lightInkChangesOnlyItsOwnDots() {
    Frame frame = new Frame(4, 3);
    frame.load(new byte[] {-1, -1, -1});
    PAINTER.withDarkInk(false).draw(frame, 0, 0, "L");
    assertThat(frame.toAscii(0, 0, 4, 3)).isEqualTo(".###\n.###\n..##\n");
  }

  @Test
  void anAccentJoinsItsLetterOrElseStandsOverIt() {
    assertThat(drawn(PAINTER, 0, 0, "e\u0301", 3)).isEqualTo("#.......\n........\n#.......\n");
    assertThat(drawn(PAINTER, 0, 0, "L\u0303", 1)).isEqualTo("##......\n");
  }

  @Test
  void nothingIsDrawnOfATextThatCannotBe() {
    Frame frame = new Frame(8, 8);
    assertThatThrownBy(() -> PAINTER.draw(frame, 0, 0, "L\nЖ\t"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("tiny has no 'Ж' (U+0416), U+0009");
    assertThat(frame).isEqualTo(new Frame(8, 8));
    assertThatThrownBy(() -> PAINTER.withScale(0)).hasMessageContaining("1 to 256");
  }
}
