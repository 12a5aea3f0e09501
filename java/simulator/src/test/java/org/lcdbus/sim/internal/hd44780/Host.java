package org.lcdbus.sim.internal.hd44780;

import java.util.List;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Healthy;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Violations;

/** Hands a model whole strobes, each at an exact time. */
final class Host {
  /** Longer than any instruction or gap. */
  static final long AMPLE = 5_000_000;

  final Hd44780Panel panel;
  private final Violations violations = new Violations();
  private final Chip chip;
  private long now;

  Host(ModuleSpec module, int seed) {
    this.panel = new Hd44780Panel(module, Healthy.unless(() -> false, seed, violations));
    this.chip = panel.chips().get(0);
  }

  static Host ready(String module, int functionSet) {
    return ready(ModuleSpec.of(module), functionSet);
  }

  /** Returns a host whose chip is on 8 bits, cleared and on, with no cursor. */
  static Host ready(ModuleSpec module, int functionSet) {
    return new Host(module, 0).pause(40_000_000).send(0x30, 0x30, 0x30, functionSet, 0x0C, 1, 6);
  }

  Host pause(long nanos) {
    now += Ticks.ofNanos(nanos);
    return this;
  }

  /** Ends a write strobe now. */
  Host strobe(boolean rs, int pins) {
    chip.write(rs, pins, now);
    return this;
  }

  /** Samples and ends a read strobe now. */
  int read(boolean rs) {
    int value = chip.output(rs, now);
    chip.endRead(rs, now);
    return value;
  }

  int readData() {
    int value = read(true);
    pause(AMPLE);
    return value;
  }

  Host send(int... instructions) {
    for (int instruction : instructions) {
      strobe(false, instruction).pause(AMPLE);
    }
    return this;
  }

  Host data(int... bytes) {
    for (int value : bytes) {
      strobe(true, value).pause(AMPLE);
    }
    return this;
  }

  Host print(String ascii) {
    return data(ascii.chars().toArray());
  }

  long nanosToNextChange() {
    return Ticks.toNanos(chip.nextChange(now) - now);
  }

  Frame glass() {
    return panel.glass(now);
  }

  List<String> text() {
    return panel.text();
  }

  List<String> violations() {
    return violations.first();
  }
}
