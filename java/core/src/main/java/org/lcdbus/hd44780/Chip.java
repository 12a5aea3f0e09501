package org.lcdbus.hd44780;

import static org.lcdbus.hd44780.Handshake.DATA;
import static org.lcdbus.hd44780.Handshake.INSTRUCTION;

import org.lcdbus.bus.Bus;

/** One controller's instructions (section 2), and what they have left in its registers. */
final class Chip {
  private static final int CLEAR_DISPLAY = 0x01;
  private static final int RETURN_HOME = 0x02;

  private static final int ENTRY_MODE_SET = 0x04;
  private static final int INCREMENT = 0x02; // I/D
  private static final int WITH_SHIFT = 0x01; // S

  private static final int DISPLAY_ON_OFF = 0x08;
  private static final int DISPLAY = 0x04; // D
  private static final int CURSOR = 0x02; // C
  private static final int BLINK = 0x01; // B

  private static final int CURSOR_OR_DISPLAY_SHIFT = 0x10;
  private static final int WHOLE_DISPLAY = 0x08; // S/C
  private static final int RIGHT = 0x04; // R/L

  private static final int FUNCTION_SET = 0x20;
  private static final int EIGHT_BITS = 0x10; // DL
  private static final int TWO_LINES = 0x08; // N
  private static final int TALL_FONT = 0x04; // F

  // A KS0073 has RE in place of F. While it is set, 08h is the extended function set.
  private static final int EXTENSION = 0x04; // RE
  private static final int EXTENDED_FUNCTION_SET = 0x08;
  private static final int FOUR_LINES = 0x01; // NW

  private static final int SET_CGRAM_ADDRESS = 0x40;
  private static final int SET_DDRAM_ADDRESS = 0x80;

  // The busy flag cannot be read until the bus width is agreed, so these waits suit any clock.
  // They exceed the sheet's 4.1 ms and 100 µs.
  private static final long BLIND_LONG = Timing.nanos(Timing.LONG, Timing.FLOOR_HERTZ);
  private static final long BLIND_SHORT =
      Timing.nanos(Timing.SHORT + Timing.AFTERMATH, Timing.FLOOR_HERTZ);

  /** The status that the chip's pull-ups give. It is never a true one, as 7Fh is no address. */
  private static final int FLOATING = 0xFF;

  private static final int UNKNOWN = -1;

  private final Bus bus;
  private final Handshake handshake;
  private final Layout layout;
  private final int firstCell;

  /** Whether the chip has an extended function set, which outlasts any other. */
  private final boolean extended;

  /** The cell that the address counter is at. */
  private int counter = UNKNOWN;

  private int control = UNKNOWN;
  private int shift;
  private int function;

  Chip(Bus bus, Handshake handshake, Layout layout, int number, boolean extended) {
    this.extended = extended;
    this.bus = bus;
    this.handshake = handshake;
    this.layout = layout;
    this.firstCell = number * Layout.CELLS_PER_CHIP;
  }

  /**
   * Initialises by instruction (section 4). A chip in 4-bit mode pairs two of the first three
   * strobes into a function set for 8 bits, whichever nibble it was waiting for. If that was the
   * low one, the first strobe completes some other instruction, which may be a long one.
   */
  void synchronise(Hd44780.Font font) {
    counter = UNKNOWN;
    control = UNKNOWN;
    function =
        FUNCTION_SET
            | (layout.hasTwoLines() ? TWO_LINES : 0)
            | (font == Hd44780.Font.TALL ? TALL_FONT : 0);
    bus.delay(BLIND_LONG); // for whatever it was doing
    strobe(function | EIGHT_BITS, BLIND_LONG);
    strobe(function | EIGHT_BITS, BLIND_SHORT);
    strobe(function | EIGHT_BITS, BLIND_SHORT);
    if (bus.pins().dataSignals().size() == 4) {
      strobe(function, BLIND_SHORT);
    } else {
      function |= EIGHT_BITS;
    }
    for (int sent = 0; sent < 2; sent++) { // nothing would show that one was lost
      for (int instruction : functionSets()) {
        bus.write(INSTRUCTION, instruction);
        bus.delay(BLIND_SHORT);
      }
    }
  }

