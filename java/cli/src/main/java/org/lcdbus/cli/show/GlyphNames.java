package org.lcdbus.cli.show;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Slot;

/** Turns the private-use characters of a simulated screen back into those that were flashed. */
final class GlyphNames {
  private GlyphNames() {}

  static List<String> restore(List<String> screen, CgramImage image) {
    return screen.stream().map(row -> restore(row, image)).toList();
  }

  private static String restore(String simulated, CgramImage image) {
    String row = simulated;
    for (int blank : image.blankCode().stream().toArray()) {
      row = row.replace(standIn(blank), " ");
    }
    for (Slot slot : image.slots()) {
      row =
          row.replace(
              slot.codes().stream().map(GlyphNames::standIn).collect(joining()),
              Character.toString(slot.codePoint()));
    }
    return row;
  }

  /** As {@link org.lcdbus.sim.Simulator#text} describes. */
  private static String standIn(int code) {
    int row = code >> 8 & 0xF;
    boolean full = code >= 0x9000;
    int first =
        (code < 0x100 || row == 0xF)
            ? (full ? 0xE100 : 0xE000)
            : full ? 0xE800 + 20 * row : 0xE400 + 40 * row;
    return Character.toString(first + (code & 0xFF));
  }
}
