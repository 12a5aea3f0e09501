package org.lcdbus.bus;

/** How an FT232H makes its write strobes. A parallel port has no choice. */
public enum Strobes {
  /** From the clock where that is quicker and a read-back at open shows that it works. */
  AUTO,
  /** From the clock on AD0 where that is quicker, even over a cable that cannot read back. */
  CLOCKED,
  /** From pin commands alone. Try it when the picture has stray or missing bytes. */
  PINS
}
