package org.lcdbus.ra8863;

import java.util.Arrays;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;

/** Every setting of the chip. None can be read back, so each is kept here to be sent again. */
final class Registers {
  private static final int NONE = -1;
  private static final int EXTERNAL_CG = 0x08;
  private static final int LOWER_SCREEN_ROW = 0x10;

  private final Commands commands;
  private final boolean hasExtras;

  /** For each command, what it last set, until {@link #repeat} has sent that again. */
  private final int[] unconfirmed = new int[256];

  private RamMap map;
  private boolean on = true;
  private Mix mix = Mix.OR;
  private int pictureOrigin;
  private boolean ramGlyphs;
  private Layers layers = Layers.NONE;
  private CursorStyle cursorStyle = CursorStyle.HIDDEN;
  private int cursorLines = 1;
  private int cursorColumn;
  private int cursorRow;
  private boolean autoMove;
  private boolean reversed;
  private BlinkTime blinkTime = BlinkTime.MS_500;
  private Rom rom;

  Registers(Commands commands, ModuleSpec module, RamMap map, Rom rom) {
    this.commands = commands;
    this.hasExtras = module.controller() == Controller.RA8863;
    this.map = map;
    this.rom = rom;
    Arrays.fill(unconfirmed, NONE);
  }

  void sendAll() {
    setWord(Commands.SET_TEXT_HOME, map.text());
    setWord(Commands.SET_TEXT_AREA, map.stride());
    setWord(Commands.SET_GRAPHIC_AREA, map.stride());
    setMap(map);
    setMix(mix);
    setCursorLines(cursorLines);
    moveCursor(cursorColumn, cursorRow);
    if (hasExtras) {
      setAutoMove(autoMove);
      setReversed(reversed);
      setBlinkTime(blinkTime);
      setRom(rom);
    }
    sendDisplayMode();
  }

  /** Sends again each setting that has been sent since the last time, and the display mode. */
  void repeat() {
    if (autoMove) {
      unconfirmed[Commands.SET_CURSOR_POINTER] = NONE; // the cursor has moved on since
    }
    for (int code = 0; code < unconfirmed.length; code++) {
      boolean hasOperands = code < Commands.MODE_SET || code == Commands.SCREEN_REVERSE;
      if (unconfirmed[code] != NONE && hasOperands) {
        commands.repeatWord(code, unconfirmed[code]);
      } else if (unconfirmed[code] != NONE) {
        commands.send(unconfirmed[code]);
      }
    }
    Arrays.fill(unconfirmed, NONE);
    sendDisplayMode();
  }

  void setOn(boolean on) {
    this.on = on;
    sendDisplayMode();
  }

  /** Tells whether the chip has what section 6-21 lists. */
  boolean hasExtras() {
    return hasExtras;
  }

  RamMap map() {
    return map;
  }

  /** Only the CG RAM moves with the size of the RAM. */
  void setMap(RamMap map) {
    this.map = map;
    setWord(Commands.SET_OFFSET_REGISTER, map.glyphs() / RamMap.GLYPH_BYTES);
  }

  Mix mix() {
    return mix;
  }

  /** The chip takes attributes from the graphic area, which moves so that the picture survives. */
  void setMix(Mix mix) {
    this.mix = mix;
    sendGraphicHome();
    sendMode();
  }

  /** Starts the glass some rows into the picture's RAM. */
  void setPictureOrigin(int row) {
    pictureOrigin = row;
    sendGraphicHome();
  }

  void setRamGlyphs(boolean ramGlyphs) {
    if (ramGlyphs != this.ramGlyphs) {
      this.ramGlyphs = ramGlyphs;
      sendMode();
    }
  }

  void setLayers(Layers layers) {
    this.layers = layers;
    sendDisplayMode();
  }

  void setCursorStyle(CursorStyle style) {
    this.cursorStyle = style;
    sendDisplayMode();
  }

  void setCursorLines(int lines) {
    this.cursorLines = lines;
    setBits(Commands.CURSOR_PATTERN | (lines - 1));
  }

  /** With dual scan the lower screen's rows count from 10h, however many the upper one has. */
  void moveCursor(int column, int row) {
    this.cursorColumn = column;
    this.cursorRow = row;
    int y = row / map.textRows() * LOWER_SCREEN_ROW + row % map.textRows();
    setWord(Commands.SET_CURSOR_POINTER, y << 8 | column);
  }

  void setAutoMove(boolean autoMove) {
    this.autoMove = autoMove;
    setWord(Commands.CURSOR_AUTO_MOVING, autoMove ? 1 : 0);
  }

  boolean autoMoves() {
    return autoMove;
  }

  void setReversed(boolean reversed) {
    this.reversed = reversed;
    commands.sendByte(Commands.SCREEN_REVERSE, reversed ? 1 : 0);
    unconfirmed[Commands.SCREEN_REVERSE] = reversed ? 0x0101 : 0;
  }

  void setBlinkTime(BlinkTime time) {
    this.blinkTime = time;
    setWord(Commands.BLINK_TIME, time.bits);
  }

  Rom rom() {
    return rom;
  }

  void setRom(Rom rom) {
    this.rom = rom;
    setWord(Commands.CGROM_FONT_SELECT, rom.bits);
  }

  private void sendGraphicHome() {
    int picture = map.picture() + pictureOrigin * map.stride();
    setWord(Commands.SET_GRAPHIC_HOME, mix == Mix.ATTRIBUTES ? map.attributes() : picture);
  }

  private void sendMode() {
    setBits(Commands.MODE_SET | (ramGlyphs ? EXTERNAL_CG : 0) | mix.bits);
  }

  /** This is the one setting that a reset clears (section 6-1). */
  void sendDisplayMode() {
    boolean lit = on && layers != Layers.NONE;
    setBits(Commands.DISPLAY_MODE | (lit ? layers.bits | cursorStyle.bits : 0));
  }

  private void setWord(int code, int operands) {
    commands.sendWord(code, operands);
    unconfirmed[code] = operands;
  }

  /** Sends a command whose low four bits are the setting. */
  private void setBits(int command) {
    commands.send(command);
    unconfirmed[command & 0xF0] = command;
  }
}
