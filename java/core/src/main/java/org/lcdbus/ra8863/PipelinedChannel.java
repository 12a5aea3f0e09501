package org.lcdbus.ra8863;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.internal.shim.Strobing;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.internal.settings.Quantity;

/**
 * Queues a status read before each byte, and judges the replies once all have run, because a USB
 * round trip for each byte would take fifty times as long.
 *
 * <p>Up to the first reply that says busy, the chip has taken every byte, so it is in the mode that
 * the reply is judged by. No busy reply therefore means no lost byte.
 *
 * <p>From a status read to the end of the write after it takes a third of a byte time, in which the
 * chip waits. So a write to the RAM may {@link #overlap} the two: its bytes keep the pace that the
 * chip was seen to follow, with the status read in between, too early to show anything. The reply
 * after each address, and one in {@value #OVERLAPPED_BYTES} of an auto write, are still judged, and
 * the update's read-back looks for what they miss.
 */
final class PipelinedChannel implements Channel {
  private static final int OVERLAPPED_BYTES = 32;
  private static final int NOWHERE = -1;
  private static final int MOST_IN_AN_OP = 0xFFFF;

  private final Session session;
  private final Bus bus;
  private final Throttle throttle;
  private final int access;
  private final Status status;
  private final PolledChannel polled;

  // Apart, so that a chip which is slow only after commands still takes pictures at full speed.
  private final Pace afterData;
  private final Pace afterCommand;
  private boolean slowedUnannounced;

  private boolean overlapping;
  private boolean busyAfterCommand;

  /** The pace that the last queued byte calls for, or null if the chip is known to be ready. */
  private @Nullable Pace last;

  /** Whether that byte is a command with its top bit clear, which can stall the chip (6-5-1). */
  private boolean mayBeWaiting;

  // For each status to judge: its reply, what it must show, the pace that it tries, and where the
  // byte that is read after it goes.
  private int[] replies = new int[1024];
  private Ready[] expected = new Ready[1024];
  private boolean[] followsCommand = new boolean[1024];
  private int[] destinations = new int[1024];
  private int queued;
  private byte[] destination = new byte[0];
  private final byte[] single = new byte[1];

  PipelinedChannel(Session session, Status status, Timing timing) {
    this.session = session;
    this.bus = session.bus();
    this.throttle = Throttle.of(bus);
    throttle.strobe(Strobing.NEVER); // the chip sets the pace, so the clock would gain nothing
    this.status = status;
    this.polled = new PolledChannel(bus, status, timing);
    this.access = timing.bus().access();
    this.afterData = new Pace(timing.machineCycle());
    this.afterCommand = new Pace(timing.machineCycle());
  }

  /** Also finds a pace that the chip keeps up with, using bytes that do nothing in normal mode. */
  @Override
  public void restart() {
    queued = 0;
    last = null;
    polled.restart();
    calibrate(DATA, 0);
    calibrate(CONTROL, Commands.AUTO_RESET);
  }

  @Override
  public void write(Ready ready, boolean control, int value) {
    if (mustPoll()) {
      polled.write(ready, control, value);
      return;
    }
    single[0] = (byte) value;
    queueJudged(ready, control, single, 0, 1);
  }

  @Override
  public void writeToRam(Ready ready, boolean control, int value) {
    if (overlapping && !mustPoll() && last != null && !mayBeWaiting) {
      single[0] = (byte) value;
      queueOverlapped(control, single, 0, 1);
    } else {
      write(ready, control, value);
    }
  }

  @Override
  public void autoWrite(byte[] bytes, int offset, int length) {
    if (mustPoll()) {
      polled.autoWrite(bytes, offset, length);
      return;
    }
    for (int done = 0, part; done < length; done += part) {
      part = Math.min(length - done, overlapping ? OVERLAPPED_BYTES : MOST_IN_AN_OP);
      if (done == 0) {
        writeToRam(Ready.AUTO_WRITE, DATA, bytes[offset]);
      } else {
        queueJudged(Ready.AUTO_WRITE, DATA, bytes, offset + done, 1);
      }
      if (part > 1 && overlapping) {
        queueOverlapped(DATA, bytes, offset + done + 1, part - 1);
      } else if (part > 1) {
        queueJudged(Ready.AUTO_WRITE, DATA, bytes, offset + done + 1, part - 1);
      }
    }
  }

