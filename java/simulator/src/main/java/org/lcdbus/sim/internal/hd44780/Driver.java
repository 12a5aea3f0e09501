package org.lcdbus.sim.internal.hd44780;

/**
 * What one chip puts on its outputs. A line is eight commons, and a position is five segments,
 * counted from 0 along the chip and its extension drivers.
 */
final class Driver {
  static final int LINE_COMMONS = 8;

  private static final int ALL_DOTS = 0x1F;
  private static final int FIRST_ROM_CODE = 0x10;
  private static final int USER_DEFINED = 0xE000;

  private final Registers registers;
  private final Memory memory;
  private final long blink;
  private final Rom rom;

  Driver(Hd44780Chip chip, Rom rom) {
    this.rom = rom;
    this.registers = chip.registers;
    this.memory = registers.memory;
    this.blink = chip.timings.blink();
  }

  boolean isOn() {
    return registers.displayOn;
  }

  /** Returns the dot rows that the chip scans for a line of text. */
  int lineCommons() {
    return memory.lines() > 1 ? LINE_COMMONS : registers.commons();
  }

  /** Returns the five dots of a position on one common, with the leftmost in bit 4. */
  int dots(int common, int position, long time) {
    if (!isOn() || common >= registers.commons()) {
      return 0;
    }
    int height = lineCommons();
    int cell = cell(common / height, position);
    int row = common % height;
    boolean underline = registers.cursorOn && row == height - 1;
    boolean block = registers.blinkOn && time / blink % 2 == 1;
    if (cell == memory.cursor() && (underline || block)) {
      return ALL_DOTS;
    }
    int code = memory.code(cell);
    if (code >= FIRST_ROM_CODE) {
      return rom.row(code, row);
    }
    // Bit 3 of the code has no effect, and in the tall font neither has bit 0.
    return memory.pattern((code & (registers.isTall() ? 6 : 7)) * 8 + row) & ALL_DOTS;
  }

  /** Returns the character at a position. */
  int character(int line, int position) {
    if (!isOn() || line >= memory.lines()) {
      return ' ';
    }
    int code = memory.code(cell(line, position));
    return code < FIRST_ROM_CODE ? USER_DEFINED + code : rom.character(code);
  }

  private int cell(int line, int position) {
    int length = memory.lineBytes();
    return line * length + (position + registers.shift) % length;
  }
}
