package org.lcdbus.tune;

import java.util.Optional;
import org.lcdbus.display.internal.gate.Bursts;
import org.lcdbus.display.internal.gate.ScanWindow;
import org.lcdbus.display.internal.gate.WindowShift;

/**
 * The pause of one setting, and the windows that a link can use in it. Times are in nanoseconds
 * from the start of the pause.
 */
final class Pause {
  /** Edges are whole numbers of this from the data sheet's, so that a file gets round figures. */
  static final int GRAIN = 100;

  final ScanWindow sheet;

  private final Trial setting;
  private final Bursts bursts;

  Pause(Trial setting) {
    this.setting = setting;
    this.bursts = setting.bursts;
    this.sheet = setting.scan.sheetWindow();
  }

  /** Returns the setting with a window of these edges. */
  Trial trial(int opens, int closes) {
    return setting.with(shift(opens, closes));
  }

  WindowShift shift(int opens, int closes) {
    return new WindowShift(opens - sheet.opens(), closes - sheet.closes());
  }

  /**
   * Returns the earliest start worth a question. A link takes time to answer the edge, so an
   * earlier one would move no write, and would look clean whatever the chip.
   */
  int earliestStart() {
    int opens = sheet.opens() % GRAIN;
    int soonest = bursts.firstWriteEnds(window(opens, opens));
    while (opens < sheet.opens()
        && bursts.firstWriteEnds(window(opens + GRAIN, opens)) <= soonest) {
      opens += GRAIN;
    }
    return opens;
  }

  int latestEnd() {
    return sheet.closes() + floor(sheet.pause() - sheet.closes());
  }

  /** Returns the least move of an edge that matters to the rate: half a byte. */
  int resolution() {
    return Math.max(bursts.writeNanos() / 2, 2 * GRAIN);
  }

  /** Returns how far to keep from an edge that was seen: a step of the link, or 1.2 µs if more. */
  int margin() {
    return Math.max(floor(bursts.measured()), 12 * GRAIN);
  }

  /** Returns the same for a start. The first write lags behind it, and proves nothing earlier. */
  int startMargin(int opens) {
    int mostLag = bursts.firstWriteEnds(window(opens, opens)) - opens;
    return Math.max(floor(mostLag * 2 / 3), margin());
  }

  /**
   * Returns the narrowest window of use, at a share of the way along the data sheet's. It holds a
   * read, which would otherwise blink the glass, and a byte more than an opening insists on.
   */
  Optional<ScanWindow> narrowAt(double share) {
    for (int length = GRAIN; length < sheet.length(); length += GRAIN) {
      int room = sheet.length() - length;
      ScanWindow window =
          window(
              sheet.opens() + floor((int) (room * share)),
              sheet.closes() - floor((int) (room * (1 - share))));
      if (bursts.writes(window) > 1 && bursts.reads(window) > 0) {
        return Optional.of(window);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns about when the last write of a burst ends, on the grain. That is all that a clean glass
   * proves: the rest of the window is a fraction of a byte, and the time kept spare for the link.
   */
  int lastWriteEnds(int opens, int closes) {
    int usual = sheet.pause() - gapAfterBurst(trial(opens, closes));
    return sheet.closes() + floor(usual - sheet.closes());
  }

  /** Returns about how long a trial's pause goes on after the last write of a burst. */
  static int gapAfterBurst(Trial trial) {
    ScanWindow window = trial.scan.window();
    Bursts bursts = trial.bursts;
    long most =
        bursts.firstWriteEnds(window)
            - window.opens()
            + (bursts.writes(window) - 1L) * bursts.writeNanos();
    return window.pause() - window.opens() - (int) (most * bursts.measured() / bursts.most());
  }

  static int floor(int nanos) {
    return Math.floorDiv(nanos, GRAIN) * GRAIN;
  }

  private ScanWindow window(int opens, int closes) {
    return new ScanWindow(opens, closes, sheet.pause(), sheet.line());
  }
}
