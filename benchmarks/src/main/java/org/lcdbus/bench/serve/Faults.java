package org.lcdbus.bench.serve;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.DeviceException;
import org.lcdbus.player.SharedDisplay;
import org.lcdbus.sim.Simulator;

/** Starts one fault after another between requests, and ends each a little later. */
final class Faults {
  /** The USB bytes within which a fault strikes, which are those of a few frames. */
  private static final int REACH = 20_000;

  /** A fault, and whether docs/reference/faults.md says that a call without verify may miss it. */
  private enum Kind {
    UNPLUGGED("unplugged@%d", false),
    UNPOWERED("unpowered@%d", false),
    SHORT_WRITE("short-write@%d", false),
    TIMEOUT("timeout@%d", false),
    STALE_REPLY("stale-reply@%d", true),
    LOST_USB_BYTE("lost-usb-byte@%d", true),
    LOST_BYTE("lost-byte@%d", true),
    // These strike between requests, since nothing could see one after a call's last read.
    RESET("reset", true),
    BROWNOUT("brownout", true);

    final String form;
    final boolean mayGoUnseen;

    Kind(String form, boolean mayGoUnseen) {
      this.form = form;
      this.mayGoUnseen = mayGoUnseen;
    }
  }

  private final SharedDisplay display;
  private final Simulator simulator;
  private final Random random = new Random(1);
  private final Map<String, Integer> injected = new TreeMap<>();
  private volatile boolean suspect;
  private final AtomicLong phase = new AtomicLong();
  private volatile String latest = "none";

  Faults(SharedDisplay display, Simulator simulator) {
    this.display = display;
    this.simulator = simulator;
  }

  /** Starts the next fault. */
  void inject() {
    Kind kind = Kind.values()[(int) (phase() / 2 % Kind.values().length)];
    injected.merge(kind.form.replace("@%d", ""), 1, Integer::sum);
    String fault = String.format(kind.form, 1 + random.nextInt(REACH));
    display.meanwhile(
        () -> {
          phase.incrementAndGet();
          latest = fault;
          suspect = kind.mayGoUnseen;
          simulator.inject(fault);
          return fault;
        });
  }

  /**
   * Plugs the device in again. After a fault that may have gone unseen it scrubs the display, as
   * {@code --scrub} would in time. From any other, the server has to recover by itself.
   */
  void mend() {
    display.meanwhile(
        () -> {
          simulator.mend();
          if (suspect) {
            scrub();
          }
          suspect = false;
          phase.incrementAndGet();
          return phase;
        });
  }

  /** Tells whether a fault that may go unseen has been started, and not yet been scrubbed away. */
  boolean isSuspect() {
    return suspect;
  }

  /** Returns a number that rises when a fault starts or ends, and is odd while there is one. */
  long phase() {
    return phase.get();
  }

  String latest() {
    return latest;
  }

  Map<String, Integer> injected() {
    return injected;
  }

  private void scrub() {
    try {
      display.call(Faults::refresh);
    } catch (DeviceException struckEarlier) {
      display.call(Faults::refresh);
    }
  }

  private static boolean refresh(TextDisplay lcd) {
    lcd.refresh();
    return true;
  }
}
