package org.lcdbus.ra8806a;

import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcdbus.display.internal.engine.ReadBackChecks;
import org.lcdbus.display.internal.gate.Gating;

/**
 * Writes, reads and fills the display memory (section 6-3). Positions are the panel's, in bytes
 * across and lines down; which DDRAM they mean is chosen first.
 */
final class Ddram {
  private static final int MWCR = 0xB0;
  private static final int MRCR = 0xB1;
  private static final int MCLR = 0x08; // FNCR

  /** What a fill is allowed beyond its bytes, which also lets the busy flag rise (table 6-16). */
  private static final int FILL_START_CLOCKS = 16;

  /** A smaller fill is too short to measure the time for a byte. */
  private static final int LEAST_TIMED_FILL_BYTES = 256;

  final MemoryCursor cursor;
  private final Commands commands;
  private final Registers registers;
  private final BusyFlag busy;
  private final Timing timing;
  private final RamMap map;
  private final SnowGuard snowGuard;
  private boolean noFlicker;

  /** Whether this chip needs LINEAR around its CGRAM, as one driver for a real panel has it. */
  boolean linearCgram;

  /** The sheet does not say where a fill leaves the cursor, so opening tries it. */
  private boolean checksFills;

  /** The DISPMD that the next commit sets, or -1. */
  private int nextMode = -1;

  private @Nullable Runnable parkCursor;

  /** The sheet does not time a fill. This guess grows to what the polls find. */
  private double fillNanosPerByte;

  Ddram(
      Commands commands,
      Registers registers,
      BusyFlag busy,
      Timing timing,
      RamMap map,
      SnowGuard snowGuard) {
    this.cursor = new MemoryCursor(commands, registers);
    this.snowGuard = snowGuard;
    this.commands = commands;
    this.registers = registers;
    this.busy = busy;
    this.timing = timing;
    this.map = map;
    this.fillNanosPerByte = timing.cycle();
  }

  /** The mode is in force only while bytes are written: text and fills need it off (6-14). */
  void setNoFlicker(boolean on) {
    noFlicker = on;
    useGraphics(RamMap.DDRAM1);
  }

  /** Has the next commit change what the glass shows, after the writes. */
  void showAtCommit(int displayMode) {
    nextMode = displayMode;
  }

  /** A fill's end can only be read, and it runs whatever the scan is doing, which shows as snow. */
  boolean mayFill() {
    return busy.isReadable() && snowGuard.gating() == null && !noFlicker;
  }

  /** The visible cursor is the memory cursor, so it has to be put back after each access. */
  void setParking(@Nullable Runnable parkCursor) {
    this.parkCursor = parkCursor;
  }

  /** Selects the whole of a DDRAM for bytes of pixels. */
  void useGraphics(int ram) {
    plainBytes(ram, noFlicker);
    openWindow();
  }

  /** Makes the active window the whole DDRAM. */
  void openWindow() {
    window(0, 0, map.ramStride(), map.ramLines());
  }

  int fillStartNanos() {
    return (int) timing.clocks(FILL_START_CLOCKS);
  }

  /** Selects a window of a DDRAM for character codes. */
  void useText(int ram, Window window, TextStyle style) {
    registers.set(Field.NO_FLICKER, false);
    registers.set(Field.TEXT_MD, true);
    registers.set(Field.MW_MD, ram);
    style.applyTo(registers);
    window(window);
  }

  void moveTo(int column, int line) {
    cursor.moveTo(column % map.ramStride(), line % map.ramLines());
  }

  /** Makes the data that follows go to memory (section 6-1-3). */
  void beginWrite() {
    Gating gating = snowGuard.forWrites();
    commands.select(MWCR);
    commands.gateBy(gating);
  }

  /** Follows {@link #beginWrite}, before the bytes of a character that takes so long to draw. */
  void beginCharacter(int bytes, long nanos) {
    boolean lit = registers.isLit();
    Gating gating = snowGuard.forWork(bytes, nanos);
    if (gating != null) {
      gating.beginBurst(bytes, nanos);
    } else if (lit && !registers.isLit()) {
      beginWrite();
    }
  }

  /** Selects a rectangle at the top left of a DDRAM, or the CGRAM, and goes to its first byte. */
  void useCorner(int ram, int bytes, int lines) {
    plainBytes(ram, noFlicker && ram != RamMap.CGRAM);
    window(0, 0, bytes, lines);
    moveTo(0, 0);
  }

  /** Reads from the top left of a DDRAM, and flushes. */
  byte[] read(int ram, int length) {
    useGraphics(ram);
    moveTo(0, 0);
    return readOn(length);
  }

