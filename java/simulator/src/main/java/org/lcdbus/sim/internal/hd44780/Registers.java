package org.lcdbus.sim.internal.hd44780;

import java.util.Random;

/** What the instructions set and what each does, apart from the bus and from time. */
final class Registers {
  final Memory memory;

  boolean eightBits;
  boolean displayOn;
  boolean cursorOn;
  boolean blinkOn;

  /** How many places the display has moved to the left. */
  int shift;

  /** DR, which a read gives as it stands. */
  int data;

  /** DR holds the byte at the address counter. */
  boolean fetched;

  /** The chip is a KS0073, whose function set has RE in place of F. */
  private final boolean hasExtension;

  /** RE, which gives most instructions another meaning. */
  private boolean extension;

  private boolean fontBit;
  private boolean increment;
  private boolean shiftOnWrite;

  /** Starts as a chip may whose reset circuit failed, or that another program left half way. */
  Registers(Memory memory, Random random, boolean hasExtension) {
    this.hasExtension = hasExtension;
    this.memory = memory;
    this.eightBits = random.nextInt(3) == 0;
    this.displayOn = random.nextBoolean();
    this.cursorOn = random.nextBoolean();
    this.blinkOn = random.nextBoolean();
    this.shift = random.nextInt(Memory.DDRAM_BYTES);
    this.data = random.nextInt(256);
    this.fontBit = random.nextBoolean();
    this.increment = random.nextBoolean();
    this.shiftOnWrite = random.nextBoolean();
    if (hasExtension) {
      fontBit = false;
      extension = random.nextBoolean();
      memory.fourLines = random.nextBoolean();
    }
  }

  /** Does what the internal reset circuit does. CGRAM is left alone. */
  void reset() {
    memory.fillWithSpaces();
    home();
    eightBits = true;
    memory.twoLines = false;
    memory.fourLines = false;
    extension = false;
    fontBit = false;
    displayOn = false;
    cursorOn = false;
    blinkOn = false;
    increment = true;
    shiftOnWrite = false;
  }

  /** Tells whether the font is 5x10, which two lines rule out. */
  boolean isTall() {
    return fontBit && !memory.twoLines;
  }

  /** Returns the duty's denominator: how many rows of dots the chip drives. */
  int commons() {
    return memory.lines() > 1 ? 8 * memory.lines() : fontBit ? 11 : 8;
  }

  void execute(int code) {
    Instruction instruction = Instruction.of(code);
    if (extension
        && instruction != Instruction.FUNCTION_SET
        && instruction != Instruction.CLEAR_DISPLAY) {
      // Of the extended instructions, only NW of the extended function set is modelled.
      if (instruction == Instruction.DISPLAY_CONTROL) {
        memory.fourLines = bit(code, 0);
      }
      return;
    }
    switch (instruction) {
      case UNDEFINED -> {}
      case CLEAR_DISPLAY -> {
        memory.fillWithSpaces();
        increment = true;
        home();
      }
      case RETURN_HOME -> home();
      case ENTRY_MODE_SET -> {
        increment = bit(code, 1);
        shiftOnWrite = bit(code, 0);
      }
      case DISPLAY_CONTROL -> {
        displayOn = bit(code, 2);
        cursorOn = bit(code, 1);
        blinkOn = bit(code, 0);
      }
      case SHIFT -> move(bit(code, 3), bit(code, 2) ? 1 : -1);
      case FUNCTION_SET -> {
        eightBits = bit(code, 4);
        memory.twoLines = bit(code, 3);
        fontBit = !hasExtension && bit(code, 2);
        extension = hasExtension && bit(code, 2);
      }
      case SET_CGRAM_ADDRESS -> {
        memory.selectCgram(code & 0x3F);
        fetch();
      }
      case SET_DDRAM_ADDRESS -> {
        memory.selectDdram(code & 0x7F);
        fetch();
      }
    }
  }

  void write(int value) {
    data = value;
    fetched = false;
    memory.store(value);
    memory.step(direction());
    if (shiftOnWrite && !memory.inCgram()) {
      shiftLeft(direction());
    }
  }

  /** Moves on after the host has taken DR. A read never shifts the display. */
  void endRead() {
    memory.step(direction());
    fetch();
  }

  private void home() {
    memory.selectDdram(0);
    shift = 0;
    fetched = false;
  }

  private void move(boolean display, int right) {
    if (display) {
      shiftLeft(-right);
      return;
    }
    memory.step(right);
    fetched = false;
    if (!memory.inCgram()) {
      fetch();
    }
  }

  private void shiftLeft(int places) {
    shift = Math.floorMod(shift + places, Memory.DDRAM_BYTES);
  }

  private void fetch() {
    data = memory.load();
    fetched = true;
  }

  private int direction() {
    return increment ? 1 : -1;
  }

  private static boolean bit(int code, int number) {
    return (code >> number & 1) != 0;
  }
}
