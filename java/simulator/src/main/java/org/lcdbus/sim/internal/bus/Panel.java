package org.lcdbus.sim.internal.bus;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.lcdbus.frame.Frame;

/** The model of a whole module: its controllers, their memory and the glass. */
public interface Panel {
  /** Returns the controller, and after it the one on E2 if there are two. */
  List<Chip> chips();

  /** Lets happen what is due by a time with no help from the host, before the module is viewed. */
  default void advance(long time) {}

  /** Returns what the glass shows at a time in {@link Ticks}. */
  Frame glass(long time);

  /** Returns the same with any greys that it has. */
  default BufferedImage image(long time) {
    return glass(time).toImage();
  }

  /** Returns the scan, if a memory access can collide with it. */
  default Optional<Beam> beam() {
    return Optional.empty();
  }

  /** Returns the rows of characters on the glass, or none if it shows no text. */
  List<String> text();

  /** Returns a copy of the display memory. */
  byte[] ram();

  /** Makes the memory obey these faults, as they come and go. */
  void applyFaults(RamFaults faults);
}
