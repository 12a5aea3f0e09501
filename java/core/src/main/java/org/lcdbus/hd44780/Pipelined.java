package org.lcdbus.hd44780;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.internal.settings.Quantity;

/**
 * Over USB a round trip outlasts several instructions. So transfers are paced, the busy flag is
 * read between them without waiting for the answer, and the answers are judged at the flush.
 */
final class Pipelined extends Handshake {
  /**
   * A status read in the queue, and the address that it should give, if any.
   *
   * @param early a read before it, which shows whether the address was valid sooner; or else itself
   * @param afterWrite whether those reads directly follow a write of data
   */
  private record Check(int reply, OptionalInt address, int early, boolean afterWrite) {}

  /** When the address counter is valid. It is read twice unless it is known to be prompt. */
  private enum Counter {
    UNKNOWN,
    PROMPT,
    LATE
  }

  private final List<Check> checks = new ArrayList<>();

  /** The oscillator that transfers are paced for. */
  private int pace;

  private Counter counter = Counter.UNKNOWN;
  private boolean justWrote;
  private boolean foundBusy;
  private boolean slownessTold;

  Pipelined(Session session, Timing timing) {
    super(session, timing);
    pace = timing.hertz();
  }

  @Override
  void await(double clocks) {
    justWrote = false;
    if (clocks > Timing.SHORT) {
      poll(clocks); // rare, and long enough to be worth a round trip
      return;
    }
    bus.delay(Timing.nanos(clocks, pace));
    int reply = bus.read(INSTRUCTION, 1);
    checks.add(new Check(reply, OptionalInt.empty(), reply, false));
    bus.delay(Timing.nanos(Timing.AFTERMATH, pace));
  }

  @Override
  void awaitWrite() {
    super.awaitWrite();
    justWrote = true;
  }

  @Override
  void expect(int address) {
    int early = bus.read(INSTRUCTION, 1);
    int reply = early;
    if (counter != Counter.PROMPT) {
      bus.delay(Timing.nanos(Timing.LATE_COUNTER - Timing.AFTERMATH, pace));
      reply = bus.read(INSTRUCTION, 1);
    }
    checks.add(new Check(reply, OptionalInt.of(address), early, justWrote));
    justWrote = false;
  }

  @Override
  void flush() {
    try {
      bus.flush();
      for (Check check : checks) {
        int status = bus.reply(check.reply());
        if ((status & BUSY) != 0) {
          foundBusy = true;
          throw new LostSyncException("was still busy", status);
        }
        check.address().ifPresent(address -> judge(check, address));
      }
    } finally {
      checks.clear();
      justWrote = false;
    }
  }

  private void judge(Check check, int address) {
    int status = bus.reply(check.reply());
    if (status != address && counter == Counter.PROMPT) {
      counter = Counter.UNKNOWN; // the chip may have been only just in time before
    }
    requireAddress(address, status);
    if (bus.reply(check.early()) != address) {
      counter = Counter.LATE;
    } else if (check.afterWrite() && counter == Counter.UNKNOWN) {
      counter = Counter.PROMPT;
    }
  }

  /** Nothing follows a trial in its batch, so a slow chip loses nothing. */
  @Override
  void calibrate(int instruction) {
    foundBusy = false;
    for (int tried = pace; ; tried = slower(tried)) {
      bus.write(INSTRUCTION, instruction);
      bus.delay(Timing.nanos(Timing.SHORT, tried));
      int status = status();
      if ((status & BUSY) == 0) {
        pace = tried;
        bus.delay(Timing.nanos(Timing.AFTERMATH, pace));
        return;
      }
      if (tried == Timing.FLOOR_HERTZ) {
        throw stuck(status);
      }
      poll(Timing.SHORT);
    }
  }

  /** The pace falls in steps, so a chip counts as slow only if it is a whole step too low. */
  @Override
  Optional<String> takeSlowness() {
    if (slownessTold || pace >= slower(timing.slowestHertz())) {
      return Optional.empty();
    }
    slownessTold = true;
    return Optional.of(
        String.format(
            "%s is slower than its oscillator setting of %s allows, so it is paced for %s",
            connection, Quantity.hertz(timing.hertz()), Quantity.hertz(pace - pace % 1000)));
  }

  @Override
  boolean slowDown() {
    int before = pace;
    pace = foundBusy ? slower(pace) : pace;
    return pace < before;
  }

  private static int slower(int hertz) {
    return Math.max(hertz / 8 * 7, Timing.FLOOR_HERTZ);
  }
}