  /**
   * As {@link #synchronise}, for a chip that seems to be running. One that was resetting meanwhile
   * has missed some of it, and shows that only by having lost its address counter.
   */
  void resynchronise(Hd44780.Font font) {
    int parked = counter;
    synchronise(font);
    counter = parked;
    checkCounter();
  }

  /** Returns the status after a Return Home that suits any clock. It is 0 if a chip answers. */
  int greet() {
    select();
    bus.write(INSTRUCTION, RETURN_HOME);
    bus.delay(BLIND_LONG);
    int status = handshake.status();
    if ((status & Handshake.BUSY) != 0 && status != FLOATING) {
      handshake.poll(Timing.LONG);
      return handshake.status();
    }
    return status;
  }

  /** Undoes any shift and sets the usual entry mode, leaving the RAM as it is. */
  void prepare() {
    returnHome();
    handshake.calibrate(ENTRY_MODE_SET | INCREMENT);
    for (int instruction : functionSets()) {
      instruct(instruction); // a chip that was still resetting has missed it, but is ready by now
    }
    setEntryMode(Cursor.Entry.RIGHT);
  }

  private int[] functionSets() {
    int lines = EXTENDED_FUNCTION_SET | (layout.fourLines() ? FOUR_LINES : 0);
    return extended ? new int[] {function | EXTENSION, lines, function} : new int[] {function};
  }

  void clear() {
    instruct(CLEAR_DISPLAY, Timing.LONG);
    counter = firstCell;
    if (shift != 0) {
      returnHome(); // the RW1063's sheet does not say that clearing undoes a shift
    }
  }

  void returnHome() {
    instruct(RETURN_HOME, Timing.LONG);
    counter = firstCell;
    shift = 0;
  }

  void setControl(boolean on, Cursor.Shape cursor) {
    int wanted =
        (on ? DISPLAY : 0)
            | switch (cursor) {
              case HIDDEN -> 0;
              case UNDERLINE -> CURSOR;
              case BLINKING_BLOCK -> BLINK;
              case UNDERLINE_AND_BLOCK -> CURSOR | BLINK;
            };
    if (control != wanted) {
      instruct(DISPLAY_ON_OFF | wanted);
      control = wanted;
    }
  }

  /** Makes the next {@link #setControl} send its instruction even if nothing has changed. */
  void forgetControl() {
    control = UNKNOWN;
  }

  /** Brings a position of each line to the left edge, by the shorter way round. */
  void shiftTo(int position) {
    int leftward = Math.floorMod(position - shift, layout.lineLength());
    int rightward = layout.lineLength() - leftward;
    for (int i = Math.min(leftward, rightward); i > 0; i--) {
      leaveCgram();
      instruct(CURSOR_OR_DISPLAY_SHIFT | WHOLE_DISPLAY | (rightward < leftward ? RIGHT : 0));
    }
    shift = position;
  }

  /** Moves the address counter, and so the cursor. */
  void seek(int cell) {
    if (cell == counter) {
      return;
    }
    checkCounter(); // moving the counter would hide a lost byte
    if (counter != UNKNOWN && Math.abs(cell - counter) == 1 && inOneLine(cell, counter)) {
      instruct(CURSOR_OR_DISPLAY_SHIFT | (cell > counter ? RIGHT : 0));
    } else {
      instruct(SET_DDRAM_ADDRESS | layout.address(cell));
    }
    counter = cell;
  }

  void write(int cell, int code) {
    write(cell, code, 1);
  }

  /** Writes from a cell on in an entry mode, and then returns to the usual one. */
  void type(int cell, int[] codes, Cursor.Entry entry) {
    setEntryMode(entry);
    for (int i = 0; i < codes.length; i++) {
      write(layout.step(cell, i * entry.step()), codes[i], entry.step());
    }
    shift += codes.length * entry.shift();
    setEntryMode(Cursor.Entry.RIGHT);
  }

