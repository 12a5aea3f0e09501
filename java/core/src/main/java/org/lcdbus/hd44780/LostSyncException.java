package org.lcdbus.hd44780;

/** The chip may have missed something. Its whole state is unknown, including the nibble phase. */
final class LostSyncException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LostSyncException(String what, int status) {
    super(String.format("%s (last status %02Xh)", what, status));
  }
}
