package org.lcdbus.sim.internal.ra8806a;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.Optional;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.Beam;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Panel;
import org.lcdbus.sim.internal.bus.RamFaults;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.bus.Variant;

/** A module with an RA8806A: its glass, its keys and its PWM output. */
public final class Ra8806aPanel implements Panel {
  private static final byte[] GREYS = {(byte) 0xFF, (byte) 0xAA, 0x55, 0x00};
  private static final double PWM_STEPS = 256;

  private final ModuleSpec module;
  private final Core core;
  private final Registers registers;
  private final Chip chip;
  private final boolean reversedBits;

  public Ra8806aPanel(ModuleSpec module, Surroundings around) {
    this.module = module;
    this.core = new Core(module, around);
    this.registers = core.registers;
    this.chip = new Ra8806aChip(module, core, around);
    this.reversedBits = module.hasReversedDriverBits() || around.has(Variant.REVERSED_DRIVER_BITS);
  }

  @Override
  public List<Chip> chips() {
    return List.of(chip);
  }

  @Override
  public void advance(long time) {
    core.advance(time);
  }

  @Override
  public Optional<Beam> beam() {
    return Optional.of(core.scan);
  }

  @Override
  public void applyFaults(RamFaults faults) {
    core.memory.applyFaults(faults);
  }

  @Override
  public byte[] ram() {
    return core.memory.copy();
  }

  /** In grey mode the two darker levels count as set. */
  @Override
  public Frame glass(long time) {
    Picture picture = new Picture(core, reversedBits, time);
    Frame glass = new Frame(module.width(), module.height());
    for (int y = 0; y < glass.height(); y++) {
      for (int x = 0; x < glass.width(); x++) {
        glass.set(x, y, picture.level(x, y) > Picture.DARK / 2);
      }
    }
    return glass;
  }

  @Override
  public BufferedImage image(long time) {
    if (registers.mode() != Mode.GREY) {
      return glass(time).toImage();
    }
    Picture picture = new Picture(core, reversedBits, time);
    IndexColorModel palette = new IndexColorModel(2, GREYS.length, GREYS, GREYS, GREYS);
    BufferedImage image =
        new BufferedImage(module.width(), module.height(), BufferedImage.TYPE_BYTE_BINARY, palette);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.getRaster().setSample(x, y, 0, picture.level(x, y));
      }
    }
    return image;
  }

  @Override
  public List<String> text() {
    if (!registers.is(Field.ZDOFF) || core.power.isAsleep() || registers.mode() == Mode.GREY) {
      return List.of();
    }
    return Transcript.of(registers, core.memory, module.width(), module.height());
  }

  /** Presses or releases a key of table 6-10. */
  public void setKey(int key, boolean down, long time) {
    core.setKey(key, down, time);
  }

  /** Returns the share of the time for which PWM_OUT is high (6-8). */
  public double pwmDuty() {
    return pwmRuns()
        ? (registers.get(Register.PDCR) + 1) / PWM_STEPS
        : registers.get(Field.PWM_DIS_LEV);
  }

  /** Returns the rate of PWM_OUT's counter, or 0 if it is stopped. */
  public double pwmHertz() {
    return pwmRuns()
        ? module.oscillatorHertz() / PWM_STEPS / (1 << registers.get(Field.PCLK_R))
        : 0;
  }

  private boolean pwmRuns() {
    return registers.is(Field.PWM_EN) && !core.power.isAsleep();
  }
}
