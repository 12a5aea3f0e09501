package org.lcdbus.tune;

import java.util.Arrays;
import java.util.Random;
import org.lcdbus.bus.Traffic;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.frame.Frame;

/**
 * The picture on which an eye can judge snow: a band of noise above a light band and a dark one.
 *
 * <p>Snow is lost in noise, but it falls on whichever line is being scanned, so it shows in the
 * plain bands too. The noise takes whole rows, as only a long run of bytes fills each window.
 */
final class SnowCard {
  private final Frame frame;
  private final byte[] bytes;
  private final byte[] noise;
  private final Random random = new Random(1);

  SnowCard(int width, int height) {
    frame = new Frame(width, height);
    bytes = frame.toBytes();
    int stride = bytes.length / height;
    noise = new byte[stride * Math.max(height / 4, 1)];
    Arrays.fill(bytes, stride * (height * 5 / 8), bytes.length, (byte) 0xFF);
  }

  /** Shows the card with fresh noise, and returns what that cost. */
  Traffic show(GraphicDisplay lcd) {
    random.nextBytes(noise);
    System.arraycopy(noise, 0, bytes, 0, noise.length);
    frame.load(bytes);
    Traffic before = lcd.traffic();
    lcd.show(frame);
    return lcd.traffic().since(before);
  }
}
