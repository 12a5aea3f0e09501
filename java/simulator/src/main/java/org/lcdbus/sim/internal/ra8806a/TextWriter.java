package org.lcdbus.sim.internal.ra8806a;

import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.bus.Variant;
import org.lcdbus.sim.internal.bus.Violations;

/**
 * Text mode: draws each code into DDRAM and moves the cursor on. Rotation swaps the two axes and
 * changes nothing else, so the text reads properly once CDIR has mirrored it (6-9-4).
 */
final class TextWriter {
  private static final int NONE = -1;

  private final Registers registers;
  private final Memory memory;
  private final CharacterGenerator generator;
  private final WriteBusy busy;
  private final Arbiter arbiter;
  private final Violations violations;
  private final boolean wrapsLate;
  private final Glyph glyph = new Glyph();

  private int firstByte = NONE;

  /** Whether the cursor is still on the character that filled the window's corner. */
  private boolean wrapDue;

  /** Where along the line the grid of full-size characters begins (6-12-2). */
  private int alignedFrom = NONE;

  TextWriter(
      Registers registers,
      Memory memory,
      FontRom rom,
      WriteBusy busy,
      Arbiter arbiter,
      Surroundings around) {
    this.registers = registers;
    this.memory = memory;
    this.generator = new CharacterGenerator(registers, memory, rom);
    this.busy = busy;
    this.arbiter = arbiter;
    this.violations = around.violations();
    this.wrapsLate = around.has(Variant.LATE_WRAP);
  }

  /** Takes the news that the cursor has been put somewhere. */
  void placed() {
    wrapDue = false;
    alignedFrom = NONE;
  }

  /** Forgets the first byte of a two-byte code, and tells whether there was one. */
  boolean abandonCode() {
    boolean begun = firstByte != NONE;
    firstByte = NONE;
    return begun;
  }

  void write(int data, long time) {
    if (firstByte == NONE && data >= 0x80 && !registers.is(Field.ASC)) {
      firstByte = data;
      return;
    }
    int code = firstByte == NONE ? data : firstByte << 8 | data;
    firstByte = NONE;
    String problem = generator.load(code, glyph);
    if (problem == null && !makeRoom()) {
      problem = "does not fit in the active window";
    }
    if (problem != null) {
      violations.report(time, "MWCR", String.format("character %02Xh %s", code, problem));
      return;
    }
    draw();
    int bytes = width() * height() / 8;
    busy.startCharacter(time, glyph.full, bytes);
    arbiter.ownAccesses(bytes);
    if (!registers.is(Field.CUR_INC)) {
      int next = along().cursor(registers) + width();
      wrapDue = wrapsLate && next == along().end(registers) && !hasNextLine();
      if (!wrapDue) {
        moveTo(next, 1);
      }
    }
  }

  /** Moves the cursor to where the glyph goes, and tells whether it fits there. */
  private boolean makeRoom() {
    int place = wrapDue ? along().end(registers) : along().cursor(registers);
    wrapDue = false;
    if (alignedFrom == NONE) {
      alignedFrom = place;
    }
    if (glyph.full && registers.is(Field.FULL_OFS)) {
      place += Math.floorMod(alignedFrom - place, width());
    }
    moveTo(place, width());
    return along().cursor(registers) + width() <= along().end(registers)
        && across().cursor(registers) + height() <= across().end(registers);
  }

  /** Moves along the line, or to the next line if that would leave too little room. */
  private void moveTo(int place, int room) {
    if (place + room <= along().end(registers)) {
      along().moveTo(registers, place);
      return;
    }
    alignedFrom = along().start(registers);
    along().moveTo(registers, alignedFrom);
    across().moveTo(registers, hasNextLine() ? nextLine() : across().start(registers));
  }

  private int nextLine() {
    int gap = isRotated() ? registers.get(Field.ROWH) & 8 : registers.get(Field.ROWH) + 1;
    return across().cursor(registers) + height() + gap;
  }

  private boolean hasNextLine() {
    return nextLine() + height() <= across().end(registers);
  }

  private void draw() {
    int corner = Layer.address(registers.get(Register.CURX), registers.get(Register.CURY));
    int columns = (isRotated() ? height() : width()) / 8;
    int lines = isRotated() ? width() : height();
    for (int number = 0; number < Memory.LAYERS; number++) {
      if (registers.accesses(number)) {
        Layer layer = memory.layer(number);
        for (int line = 0; line < lines; line++) {
          for (int column = 0; column < columns; column++) {
            layer.write(corner + Layer.address(column, line), pixels(column, line));
          }
        }
        layer.remember(corner, glyph.character, columns, lines, isRotated());
      }
    }
  }

  private int pixels(int column, int line) {
    int bits = 0;
    for (int x = column * 8; x < column * 8 + 8; x++) {
      int glyphX = (isRotated() ? line : x) / (registers.get(Field.FH) + 1);
      int glyphY = (isRotated() ? x : line) / (registers.get(Field.FV) + 1);
      bits = bits << 1 | (glyph.isSet(glyphX, glyphY, registers.is(Field.BOLD)) ? 1 : 0);
    }
    return registers.is(Field.BIT_REV) ? ~bits : bits;
  }

  private int width() {
    return glyph.width() * (registers.get(Field.FH) + 1);
  }

  private int height() {
    return Glyph.HEIGHT * (registers.get(Field.FV) + 1);
  }

  private boolean isRotated() {
    return registers.is(Field.T90DEG);
  }

  private Axis along() {
    return isRotated() ? Axis.Y : Axis.X;
  }

  private Axis across() {
    return isRotated() ? Axis.X : Axis.Y;
  }
}
