package org.lcdbus.ra8863;

import java.util.Optional;

/** The commands of table 6-5 as bytes on a channel. Operands go first (section 6-5-2). */
final class Commands {
  static final int SET_CURSOR_POINTER = 0x21; // 6-6-1
  static final int SET_OFFSET_REGISTER = 0x22; // 6-6-2
  static final int SET_ADDRESS_POINTER = 0x24; // 6-6-3
  static final int SET_TEXT_HOME = 0x40; // 6-7-1
  static final int SET_TEXT_AREA = 0x41; // 6-7-3
  static final int SET_GRAPHIC_HOME = 0x42; // 6-7-2
  static final int SET_GRAPHIC_AREA = 0x43; // 6-7-4
  static final int MODE_SET = 0x80; // 6-8
  static final int DISPLAY_MODE = 0x90; // 6-9
  static final int CURSOR_PATTERN = 0xA0; // 6-10
  static final int AUTO_WRITE = 0xB0; // 6-11
  static final int AUTO_READ = 0xB1;
  static final int AUTO_RESET = 0xB2;
  static final int DATA_WRITE = 0xC0; // 6-12
  static final int DATA_READ = 0xC1;
  static final int SCREEN_PEEK = 0xE0; // 6-13
  static final int SCREEN_COPY = 0xE8; // 6-14
  static final int BIT_RESET = 0xF0; // 6-15
  static final int BIT_SET = 0xF8;
  static final int SCREEN_REVERSE = 0xD0; // 6-16
  static final int BLINK_TIME = 0x50; // 6-17
  static final int CURSOR_AUTO_MOVING = 0x60; // 6-18
  static final int CGROM_FONT_SELECT = 0x70; // 6-19

  private Channel channel;
  private boolean unconfirmed = true;

  Commands(Channel channel) {
    this.channel = channel;
  }

  /** Starts afresh, with the chip's state unknown. */
  void use(Channel channel) {
    this.channel = channel;
    unconfirmed = true;
  }

  void send(int code) {
    write(Ready.NORMAL, Channel.CONTROL, code);
  }

  void sendByte(int code, int operand) {
    write(Ready.NORMAL, Channel.DATA, operand);
    send(code);
  }

  /**
   * Sends two operands that the chip has had before. It takes the last two of three (6-5-2), so the
   * loss of any but the high one does no harm.
   */
  void repeatWord(int code, int operands) {
    write(Ready.NORMAL, Channel.DATA, operands);
    sendWord(code, operands);
  }

  /** Sends two operands, the low byte first. */
  void sendWord(int code, int operands) {
    write(Ready.NORMAL, Channel.DATA, operands);
    sendByte(code, operands >> 8);
  }

  /** Writes from an address upwards. One byte alone is cheaper without auto mode. */
  void writeMemory(int address, byte[] bytes, int offset, int length) {
    unconfirmed = true;
    channel.writeToRam(Ready.NORMAL, Channel.DATA, address);
    channel.writeToRam(Ready.NORMAL, Channel.DATA, address >> 8);
    channel.writeToRam(Ready.NORMAL, Channel.CONTROL, SET_ADDRESS_POINTER);
    if (length == 1) {
      write(Ready.NORMAL, Channel.DATA, bytes[offset]);
      channel.writeToRam(Ready.NORMAL, Channel.CONTROL, DATA_WRITE);
    } else if (length > 1) {
      send(AUTO_WRITE);
      channel.autoWrite(bytes, offset, length);
      channel.writeToRam(Ready.AUTO_WRITE, Channel.CONTROL, AUTO_RESET);
    }
  }

  /** Reads from an address upwards, by the end of {@link #finish}. */
  void readMemory(int address, byte[] into, int offset, int length) {
    sendWord(SET_ADDRESS_POINTER, address);
    send(AUTO_READ);
    for (int i = 0; i < length; i++) {
      channel.read(Ready.AUTO_READ, into, offset + i);
    }
    write(Ready.AUTO_READ, Channel.CONTROL, AUTO_RESET);
  }

  /** Reads the byte that a data read or a screen peek has fetched. */
  void readResult(byte[] into, int index) {
    unconfirmed = true;
    channel.read(Ready.NORMAL, into, index);
  }

  /** See {@link Channel#finish}. */
  boolean finish() {
    unconfirmed = !channel.finish();
    return !unconfirmed;
  }

  /** See {@link Channel#restart}. */
  void restart() {
    channel.restart();
    unconfirmed = false;
  }

  /** See {@link Channel#takeSlowing}. */
  Optional<String> takeSlowing() {
    return channel.takeSlowing();
  }

  /** See {@link Channel#overlap}. */
  boolean overlap(boolean on) {
    return channel.overlap(on);
  }

  /** See {@link Channel#slowDown}. */
  void slowDown() {
    channel.slowDown();
  }

  boolean fellBackToPolling() {
    return channel.fellBackToPolling();
  }

  /** Tells whether any byte since the last successful {@link #finish} is unaccounted for. */
  boolean isUnconfirmed() {
    return unconfirmed;
  }

  private void write(Ready ready, boolean control, int value) {
    unconfirmed = true;
    channel.write(ready, control, value);
  }
}
