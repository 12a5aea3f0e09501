package org.lcdbus.bench.serve;

import java.util.Arrays;
import java.util.List;
import org.lcdbus.frame.Frame;

/**
 * The simulator's glass at the end of one change, before any other request had its turn. Clients
 * write text in the bottom row alone.
 *
 * @param suspect whether a fault that only {@code verify} is sure to see may have struck
 */
record Sighting(long revision, Frame glass, List<String> text, boolean suspect) {
  /** Tells whether this is the glass, with no text over it. */
  boolean is(Frame frame) {
    return glass.equals(frame);
  }

  /** Tells whether the glass shows a picture, but for the bottom row if that has text. */
  boolean shows(Frame picture) {
    if (bottomRow().isEmpty()) {
      return is(picture);
    }
    int above = glass.stride() * (glass.height() - glass.height() / text.size());
    return Arrays.equals(glass.toBytes(), 0, above, picture.toBytes(), 0, above);
  }

  String bottomRow() {
    return text.isEmpty() ? "" : text.get(text.size() - 1).stripTrailing();
  }
}
