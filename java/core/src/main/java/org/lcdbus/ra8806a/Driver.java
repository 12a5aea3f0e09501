package org.lcdbus.ra8806a;

import java.util.Locale;
import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.internal.engine.Diagnosis;
import org.lcdbus.display.internal.engine.Engine;
import org.lcdbus.display.internal.engine.GlyphMemory;
import org.lcdbus.display.internal.engine.ReadBack;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.TextScreen;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Signal;

/** The RA8806A as its supervisor sees it. */
final class Driver implements Engine {
  /** A frame rate further than this below the module's is worth a notice. */
  private static final double NEAR_ENOUGH = 0.97;

  private static final int PWR = 0x80; // WLCR

  final Chip chip;
  final Content content;
  private final Session session;
  private final Registers registers;
  private final Commands commands;
  private final boolean keep;
  private boolean readsAllRegisters;

  Driver(Connection connection) {
    chip = new Chip(connection);
    content = new Content(chip);
    session = chip.session;
    registers = chip.registers;
    commands = chip.commands;
    keep = connection.keep();
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public void initialise() {
    if (keep) {
      registers.note(Field.ZDOFF, 1);
      registers.sendAll();
    } else {
      chip.initialise();
    }
  }

  @Override
  public Optional<String> probe() {
    if (keep) {
      return registers.patternDifference();
    }
    byte[] pattern = ReadBack.probePattern();
    content.pictureLayer.memory.writeStart(pattern);
    int stride = chip.map.ramStride();
    return Diagnosis.ofProbe(
        pattern,
        chip.ddram.read(RamMap.DDRAM1, pattern.length),
        at -> chip.map.address(RamMap.DDRAM1, at % stride, at / stride));
  }

  @Override
  public void start() {
    noteScan(session.connection().module());
    if (commands.isFourBit() && !chip.isReadable() && !session.bus().pins().has(Signal.RES)) {
      session.notice(
          "with neither /RES nor reads, a 4-bit RA8806A cannot be brought into step; if the glass"
              + " is wrong, switch the module off and on");
    }
    chip.ddram.startChecks(session.checks(), !keep);
    if (keep) {
      chip.ddram.cursor.mayWrapLate = session.checks().isActive(); // a trial would have to write
    } else if (session.checks().isActive()) {
      content.renderer().tryWrap();
    }
    readsAllRegisters =
        session.checks().isActive()
            && session
                .checks()
                .passes(
                    () -> {
                      registers.sendAll();
                      registers.checkAll();
                      commands.flush();
                    });
    if (keep) {
      content.renderer().keepAll();
    } else {
      content.clear();
    }
    chip.startPolicy(this::restore);
    registers.set(Field.ZDOFF, true);
  }

  private void noteScan(ModuleSpec module) {
    double rate = chip.scan.frameRateHertz();
    if (module.xckDivider().isPresent()) {
      chip.scan.surprise(module).ifPresent(session::notice);
    } else if (rate < NEAR_ENOUGH * module.frameRateHertz()) {
      session.notice(
          String.format(
              Locale.ROOT,
              "the RA8806A's clock scans %s at only %.0f Hz of the %d asked for; it may flicker",
              module,
              rate,
              module.frameRateHertz()));
    }
  }

  @Override
  public long resetNanos() {
    return 0; // the software reset begins with a longer wait of its own
  }

  @Override
  public void restore() {
    chip.ddram.cursor.forget();
    chip.setUp(false);
    content.rewrite();
    chip.ddram.commit();
  }

  @Override
  public void refresh() {
    registers.checkNoReset();
    registers.sendAgain(chip.isReadable());
    content.rewrite();
    chip.ddram.commit();
  }

  @Override
  public void commit() {
    commands.flush();
  }

  @Override
  public void relight() {
    if (chip.takeMayBeDark()) {
      restore(); // on four bits, even one register needs the chip in step
    }
  }

  @Override
  public Optional<String> glyphDifference() {
    return content.glyphDifference();
  }

  @Override
  public Optional<String> textDifference() {
    return content.textDifference();
  }

  @Override
  public Optional<String> pictureDifference() {
    return content.pictureDifference();
  }

  @Override
  public void confirmSettings() {
    if (readsAllRegisters) {
      registers.checkAll();
    } else {
      registers.checkNoReset();
      registers.sendAgain(true);
    }
    registers.checkNoReset();
  }

  @Override
  public GlyphMemory glyphMemory(CgramImage image) {
    return new GlyphRam(chip, content, image);
  }

  @Override
  public TextScreen text() {
    return content.text();
  }

  @Override
  public void clear() {
    content.clear();
  }

  @Override
  public void setOn(boolean on) {
    registers.set(Field.ZDOFF, on);
  }

  /** Section 6-6-4. A waking chip may take only PWR from the write that wakes it. */
  @Override
  public void setAsleep(boolean asleep) {
    if (asleep && chip.isReadable() && !hasWoken()) {
      return;
    }
    int wlcr = registers.get(Register.WLCR);
    if (!asleep || !chip.isReadable()) {
      commands.write(Register.WLCR.number, wlcr);
      commands.delay(chip.timing.waking());
    }
    commands.write(Register.WLCR.number, wlcr | (asleep ? PWR : 0));
    if (!asleep) {
      registers.checkNoReset();
    }
    commands.flush();
  }

  /** A key can wake the chip. */
  @Override
  public boolean hasWoken() {
    return chip.isReadable() && !Status.ASLEEP.isIn(commands.status());
  }
}
