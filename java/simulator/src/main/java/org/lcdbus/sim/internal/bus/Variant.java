package org.lcdbus.sim.internal.bus;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Names;

/** The ways in which a healthy chip may differ from the usual reading of its data sheet. */
public enum Variant {
  /** The RA8835's status flag is low during the scan. */
  D6_INVERTED,
  /** The RA8835 ignores the low 11 bits of SAG. */
  ALIGNED_SAG,
  /** The RA8835 now and then turns its display off as a write to memory begins. */
  SWITCHES_OFF,
  /** The RA8806A's BUSY pin leaves out the scan. */
  NO_SCAN_ON_BUSY,
  /** Neither the RA8806A's BUSY pin nor its status shows the scan. */
  NO_SCAN_FLAG,
  /** The RA8806A reaches its CGRAM only while LINEAR is set. */
  LINEAR_CGRAM,
  /** The RA8806A's text cursor leaves a window's last cell only at the next write. */
  LATE_WRAP,
  /** The RA8806A's panel takes each byte in the reverse order of bits. */
  REVERSED_DRIVER_BITS,
  /** The HD44780's address counter is valid 5 clocks after the busy flag falls. */
  LATE_COUNTER;

  /** Returns the variant that an address names. */
  public static Variant parse(String name) {
    List<String> names = Arrays.stream(values()).map(Variant::toString).toList();
    if (!names.contains(name)) {
      throw new InputException("unknown variant '" + name + "'; " + Names.advice(name, names));
    }
    return values()[names.indexOf(name)];
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
