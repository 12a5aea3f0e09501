package org.lcdbus.bus.internal.shim;

/** Which write strobes an FT232H's clock makes: {@code enum lcdbus_strobing}. */
public enum Strobing {
  IF_QUICKER(0),

  /** For a probe, which must not pass merely because its few bytes went by pin strobes. */
  ALWAYS(1),

  /** The clock still times the delays. */
  NEVER(2);

  final int code;

  Strobing(int code) {
    this.code = code;
  }
}
