package org.lcdbus.display.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdbus.check.Mismatch;

/**
 * Looks for dead address lines, which a read-back of the glyphs shows only within the glyphs.
 *
 * <p>It changes one cell and changes it back, and watches the cell's partners: the cells whose
 * address differs in one line. A partner that follows both changes is the same cell. Partners in
 * use are only read, so the picture, the text and what an earlier program left all stay.
 */
final class AliasCheck {
  private static final int LINES = 16;
  private static final int FLIPPED_BITS = 0xA5;

  private final ScreenRam ram;
  private final int cell;

  /** The partners that the engine counts on. */
  private final int[] used;

  /** The partners beyond the RAM that was found, but within the RAM that the module should have. */
  private final int[] missing;

  /** A bit for each line whose missing partner has indeed no byte of its own. */
  private int absent;

  private Optional<Mismatch> deadLine = Optional.empty();
  private Optional<Mismatch> badCell = Optional.empty();

  /**
   * What a check found.
   *
   * @param badCell a scratch cell that did not keep a byte, and so told nothing of the lines
   */
  record Result(Optional<Mismatch> deadLine, Optional<Mismatch> badCell) {}

  private AliasCheck(ScreenRam ram, int cell) {
    this.ram = ram;
    this.cell = cell;
    this.used = partners().filter(ram::isInUse).toArray();
    this.missing =
        partners().filter(at -> !ram.isInUse(at) && (at ^ cell) < ram.describedBytes()).toArray();
  }

  /** Stops at the first fault. */
  static Result run(List<ScreenRam> memories) {
    for (ScreenRam ram : memories) {
      for (int cell : ram.scratchCells()) {
        AliasCheck check = new AliasCheck(ram, cell);
        check.run();
        if (check.deadLine.isPresent() || check.badCell.isPresent()) {
          return new Result(check.deadLine, check.badCell);
        }
      }
    }
    return new Result(Optional.empty(), Optional.empty());
  }

  private void run() {
    byte[] before = ram.read(cell, cell); // twice, or a read that went astray would spoil the cell
    byte saved = before[0];
    if (!holds(saved, before[1])) {
      return;
    }
    byte mark = (byte) (saved ^ FLIPPED_BITS);
    int[] alike = change(mark, saved, used);
    int[] following = change(saved, mark, alike);
    if (badCell.isEmpty()) {
      judge(lineBits(Arrays.stream(following)), mark, saved);
    }
  }

  /**
   * Gives the cell a value, and returns the partners that fail to stay apart from it. A missing
   * partner is given the other value and must keep it, since a floating bus follows nothing.
   */
  private int[] change(byte value, byte other, int[] watched) {
    Arrays.stream(missing).forEach(at -> ram.write(at, other));
    ram.write(cell, value);
    int[] addresses =
        IntStream.concat(
                IntStream.of(cell),
                IntStream.concat(Arrays.stream(watched), Arrays.stream(missing)))
            .toArray();
    byte[] found = ram.read(addresses);
    holds(value, found[0]);
    IntStream.range(1 + watched.length, found.length)
        .filter(i -> Integer.bitCount((found[i] ^ other) & 0xFF) > 1) // one bit is just a bad cell
        .forEach(i -> absent |= addresses[i] ^ cell);
    return IntStream.rangeClosed(1, watched.length)
        .filter(i -> found[i] == value)
        .map(i -> addresses[i])
        .toArray();
  }

  /**
   * A RAM chip whose highest lines do nothing is just a smaller chip, which may be large enough.
   */
  private void judge(int aliased, byte mark, byte saved) {
    int chipLines = Math.max(ram.describedBytes() - 1, 0);
    int idle = aliased | absent;
    int size = Math.max(2 * Integer.highestOneBit(chipLines & ~idle), 1);
    int dead = idle & (size - 1 | ~chipLines);
    if (dead != 0) {
      report(dead, mark, saved, "");
    } else if (aliased != 0 && !ram.fitsIn(size)) {
      report(size, mark, saved, ", or the RAM has only " + size + " bytes, which is too little");
    }
  }

  private void report(int lines, byte mark, byte saved, String alternative) {
    int line = Integer.numberOfTrailingZeros(lines);
    deadLine =
        Optional.of(
            new Mismatch(
                ram.reported(cell ^ 1 << line),
                mark & 0xFF,
                saved & 0xFF,
                Integer.bitCount(lines),
                Diagnosis.deadLine(line, ram.name()) + alternative));
  }

  private boolean holds(byte expected, byte found) {
    if (expected != found && badCell.isEmpty()) {
      badCell =
          Optional.of(
              new Mismatch(
                  ram.reported(cell),
                  expected & 0xFF,
                  found & 0xFF,
                  1,
                  "that cell of "
                      + ram.name()
                      + " did not keep a test byte; suspect the RAM or the timing, and run"
                      + " selftest"));
    }
    return expected == found;
  }

  private IntStream partners() {
    return IntStream.range(0, LINES).map(line -> cell ^ 1 << line);
  }

  private int lineBits(IntStream partners) {
    return partners.map(at -> at ^ cell).sum();
  }
}