  /** Reads part of one line into the same part of an array of cells. */
  void read(byte[] cells, int first, int count) {
    // Setting the address also fetches the first byte, so there is no dummy read.
    instruct(SET_DDRAM_ADDRESS | layout.address(first));
    counter = UNKNOWN;
    handshake.read(cells, first, count);
  }

  /** Reads one byte from each of some of this chip's cells, which count from its first. */
  void readEach(int[] cells, byte[] into) {
    checkCounter(); // moving the counter would hide a reset
    counter = UNKNOWN;
    handshake.read(
        into,
        0,
        cells.length,
        i -> {
          instruct(SET_DDRAM_ADDRESS | layout.address(cells[i]));
          // After a lost nibble the chip may shift the display and then fall back into step.
          handshake.expect(layout.address(cells[i]));
        });
  }

  /** Reads all this chip's DDRAM into its part of an array of cells. */
  void read(byte[] cells) {
    for (int line = 0; line < Layout.CELLS_PER_CHIP; line += layout.lineLength()) {
      read(cells, firstCell + line, layout.lineLength());
    }
  }

  void writeCgram(int address, byte[] rows) {
    setCgramAddress(address);
    for (byte row : rows) {
      writeData(row);
    }
    if (address + rows.length < SET_CGRAM_ADDRESS) { // the sheets do not say what follows the end
      handshake.expect(address + rows.length);
    }
  }

  /** Returns the dots alone, since an RW1063 keeps no more. */
  byte[] readCgram(int address, int length) {
    byte[] rows = new byte[length];
    setCgramAddress(address);
    handshake.read(rows, 0, length);
    for (int row = 0; row < length; row++) {
      rows[row] = (byte) (rows[row] & Characters.DOTS);
    }
    return rows;
  }

  /** A lost byte or nibble shows in the address counter, where that can be read. */
  void checkCounter() {
    if (counter != UNKNOWN) {
      select();
      handshake.expect(layout.address(counter));
    }
  }

  boolean holds(int cell) {
    return cell >= firstCell && cell < firstCell + Layout.CELLS_PER_CHIP;
  }

  /** The sheets do not say where a write takes the counter from the end of a line. */
  private void write(int cell, int code, int step) {
    seek(cell);
    writeData(code);
    counter = inOneLine(cell, cell + step) ? cell + step : UNKNOWN;
  }

  private boolean inOneLine(int cell, int other) {
    return Math.floorDiv(cell, layout.lineLength()) == Math.floorDiv(other, layout.lineLength());
  }

  private void setEntryMode(Cursor.Entry entry) {
    instruct(
        ENTRY_MODE_SET
            | (entry.step() > 0 ? INCREMENT : 0)
            | (entry.shift() != 0 ? WITH_SHIFT : 0));
  }

  private void setCgramAddress(int address) {
    instruct(SET_CGRAM_ADDRESS | address);
    counter = UNKNOWN;
  }

  /** Puts a counter that may be in CGRAM back in DDRAM. A display shift may go wrong otherwise. */
  void leaveCgram() {
    if (counter == UNKNOWN) {
      seek(firstCell);
    }
  }

  /** Moves the counter off address 0, where a reset would leave it and so go unseen. */
  void leaveHome() {
    if (counter == firstCell && !(handshake instanceof Timed)) {
      seek(firstCell + 1);
    }
  }

  private void strobe(int instruction, long wait) {
    select();
    bus.writeOneStrobe(INSTRUCTION, instruction);
    bus.delay(wait);
  }

  private void instruct(int instruction) {
    instruct(instruction, Timing.SHORT);
  }

  private void instruct(int instruction, double clocks) {
    select();
    bus.write(INSTRUCTION, instruction);
    handshake.await(clocks);
  }

  private void writeData(int value) {
    select();
    bus.write(DATA, value);
    handshake.awaitWrite();
  }

  private void select() {
    bus.useSecondController(firstCell > 0);
  }
}
