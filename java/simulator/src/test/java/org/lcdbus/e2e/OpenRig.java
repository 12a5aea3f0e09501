package org.lcdbus.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.sim.Simulator;

/** A graphic display that is open on a {@link Rig}. Closing it checks that no rule was broken. */
public class OpenRig<T extends GraphicDisplay> implements AutoCloseable {
  public final Rig rig;
  public final Simulator sim;
  public final T lcd;

  public OpenRig(Rig rig, T lcd) {
    this.rig = rig;
    this.sim = rig.sim();
    this.lcd = lcd;
  }

  public static Frame draw(int width, int height, BiPredicate<Integer, Integer> dark) {
    Frame frame = new Frame(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        frame.set(x, y, dark.test(x, y));
      }
    }
    return frame;
  }

  /** Draws a frame of the display's size. */
  public Frame draw(BiPredicate<Integer, Integer> dark) {
    return draw(lcd.width(), lcd.height(), dark);
  }

  public static Frame noise(int width, int height, int seed) {
    Random random = new Random(seed);
    return draw(width, height, (x, y) -> random.nextBoolean());
  }

  public Frame noise(int seed) {
    return noise(lcd.width(), lcd.height(), seed);
  }

  public Frame glass() {
    return sim.glass();
  }

  public List<String> text() {
    return rig.text();
  }

  /** Checks every pixel of the glass. */
  public void assertGlass(BiPredicate<Integer, Integer> dark) {
    int width = lcd.module().width();
    int height = lcd.module().height();
    assertThat(draw(width, height, dark).difference(glass())).isEmpty();
  }

  public void assertCorner(String art) {
    List<String> lines = art.lines().toList();
    assertThat(glass().toAscii(0, 0, lines.get(0).length(), lines.size())).isEqualTo(art);
  }

  public long bytesWrittenBy(Runnable action) {
    var before = lcd.traffic();
    action.run();
    return lcd.traffic().since(before).bytesWritten();
  }

  /** Checks that a call is refused with these words, before anything is sent. */
  public void assertRefused(Runnable action, String... words) {
    Runnable refused =
        () ->
            assertThatThrownBy(action::run)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    assertThat(bytesWrittenBy(refused)).isZero();
  }

  @Override
  public void close() {
    lcd.close();
    assertThat(sim.violations()).isEmpty();
  }
}
