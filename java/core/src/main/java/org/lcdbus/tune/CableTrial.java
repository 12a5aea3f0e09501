package org.lcdbus.tune;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.lcdbus.bus.internal.shim.Step;
import org.lcdbus.bus.internal.timing.Pacing;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.CheckException;
import org.lcdbus.tune.CableMargin.Kind;

/** Writes to the controller's memory and reads it back at other speeds, with the glass off. */
final class CableTrial {
  /** Per cent from one try to the next, below the data sheet. */
  static final int CUT = 10;

  private static final List<Integer> MARGINS =
      List.of(25, 50, 75, 100, 150, 200, 300, 400, 600, 800, Pacing.MOST_MARGIN);

  private static final int MOST_BYTES = 1024;

  /** Every line changes at once, and then each against its neighbours. */
  private static final byte[] HARDEST = {0x00, -1, 0x00, -1, 0x55, (byte) 0xAA, 0x55, (byte) 0xAA};

  private final RawRam ram;
  private final Session session;
  private final Throttle throttle;
  private final Pacing sheet;
  private final Random random = new Random(1);

  /** Whether the chip is too slow for any pace, which is no fault of the cable. */
  private boolean alwaysPolls;

  /** Takes the step that the calibration will run with, as that uses up some of the slack. */
  CableTrial(RawRam ram, Step step) {
    this.ram = ram;
    this.session = ram.session();
    this.throttle = Throttle.of(session.bus());
    this.sheet = throttle.pacing().withStep(step).withMargin(0);
  }

  /**
   * Tries the cable.
   *
   * @throws CheckException if no speed works, or the speed that was found fails afterwards
   */
  CableMargin run() {
    CableMargin found;
    throttle.overrun(true);
    try {
      session.start(() -> {}, () -> faultAt(Pacing.MOST_MARGIN), () -> {});
      found = works(0) ? tighten() : loosen();
      // A garbled command can leave the chip in any state, and so can spoil the first reset.
      works(Pacing.MOST_MARGIN);
    } finally {
      throttle.overrun(false);
    }
    // A simulator counts whatever rule this last try breaks.
    int margin = found.kind() == Kind.NEEDS_MARGIN ? found.percent() : 0;
    Optional<String> fault = faultAt(margin);
    if (fault.isPresent()) {
      throw new CheckException(
          String.format(
              "%s worked with a margin of %d%% and then did not: %s. Switch it off and on, and run selftest",
              session.connection(), margin, fault.get()));
    }
    return found;
  }

  private CableMargin tighten() {
    for (int cut = CUT; cut <= 100; cut += CUT) {
      if (!works(-cut)) {
        return new CableMargin(Kind.SPARE, cut - CUT);
      }
    }
    return new CableMargin(Kind.NO_LIMIT_SEEN, 0);
  }

  /** The first margin that works may only just do so, and so the next one is the answer. */
  private CableMargin loosen() {
    boolean previous = false;
    for (int margin : MARGINS) {
      boolean works = works(margin);
      if (works && previous) {
        return new CableMargin(Kind.NEEDS_MARGIN, margin);
      }
      previous = works;
    }
    return new CableMargin(Kind.NEEDS_MARGIN, Pacing.MOST_MARGIN);
  }

  private boolean works(int margin) {
    return faultAt(margin).isEmpty();
  }

  /** The chip is set up slowly each time, so that only the test's own bytes are at risk. */
  private Optional<String> faultAt(int margin) {
    byte[] sent = new byte[Math.min(MOST_BYTES, ram.banks().get(0).bytes())];
    random.nextBytes(sent); // new each time, or a lost write would leave the right answer
    System.arraycopy(HARDEST, 0, sent, sent.length / 2, HARDEST.length);
    try {
      pace(Pacing.MOST_MARGIN);
      ram.reset();
      session.bus().flush();
      pace(margin);
      ram.write(0, 0, sent);
      byte[] found = ram.read(0, 0, sent.length);
      session.bus().flush();
      if (margin == Pacing.MOST_MARGIN) {
        alwaysPolls = ram.fellBackToPolling();
      } else if (ram.fellBackToPolling() && !alwaysPolls) {
        return Optional.of("its status was misread");
      }
      int at = Arrays.mismatch(sent, found);
      return at < 0
          ? Optional.empty()
          : Optional.of(String.format("%02Xh was read back as %02Xh", sent[at], found[at]));
    } catch (CheckException e) {
      session.bus().discard();
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private void pace(int margin) {
    throttle.pace(sheet.withMargin(margin));
  }
}
