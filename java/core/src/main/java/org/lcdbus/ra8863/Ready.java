package org.lcdbus.ra8863;

/** What the status must show before a byte may cross. It depends on the mode (section 6-5-1). */
enum Ready {
  /** STA0 and STA1 together. They mean nothing in an auto mode. */
  NORMAL(0x03),
  /** STA2. */
  AUTO_READ(0x04),
  /** STA3. */
  AUTO_WRITE(0x08),
  /** Any of them, for when the mode is not known. */
  ANY_MODE(0);

  /** The bits that must all be set. */
  final int bits;

  Ready(int bits) {
    this.bits = bits;
  }

  boolean isIn(int status) {
    return this == ANY_MODE
        ? NORMAL.isIn(status) || AUTO_READ.isIn(status) || AUTO_WRITE.isIn(status)
        : (status & bits) == bits;
  }
}
