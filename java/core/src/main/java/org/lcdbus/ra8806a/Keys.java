package org.lcdbus.ra8806a;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.lcdbus.error.InputException;

/**
 * The key matrix (section 6-4). The chip keeps no queue, only up to three keys that are down, so a
 * press that begins and ends between two polls is missed.
 */
public final class Keys {
  /** The lines that are scanned. */
  public enum Matrix {
    /** KOUT0-3 and KIN0-7. */
    FOUR_BY_EIGHT,
    /** KOUT0-7 and KIN0-7. */
    EIGHT_BY_EIGHT
  }

  private static final int KSDR0 = 0xA2;
  private static final int MOST_KEYS = 3; // also the mask of KSCR2's KEYNO
  private static final int LONG = 0x80; // table 6-11
  private static final int NO_KEY = 0x08; // no code has this bit, and an empty KSDR is FFh
  private static final int SHORTEST_PULSE_CLOCKS = 160; // 16 µs at 10 MHz
  private static final double LONG_PRESS_CLOCKS = 5e6; // 0.625 s at 8 MHz
  private static final int POLL_NANOS = 5_000_000;

  private final Chip chip;
  private final Registers registers;
  private final Signals signals;

  /** The codes that were last reported, and again with {@link #LONG} those that are held. */
  private SortedSet<Integer> down = new TreeSet<>();

  Keys(Chip chip, Signals signals) {
    this.chip = chip;
    this.registers = chip.registers;
    this.signals = signals;
    registers.note(Field.KSAMP, 1);
    registers.note(Field.KF, 3);
  }

  /** Starts scanning. */
  public void enable(Matrix matrix) {
    boolean small = matrix.equals(Matrix.FOUR_BY_EIGHT);
    chip.run(
        () -> {
          registers.set(Field.KEY4X8, small);
          registers.set(Field.KEY_EN, true);
        });
  }

  /** Stops scanning. */
  public void disable() {
    chip.run(() -> registers.set(Field.KEY_EN, false));
  }

  /**
   * Sets how a key is debounced: at first by 8 samples, with a pulse of 1,280 clocks.
   *
   * @param samples 4, 8, 16 or 32 scans that must agree
   * @param pulse the time on each KOUT line; the nearest is taken of 160, 320 and so on to 20,480
   *     clocks
   */
  public void setDebounce(int samples, Duration pulse) {
    int sampling = List.of(4, 8, 16, 32).indexOf(samples);
    if (sampling < 0) {
      throw new InputException("the RA8806A samples a key 4, 8, 16 or 32 times, not " + samples);
    }
    double shortest = (double) SHORTEST_PULSE_CLOCKS / chip.timing.hertz();
    long shift = Math.round(Math.log(Math.max(Timing.seconds(pulse), 0) / shortest) / Math.log(2));
    if (shift < 0 || shift > 7) {
      throw outside("a key-scan pulse", shortest, shortest * 128);
    }
    chip.run(
        () -> {
          registers.set(Field.KSAMP, sampling);
          registers.set(Field.KF, (int) shift);
        });
  }

  /**
   * Reports a key as {@link KeyEvent.Kind#HELD} after a time: the nearest of one to four times
   * 0.625 s at 8 MHz. Zero, as a display opens, never does.
   */
  public void setLongPress(Duration time) {
    double unit = LONG_PRESS_CLOCKS / chip.timing.hertz();
    long units = Math.round(Timing.seconds(time) / unit);
    if (!time.isZero() && (units < 1 || units > 4)) {
      throw outside("a long press", unit, 4 * unit);
    }
    chip.run(
        () -> {
          registers.set(Field.LKEY_T, (int) Math.max(units - 1, 0));
          registers.set(Field.LKEY_EN, units > 0);
        });
  }

  /** Lets a key wake the chip from {@linkplain Screen#sleep sleep}. */
  public void setWakeOnKey(boolean wake) {
    chip.run(() -> registers.set(Field.KWAK_EN, wake));
  }

  /** Returns what has changed since the last poll, releases first. While asleep, nothing has. */
  public List<KeyEvent> poll() {
    return chip.session.supervisor().callEvenAsleep(this::changes);
  }

  /** Polls every 5 ms until a key changes, the time is over or the thread is interrupted. */
  public List<KeyEvent> await(Duration timeout) {
    double nanos = Timing.seconds(timeout) * 1e9;
    return chip.session
        .supervisor()
        .callEvenAsleep(
            () -> {
              List<KeyEvent> events = changes();
              long start = chip.session.bus().nanos();
              while (events.isEmpty()
                  && chip.session.bus().nanos() - start < nanos
                  && !Thread.currentThread().isInterrupted()) {
                chip.commands.delay(POLL_NANOS);
                events = changes();
              }
              return events;
            });
  }

  private List<KeyEvent> changes() {
    int status = signals.read("reading keys");
    if (Status.ASLEEP.isIn(status) || !Status.KEY_INTERRUPT.isIn(status)) {
      return List.of();
    }
    // Cleared before the keys are read, so that a change meanwhile raises it again.
    signals.writeKeeping(status & ~Status.KEY_INTERRUPT.mask);
    Commands commands = chip.commands;
    int first = commands.read(Register.KSCR2.number, 1);
    for (int i = 0; i < MOST_KEYS; i++) {
      commands.read(KSDR0 + i, 1);
    }
    if (Status.KEY_INTERRUPT.isIn(commands.status())) {
      return List.of(); // the registers may be from both sides of a change; the next poll has it
    }
    SortedSet<Integer> now = new TreeSet<>();
    for (int i = 1; i <= (commands.reply(first) & MOST_KEYS); i++) {
      int code = commands.reply(first + i);
      if ((code & NO_KEY) == 0) {
        now.add(code & ~LONG);
        if ((code & LONG) != 0 || down.contains(code | LONG)) {
          now.add(code | LONG);
        }
      }
    }
    return eventsUpTo(now);
  }

  private List<KeyEvent> eventsUpTo(SortedSet<Integer> now) {
    List<KeyEvent> events = new ArrayList<>();
    for (int key : down.headSet(LONG)) {
      if (!now.contains(key)) {
        events.add(new KeyEvent(KeyEvent.Kind.RELEASED, key));
      }
    }
    for (int code : now) {
      if (!down.contains(code)) {
        events.add(
            new KeyEvent(code < LONG ? KeyEvent.Kind.PRESSED : KeyEvent.Kind.HELD, code & ~LONG));
      }
    }
    down = now;
    return List.copyOf(events);
  }

  private static InputException outside(String what, double least, double most) {
    return new InputException(
        String.format(
            Locale.ROOT, "%s lasts %.3f to %.3f ms on this clock", what, least * 1e3, most * 1e3));
  }
}
