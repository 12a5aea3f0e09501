package org.lcdbus.sim.internal.ra8806a;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.BusTiming;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Limit;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Variant;
import org.lcdbus.sim.internal.bus.Violations;

/** The RA8806A as its bus sees it: the four cycles of table 5-1, and the BUSY pin. */
final class Ra8806aChip implements Chip {
  private static final int MBUSY = 0x80;
  private static final int SBUSY = 0x40;
  private static final int SLEEP = 0x20;

  private final Core core;
  private final Timings timings;
  private final Nibbles nibbles;
  private final BooleanSupplier staysBusy;
  private final Violations violations;
  private final boolean showsScan;
  private final int busyPinFlags;

  private @Nullable Register selected;
  private long softReset = Ticks.LONG_AGO;

  /** The leading edge of the first strobe of the byte under way. */
  private long began;

  Ra8806aChip(ModuleSpec module, Core core, Surroundings around) {
    this.core = core;
    this.timings = Timings.of(module);
    this.nibbles = new Nibbles(around.violations());
    this.staysBusy = around.staysBusy();
    this.violations = around.violations();
    this.showsScan = !around.has(Variant.NO_SCAN_FLAG);
    this.busyPinFlags = around.has(Variant.NO_SCAN_ON_BUSY) ? MBUSY : MBUSY | SBUSY;
  }

  @Override
  public BusTiming timing() {
    return timings.bus();
  }

  @Override
  public Limit cycleTime() {
    return timings.cycle();
  }

  @Override
  public void strap(int dataLines) {
    nibbles.strap(dataLines);
  }

  @Override
  public void beginCycle(long time) {
    if (!nibbles.isHalfway()) {
      began = time;
    }
  }

  @Override
  public void write(boolean rs, int pins, long time) {
    core.advance(time);
    if (!nibbles.write(rs, pins, time) || !hasRecovered(time)) {
      return;
    }
    int value = nibbles.value();
    if (core.busy.isWorking(began)) {
      violations.report(time, "MBUSY", String.format("%02Xh was written while busy", value));
    } else if (core.power.isAsleep()) {
      writeAsleep(rs, value, time);
    } else if (rs) {
      select(value, time);
    } else {
      writeData(value, time);
    }
  }

  @Override
  public int output(boolean rs, long time) {
    core.advance(time);
    return nibbles.output(rs ? status(time) : data(time));
  }

  @Override
  public void endRead(boolean rs, long time) {
    core.advance(time);
    if (!nibbles.read(rs, time) || !hasRecovered(time) || rs) {
      return;
    }
    if (core.power.isAsleep()) {
      violations.report(time, "SLEEP", "only the status can be read until the chip is awake");
    } else if (selected == null || selected == Register.MWCR) {
      violations.report(time, "RS", "data was read with no readable register selected");
    } else if (selected == Register.MRCR) {
      core.port.prefetch(time);
    }
  }

  @Override
  public long nextChange(long time) {
    return core.nextChange(time);
  }

  @Override
  public void reset(long time) {
    core.reset(time);
    nibbles.reset();
    selected = null;
  }

  @Override
  public boolean hasBusyPin() {
    return true;
  }

  /** The sheet has the pin active for either kind of busy (6-7-2). */
  @Override
  public boolean busyPin(long time) {
    core.advance(time);
    return ((status(time) & busyPinFlags) != 0) == core.registers.is(Field.BUSY_LEV);
  }

  private int status(long time) {
    return (core.busy.shows(time) || staysBusy.getAsBoolean() ? MBUSY : 0)
        | (showsScan && core.scan.isReading(time) ? SBUSY : 0)
        | (core.power.isAsleep() ? SLEEP : 0)
        | (core.registers.get(Register.INTR) & Core.STATUS_BITS);
  }

  private int data(long time) {
    if (selected == null || core.power.isAsleep()) {
      return 0xFF;
    }
    return selected == Register.MRCR ? core.port.prefetched() : core.read(selected, time);
  }

  private boolean hasRecovered(long time) {
    // A cycle that the link began by itself has no leading edge of its own.
    return began < softReset
        || violations.check(time, timings.softReset(), "the wait after reset", began - softReset);
  }

  private void select(int number, long time) {
    if (core.text.abandonCode()) {
      violations.report(time, "MWCR", "a command came between the two bytes of a character");
    }
    selected = Register.of(number);
    if (selected == null) {
      violations.report(time, "RS", String.format("%02Xh is not a register", number));
    } else if (selected == Register.MRCR) {
      core.port.prefetch(time);
    }
  }

  private void writeData(int value, long time) {
    if (selected == null) {
      violations.report(time, "RS", "data was written with no register selected");
    } else if (selected == Register.MWCR) {
      core.port.write(value, time);
    } else if (selected == Register.WLCR && Field.SRST.in(value) != 0) {
      core.reset(time);
      softReset = time;
    } else {
      core.write(selected, value, time);
    }
  }

  /** Nothing but PWR can be written, so the rest of WLCR stays as it was (6-6-4). */
  private void writeAsleep(boolean rs, int value, long time) {
    if (rs) {
      selected = value == Register.WLCR.number ? Register.WLCR : null;
    }
    if (selected == null) {
      violations.report(time, "SLEEP", "only WLCR can be written until the chip is awake");
    } else if (!rs && Field.PWR.in(value) == 0) {
      core.power.wake(time);
    }
  }
}