  /** Reads from the cursor on, and flushes. MRCR fetches ahead, so no dummy read is needed. */
  byte[] readOn(int length) {
    int first = queueRead(length);
    return replies(length, i -> first + i);
  }

  /** Reads one byte after each of some moves of the cursor, and flushes. */
  byte[] readEach(int count, IntConsumer move) {
    int[] replies = new int[count];
    for (int i = 0; i < count; i++) {
      move.accept(i);
      replies[i] = queueRead(1);
    }
    return replies(count, i -> replies[i]);
  }

  private int queueRead(int length) {
    Gating gating = snowGuard.forReads();
    return gating == null ? commands.read(MRCR, length) : commands.read(MRCR, length, gating);
  }

  private byte[] replies(int length, IntUnaryOperator index) {
    park();
    snowGuard.relight();
    registers.checkNoReset();
    commands.flush();
    snowGuard.confirmLit();
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) commands.reply(index.applyAsInt(i));
    }
    return bytes;
  }

  /** Makes the data that follows go to a rectangle. Its last line needs no edge to end it. */
  void beginBlock(int ram, Part part) {
    plainBytes(ram, noFlicker);
    window(part.column % map.ramStride(), 0, part.bytes, map.ramLines());
    moveTo(part.column, part.line);
    beginWrite();
  }

  /** Has the chip fill a rectangle, and waits for it. */
  void fill(int ram, Part part, int pattern) {
    int count = part.bytes * part.lines;

    plainBytes(ram, false);
    snowGuard.forFill();
    window(part.column % map.ramStride(), part.line % map.ramLines(), part.bytes, part.lines);
    moveTo(part.column, part.line);
    registers.set(Register.PNTR, pattern);
    commands.write(Register.FNCR.number, registers.get(Register.FNCR) | MCLR);
    long expected = fillStartNanos() + (long) (count * fillNanosPerByte);
    long waited = busy.await(expected);
    if (count >= LEAST_TIMED_FILL_BYTES) {
      fillNanosPerByte += (double) (waited - expected) / count;
    }
    if (checksFills) {
      cursor.afterFill();
    }
  }

  /** Tries each kind of check: on the first DDRAM if it may write there, or else on the cursor. */
  void startChecks(ReadBackChecks checks, boolean mayWrite) {
    checks.start(
        () -> {
          registers.sendAll(); // or a byte that opening lost would pass for the chip's nature
          useGraphics(RamMap.DDRAM1);
          moveTo(map.ramStride() - 1, map.ramLines() - 1);
          if (mayWrite) {
            beginWrite();
            commands.data(0);
          }
          cursor.afterBytes(mayWrite ? 1 : 0);
          registers.checkSteering();
          commit();
        });
    Part corner = new Part(map);
    corner.clip(RamMap.DDRAM1, 0, 0, 2, 2);
    checksFills =
        mayWrite
            && checks.isActive()
            && checks.passes(
                () -> {
                  fill(RamMap.DDRAM1, corner, 0);
                  cursor.afterFill();
                  commit();
                });
  }

  /** Returns once all that was queued is in the memory, and the chip says that it is idle. */
  void commit() {
    cursor.finishCheck();
    park();
    if (nextMode >= 0) {
      registers.set(Field.DISPMD, nextMode);
      nextMode = -1;
    }
    snowGuard.relight();
    if (commands.isUnfinished()) {
      registers.checkNoReset();
      busy.await(0);
    }
    commands.endUpdate();
    snowGuard.confirmLit();
  }

  private void park() {
    if (parkCursor != null) {
      parkCursor.run();
    }
  }

  private void plainBytes(int ram, boolean pauseScan) {
    registers.set(Field.TEXT_MD, false);
    registers.set(Field.LINEAR, linearCgram && ram == RamMap.CGRAM);
    registers.set(Field.NO_FLICKER, pauseScan);
    registers.set(Field.MW_MD, ram);
    // BIT_REV inverts pixels as well as text, and T90DEG turns the cursor's path.
    registers.set(Field.BIT_REV, false);
    registers.set(Field.T90DEG, false);
  }

  private void window(Window window) {
    window(
        window.firstByte() % map.ramStride(),
        window.y() % map.ramLines(),
        window.bytesAcross(),
        window.height());
  }

  /**
   * Section 6-2-2. Its example puts AWLR one byte to the left of the register's own description.
   */
  private void window(int column, int line, int bytes, int lines) {
    registers.setEdges(Register.AWLR, column, Register.AWRR, column + bytes - 1);
    registers.setEdges(Register.AWTR, line, Register.AWBR, line + lines - 1);
  }
}
