package org.lcdbus.hd44780;

import java.util.Arrays;
import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.internal.engine.Cures;
import org.lcdbus.display.internal.engine.Diagnosis;
import org.lcdbus.display.internal.engine.ReadBack;

/** Checks at open that each chip answers, and explains a failure. */
final class Probe {
  private final Updater updater;
  private final Layout layout;
  private final boolean keep;

  Probe(Updater updater, Layout layout, Connection connection) {
    this.updater = updater;
    this.layout = layout;
    this.keep = connection.keep();
  }

  /** Describes the first wrong answer. */
  Optional<String> run() {
    for (int number = 0; number < layout.chips(); number++) {
      Optional<String> fault = examine(number);
      if (fault.isPresent()) {
        return Optional.of(number == 0 ? fault.get() : Cures.ON_SECOND_CHIP + fault.get());
      }
    }
    return Optional.empty();
  }

  private Optional<String> examine(int number) {
    Chip chip = updater.chips().get(number);
    int status = chip.greet();
    if (status != 0) {
      return Optional.of(String.format("the status should be 00h but reads %02Xh", status));
    }
    if (keep) {
      return Optional.empty();
    }
    try {
      return writeAndRead(chip, number * Layout.CELLS_PER_CHIP);
    } catch (LostSyncException once) {
      updater.handshake().bus.delay(Timing.POWER_ON);
      updater.synchronise();
    }
    try {
      return writeAndRead(chip, number * Layout.CELLS_PER_CHIP);
    } catch (LostSyncException again) {
      return Optional.of("it " + again.getMessage());
    }
  }

  private Optional<String> writeAndRead(Chip chip, int first) {
    byte[] pattern = ReadBack.probePattern();
    byte[] found = new byte[layout.cells()];
    chip.prepare();
    chip.setControl(false, Cursor.Shape.HIDDEN);
    for (int i = 0; i < pattern.length; i++) {
      chip.write(first + i, pattern[i]);
    }
    chip.read(found, first, pattern.length);
    return Diagnosis.ofProbe(
        pattern, Arrays.copyOfRange(found, first, first + pattern.length), at -> at);
  }
}
