package org.lcdbus.ra8806a;

/**
 * Places the cursor, and reads it back after a run, which a lost byte leaves short or astray. Runs
 * are checked while the update's quota lasts, and its last one always is.
 */
final class MemoryCursor {
  private static final int CURX = 0x60;
  private static final int CURY = 0x70;
  private static final int UNCHECKED = -1;

  private final Commands commands;
  private final Registers registers;
  private int column;
  private int line;

  /**
   * Whether CURX is unknown after text that reaches a window's edge. Section 5-2 has the cursor
   * leave the corner only at "the next write".
   */
  boolean mayWrapLate;

  // What has yet to be read back.
  private int dueColumn = UNCHECKED;
  private int dueLine = UNCHECKED;

  MemoryCursor(Commands commands, Registers registers) {
    this.commands = commands;
    this.registers = registers;
  }

  void moveTo(int column, int line) {
    this.column = column;
    this.line = line;
    forget();
    commands.write(CURX, column);
    commands.write(CURY, line);
  }

  /** Checks CURY after a move, for a run whose own check covers only CURX. */
  void checkLine() {
    if (commands.tryReserveCheck()) {
      commands.check(CURY, line);
    }
  }

  /** Checks the cursor after bytes of pixels, which wrap round the active window. */
  void afterBytes(int count) {
    int left = registers.get(Register.AWLR);
    int width = registers.get(Register.AWRR) + 1 - left;
    int steps = column - left + count;
    check(left + steps % width, lineBelow(steps / width));
  }

  /** Checks CURY after whole lines in grey, where the sheet does not say what CURX counts. */
  void afterLines(int count) {
    check(UNCHECKED, lineBelow(count));
  }

  /** Checks CURX after plain characters in one row of the whole window. */
  void afterCells(int count) {
    int end = (column + count) % (registers.get(Register.AWRR) + 1);
    check(end == 0 && mayWrapLate ? UNCHECKED : end, UNCHECKED);
  }

  /** Checks the cursor after a fill. */
  void afterFill() {
    check(registers.get(Register.AWRR), registers.get(Register.AWBR));
  }

  /** Reads back what the quota did not cover of the last run. */
  void finishCheck() {
    if (dueColumn != UNCHECKED) {
      commands.check(CURX, dueColumn);
    }
    if (dueLine != UNCHECKED) {
      commands.check(CURY, dueLine);
    }
    forget();
  }

  void forget() {
    dueColumn = UNCHECKED;
    dueLine = UNCHECKED;
  }

  private int lineBelow(int lines) {
    int top = registers.get(Register.AWTR);
    return top + (line - top + lines) % (registers.get(Register.AWBR) + 1 - top);
  }

  private void check(int expectedColumn, int expectedLine) {
    dueColumn = expectedColumn;
    dueLine = expectedLine;
    if ((dueColumn == UNCHECKED || commands.tryReserveCheck())
        && (dueLine == UNCHECKED || commands.tryReserveCheck())) {
      finishCheck();
    }
  }
}