  @Override
  public void read(Ready ready, byte[] into, int index) {
    if (mustPoll()) {
      polled.read(ready, into, index);
      return;
    }
    destination = into;
    waitForChip();
    expect(status.queue(), ready, index);
    bus.read(DATA, 1);
    last = afterData;
  }

  @Override
  public boolean overlap(boolean on) {
    overlapping = on;
    return true;
  }

  @Override
  public boolean finish() {
    return mustPoll() ? polled.finish() : judge();
  }

  @Override
  public void slowDown() {
    slowDown(paceAfter(busyAfterCommand));
  }

  @Override
  public boolean fellBackToPolling() {
    return mustPoll();
  }

  private boolean mustPoll() {
    return afterData.isExhausted() || afterCommand.isExhausted();
  }

  private Pace paceAfter(boolean control) {
    return control ? afterCommand : afterData;
  }

  private void queueJudged(Ready ready, boolean control, byte[] bytes, int offset, int length) {
    int pause = last == null ? 0 : last.nanos();
    int first = throttle.checkedWrite(control, pause, 0, ready.bits, bytes, offset, length);
    for (int i = 0; i < length; i++) {
      expect(first + i, ready, NOWHERE);
    }
    sent(control, bytes[offset]);
  }

  private void sent(boolean control, byte value) {
    last = paceAfter(control);
    mayBeWaiting = control && value >= 0;
  }

  private void queueOverlapped(boolean control, byte[] bytes, int offset, int length) {
    throttle.checkedWrite(control, 0, last == null ? 0 : last.nanos(), 0, bytes, offset, length);
    sent(control, bytes[offset]);
  }

  /** A status read takes its access time to give an answer, and the chip works on meanwhile. */
  private void waitForChip() {
    if (last != null) {
      bus.delay(last.nanos() - access);
    }
  }

  private void expect(int reply, Ready ready, int index) {
    if (queued == expected.length) {
      replies = Arrays.copyOf(replies, 2 * queued);
      expected = Arrays.copyOf(expected, 2 * queued);
      followsCommand = Arrays.copyOf(followsCommand, 2 * queued);
      destinations = Arrays.copyOf(destinations, 2 * queued);
    }
    replies[queued] = reply;
    expected[queued] = ready;
    followsCommand[queued] = last != afterData;
    destinations[queued++] = index;
  }

  private boolean judge() {
    int count = queued;
    if (count == 0) {
      return true;
    }
    queued = 0;
    waitForChip();
    last = null;
    status.refresh();
    for (int i = 0; i < count; i++) {
      if (!expected[i].isIn(bus.reply(replies[i]))) {
        busyAfterCommand = followsCommand[i];
        return false;
      }
      if (destinations[i] != NOWHERE) {
        destination[destinations[i]] = (byte) bus.reply(replies[i] + 1);
      }
    }
    // Nothing follows the last byte, so it may take as long as it likes.
    status.await(Ready.NORMAL);
    return true;
  }

  /** One byte to a flush cannot overrun the chip. */
  private void calibrate(boolean control, int harmless) {
    Pace pace = paceAfter(control);
    while (!mustPoll()) {
      bus.write(control, harmless);
      bus.delay(pace.nanos() - access);
      status.refresh();
      if (status.shows(Ready.NORMAL)) {
        return;
      }
      status.await(Ready.NORMAL);
      slowDown(pace);
    }
  }

  private void slowDown(Pace pace) {
    pace.slowDown();
    slowedUnannounced = true;
  }

  @Override
  public Optional<String> takeSlowing() {
    if (!slowedUnannounced) {
      return Optional.empty();
    }
    slowedUnannounced = false;
    String now =
        mustPoll()
            ? "each byte now waits for a round trip"
            : String.format(
                Locale.ROOT,
                "it now gets %.1f µs for data and %.1f µs for a command",
                afterData.nanos() / 1e3,
                afterCommand.nanos() / 1e3);
    return Optional.of(
        String.format(
            "%s is slower than a clock of %s implies, so %s; check the oscillator setting",
            session.connection(),
            Quantity.hertz(session.connection().module().oscillatorHertz()),
            now));
  }
}
