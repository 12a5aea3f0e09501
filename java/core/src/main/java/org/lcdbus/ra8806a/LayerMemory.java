package org.lcdbus.ra8806a;

import java.util.Optional;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.internal.engine.BusCosts;
import org.lcdbus.display.internal.engine.Shadow;
import org.lcdbus.display.internal.gate.Gating;
import org.lcdbus.display.internal.plan.Costs;

/** A picture of the panel's size in one DDRAM, or in an extension mode across both. */
final class LayerMemory implements Shadow.Memory {

  private final Chip chip;
  private final RamMap map;
  private final int home;
  private final int last;
  private final Part part;

  /** The top left byte is in the DDRAM {@code home}. */
  LayerMemory(Chip chip, int home) {
    this.chip = chip;
    this.map = chip.map;
    this.home = home;
    this.part = new Part(map);
    this.last = map.isExtended() ? RamMap.DDRAM2 : home;
  }

  /** Returns the DDRAM that holds a pixel. */
  int ram(int x, int y) {
    return map.ram(home, x / 8, y);
  }

  /** Whatever part of a span lies in one DDRAM is in one piece there, so each is addressed once. */
  @Override
  public void span(byte[] bytes, int offset, int length) {
    int piece = map.isWide() ? map.ramStride() : map.ramStride() * map.ramLines();
    for (int ram = home; ram <= last; ram++) {
      int sent = 0;
      for (int at = offset, end; at < offset + length; at = end) {
        end = Math.min(offset + length, (at / piece + 1) * piece);
        int column = at % map.stride();
        int line = at / map.stride();
        if (map.ram(home, column, line) == ram) {
          if (sent == 0) {
            begin(ram, column, line);
          }
          chip.commands.data(bytes, at, end - at);
          sent += end - at;
        }
      }
      if (sent > 0) {
        chip.ddram.cursor.afterBytes(sent);
      }
    }
  }

  /** It may flush, but does not commit. */
  @Override
  public void fill(byte[] picture, int x, int y, int width, int height) {
    for (int ram = home; ram <= last; ram++) {
      if (!part.clip(ram, x, y, width, height)) {
        continue;
      }
      if (chip.ddram.mayFill() && part.isWindow()) {
        chip.ddram.fill(ram, part, picture[y * map.stride() + x] & 0xFF);
      } else {
        writePart(ram, picture);
      }
    }
  }

  /** Has the chip fill a window that is plain in a packed picture of the panel's size. */
  void fill(Window window, byte[] picture) {
    fill(picture, window.firstByte(), window.y(), window.bytesAcross(), window.height());
  }

  @Override
  public void block(byte[] picture, int x, int y, int width, int height) {
    for (int ram = home; ram <= last; ram++) {
      if (part.clip(ram, x, y, width, height)) {
        writePart(ram, picture);
      }
    }
  }

  private void writePart(int ram, byte[] picture) {
    part.widenToLegalEdge();
    chip.ddram.beginBlock(ram, part);
    for (int line = part.line; line < part.line + part.lines; line++) {
      chip.commands.data(picture, line * map.stride() + part.column, part.bytes);
    }
    chip.ddram.cursor.afterBytes(part.bytes * part.lines);
  }

  /** Queues a window of a packed picture of the panel's size. */
  void write(Window window, byte[] picture) {
    block(picture, window.firstByte(), window.y(), window.bytesAcross(), window.height());
  }

  /** Queues bytes from the top left of the first DDRAM on. */
  void writeStart(byte[] bytes) {
    begin(home, 0, 0);
    chip.commands.data(bytes, 0, bytes.length);
  }

  private void begin(int ram, int column, int line) {
    chip.ddram.useGraphics(ram);
    chip.ddram.moveTo(column, line);
    chip.ddram.beginWrite();
  }

  /** Returns a window of a packed picture of the panel's size. */
  byte[] cut(byte[] picture, Window window) {
    int across = window.bytesAcross();
    byte[] bytes = new byte[across * window.height()];
    for (int line = 0; line < window.height(); line++) {
      System.arraycopy(picture, offset(window, line), bytes, line * across, across);
    }
    return bytes;
  }

  /** Puts a window's bytes into a packed picture of the panel's size. */
  void paste(byte[] bytes, Window window, byte[] picture) {
    int across = window.bytesAcross();
    for (int line = 0; line < window.height(); line++) {
      System.arraycopy(bytes, line * across, picture, offset(window, line), across);
    }
  }

  /** Returns where a line of a window begins in a packed picture of the panel's size. */
  int offset(Window window, int line) {
    return (window.y() + line) * map.stride() + window.firstByte();
  }

  /** A column is a window one byte wide. Across both DDRAMs, all is done twice. */
  @Override
  public Costs costs() {
    Optional<Costs> gated = chip.session.gating().map(Gating::costs);
    if (gated.isPresent() && chip.session.policy() == WritePolicy.GATED) {
      return gated.get().withBlocks(Costs.NEVER, gated.get().span(), 0);
    }
    BusCosts bus = chip.session.costs();
    int cycle = chip.timing.cycle();
    Costs costs =
        Costs.of(bus.stream(cycle), registers(2)) // CURX and CURY
            .withBlocks(Costs.NEVER, registers(4), registers(2)); // AWLR and AWRR, and back
    // The window and back, the cursor, PNTR, FNCR, NO_FLICKER off and on, and a status read.
    return chip.ddram.mayFill()
        ? costs.withFill(
            registers(15) + (last - home + 1) * (bus.turnRound() + chip.ddram.fillStartNanos()),
            cycle)
        : costs;
  }

  /** Returns the cost of setting some registers and selecting MWCR. RS changes at every byte. */
  private int registers(int count) {
    int bytes = 2 * (count + last - home) + 1;
    return (last - home + 1)
        * chip.session.costs().interruption(bytes, chip.timing.cycle(), bytes + 1);
  }

  @Override
  public void commit() {
    chip.ddram.openWindow();
    chip.ddram.commit();
  }

  @Override
  public void read(byte[] bytes) {
    for (int ram = home; ram <= last; ram++) {
      paste(chip.ddram.read(ram, map.ramStride() * map.ramLines()), map.partOf(ram), bytes);
    }
  }

  @Override
  public int address(int offset) {
    return map.address(home, offset % map.stride(), offset / map.stride());
  }
}
