package org.lcdbus.ra8806a;

import org.lcdbus.display.internal.engine.Flips;
import org.lcdbus.frame.Frame;

/** The flip policy: frames go to the two layers in turn, and the glass shows one alone. */
final class Flipper {
  private final Chip chip;
  private final Plane first;
  private final Plane second;
  private final Flips flips;
  private boolean secondShown;

  Flipper(Chip chip, Plane first, Plane second) {
    this.chip = chip;
    this.first = first;
    this.second = second;
    this.flips = new Flips(chip.session);
    first.alternateWith(second);
    chip.registers.note(Field.DISPMD, mode(false));
  }

  Plane front() {
    return secondShown ? second : first;
  }

  /** Draws on the hidden layer, and shows it at the end of the same batch. */
  void show(Frame frame) {
    if (front().holds(frame)) {
      return;
    }
    try {
      flips.awaitHidden();
      chip.ddram.showAtCommit(mode(!secondShown));
      (secondShown ? first : second).show(frame);
      chip.ddram.commit(); // the layer may have held the frame already
      flips.flipped(chip.scan.frameRateHertz());
      secondShown = !secondShown;
    } finally {
      // After a failure, the next set-up shows the last whole frame.
      chip.ddram.showAtCommit(mode(secondShown));
      chip.registers.note(Field.DISPMD, mode(secondShown));
    }
  }

  private static int mode(boolean second) {
    return second ? RamMap.ONLY_DDRAM2 : RamMap.ONLY_DDRAM1;
  }
}
