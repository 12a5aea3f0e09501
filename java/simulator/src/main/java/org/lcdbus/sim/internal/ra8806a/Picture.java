package org.lcdbus.sim.internal.ra8806a;

/** What the scan sends to the drivers in one frame. */
final class Picture {
  /** The level of a set pixel. A clear one is 0, and grey mode has the two between. */
  static final int DARK = 3;

  private final Core core;
  private final Registers registers;
  private final Mode mode;
  private final int layerWidth;
  private final int layerHeight;
  private final boolean blank;
  private final boolean cursorLit;
  private final int bitOrder;

  Picture(Core core, boolean panelReversesBits, long time) {
    long frame = core.scan.frame(time);
    core.scroll.advance(frame);
    this.core = core;
    this.registers = core.registers;
    this.bitOrder = registers.is(Field.BIT_INV) != panelReversesBits ? 7 : 0;
    this.mode = registers.mode();
    this.layerWidth = registers.columns() * 8;
    this.layerHeight = registers.lines();
    boolean blinkedOff = frame / registers.blinkFrames() % 2 != 0;
    this.blank = !core.power.isLit(time) || (registers.is(Field.GBLK) && blinkedOff);
    this.cursorLit = registers.is(Field.CUR_EN) && !(registers.is(Field.CUR_BLK) && blinkedOff);
  }

  /** Returns the level of a pixel of the glass. */
  int level(int segment, int common) {
    int width = mode == Mode.WIDE ? 2 * layerWidth : layerWidth;
    int height = mode == Mode.TALL ? 2 * layerHeight : layerHeight;
    if (blank || segment >= width || common >= height) {
      return 0;
    }
    int x = (registers.is(Field.SDIR) ? width - 1 - segment : segment) ^ bitOrder;
    int y = registers.is(Field.CDIR) ? height - 1 - common : common;
    int half = x / layerWidth + y / layerHeight;
    int level =
        isCursor(half, x % layerWidth, y % layerHeight)
            ? DARK
            : stored(half, x % layerWidth, y % layerHeight);
    return registers.is(Field.GINV) ? DARK - level : level;
  }

  /** Takes the half of an extended picture, which is otherwise 0, and a place within it. */
  private int stored(int half, int x, int y) {
    int address = core.scroll.source(x / 8, y);
    int first = core.memory.layer(0).read(address);
    int second = core.memory.layer(1).read(address);
    if (mode == Mode.GREY) {
      return (first << 8 | second) >> (14 - x % 8 * 2) & DARK;
    }
    int bits =
        mode == Mode.MIXED ? mix(first, second) : mode.shows(0) && half == 0 ? first : second;
    return (bits << (x % 8) & 0x80) != 0 ? DARK : 0;
  }

  private int mix(int first, int second) {
    return switch (registers.get(Field.L_MIX)) {
      case 0b00 -> first | second;
      case 0b01 -> first ^ second;
      case 0b10 -> ~(first | second);
      default -> first & second;
    };
  }

  /** 6-12-4: the foot of a half-size cell, or its leading side if the text is rotated. */
  private boolean isCursor(int half, int x, int y) {
    if (!cursorLit || (mode.isExtended() && !registers.accesses(half))) {
      return false;
    }
    int right = x - Axis.X.cursor(registers);
    int down = y - Axis.Y.cursor(registers);
    int size = registers.get(Field.CURH);
    if (right < 0 || down < 0) {
      return false;
    } else if (registers.is(Field.T90DEG)) {
      return right < Glyph.HEIGHT && down <= size % Glyph.HALF_WIDTH;
    }
    return right < Glyph.HALF_WIDTH && down < Glyph.HEIGHT && Glyph.HEIGHT - 1 - down <= size;
  }
}
