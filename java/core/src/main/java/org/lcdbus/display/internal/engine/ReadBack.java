package org.lcdbus.display.internal.engine;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Compares what a module gives back with what it was sent. */
public final class ReadBack {
  private ReadBack() {}

  /**
   * Returns bytes that show whether a link works: every line alone and against its neighbours, a
   * short and a long run (each has its own FT232H command), and an end that a bus which only echoes
   * its last byte cannot fake.
   */
  public static byte[] probePattern() {
    return HexFormat.of()
        .parseHex(
            "0102040810204080" + "55aa00ff" + "3c".repeat(3) + "c3".repeat(11) + "0ff0a55a69");
  }

  /** Describes the first difference between bytes written at an address and those read there. */
  public static Optional<String> difference(int address, byte[] expected, byte[] actual) {
    int at = Arrays.mismatch(expected, actual);
    return at < 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                "address %04Xh should hold %02Xh but reads %02Xh",
                address + at, expected[at], actual[at]));
  }
}
