package org.lcdbus.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Rectangle;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameDifferenceTest {
  private static Frame with(int width, int height, int... xy) {
    Frame frame = new Frame(width, height);
    for (int i = 0; i < xy.length; i += 2) {
      frame.set(xy[i], xy[i + 1], true);
    }
    return frame;
  }

  @Test
  void countsBoxesAndDrawsWhatDiffers() {
    Frame expected = with(320, 240, 100, 50, 101, 50, 102, 50);
    assertThat(expected.difference(expected.copy())).isEmpty();
    Frame actual = with(320, 240, 100, 50, 103, 51);
    FrameDifference difference = expected.difference(actual).orElseThrow();
    actual.set(103, 51, false);
    assertThat(difference.missing()).isEqualTo(2);
    assertThat(difference.extra()).isEqualTo(1);
    assertThat(difference.bounds()).isEqualTo(new Rectangle(101, 50, 3, 2));
    assertThat(difference)
        .hasToString(
            """
            3 pixels differ (2 missing, 1 extra) in the 3x2 at x 101, y 50
                y from x 99, with - for missing and + for extra
               48 .......
               49 .......
               50 .#--...
               51 ....+..
               52 .......
               53 .......
            """);
  }

  @Test
  void theExcerptOfALargeBoxIsSmallAndHoldsADifference() {
    FrameDifference difference =
        new Frame(320, 240).difference(with(320, 240, 319, 0, 0, 239)).orElseThrow();
    assertThat(difference.bounds()).isEqualTo(new Rectangle(320, 240));
    assertThat(difference.toString().lines()).hasSize(22).contains("    0 " + ".".repeat(63) + "+");
  }

  @Test
  void twoSizesAreComparedWhereTheyOverlap() {
    FrameDifference onlySize = with(8, 4, 7, 3).difference(new Frame(6, 5)).orElseThrow();
    assertThat(onlySize)
        .hasToString(
            "the size is 6x5 and should be 8x4; in the 6x4 that both have, no pixel differs");
    assertThat(onlySize.bounds().isEmpty()).isTrue();
    assertThat(with(8, 4, 0, 0).difference(new Frame(8, 5)).orElseThrow().toString())
        .contains("8x5", "1 pixel differs (1 missing, 0 extra) in the 1x1 at x 0, y 0");
  }

  @Test
  void aFailedAssertEqualsDrawsBothFrames() {
    assertThatThrownBy(() -> assertEquals(with(4, 2, 1, 1), with(4, 2, 2, 1, 3, 1)))
        .hasMessageContainingAll("4x2, 1 dark", "    1 .#..\n", "4x2, 2 dark", "    1 ..##\n");
  }

  @Test
  void anyOnePixelChangesTheCharacterThatCoversIt() {
    Random random = new Random(1);
    Frame frame = new Frame(317, 237);
    byte[] noise = frame.toBytes();
    random.nextBytes(noise);
    frame.load(noise);
    List<String> before = frame.toString().lines().toList();
    assertThat(before).hasSize(31);
    for (int pixel = 0; pixel < 64; pixel++) {
      int x = 8 * random.nextInt(39) + pixel % 8;
      int y = 8 * random.nextInt(29) + pixel / 8;
      Frame changed = frame.copy();
      changed.set(x, y, !frame.get(x, y));
      List<String> after = changed.toString().lines().toList();
      assertThat(IntStream.range(1, 31).filter(i -> !after.get(i).equals(before.get(i))))
          .containsExactly(1 + y / 8);
      assertThat(after.get(1 + y / 8).charAt(6 + x / 8))
          .isNotEqualTo(before.get(1 + y / 8).charAt(6 + x / 8));
    }
  }
}
