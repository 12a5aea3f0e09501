package org.lcdbus.e2e;

import java.util.List;
import java.util.Random;

/** Addresses of simulated FT232Hs whose commands have unrelated times. */
public final class AnyAdapter {
  private AnyAdapter() {}

  /**
   * Picks each time from 50 to 550 ns, or from 0 for a lead. One adapter in three has a busy host.
   */
  public static String address(Random random) {
    StringBuilder address = new StringBuilder("sim:ft232h");
    for (String key : List.of("pin", "pin-high", "sample", "divisor", "await")) {
      address.append(setting(key, 50, random));
    }
    address.append(setting("clock-bits", 0, random)).append(setting("clock-bytes", 0, random));
    if (random.nextInt(3) == 0) {
      address.append(",pause=" + (20 << random.nextInt(9)) + "us");
      address.append(",every=" + random.nextInt(1, 20) + "ms,seed=" + random.nextInt(1000));
    }
    return address.toString();
  }

  /** The ends of the range, where a bound is tightest, come up often. */
  private static String setting(String key, int least, Random random) {
    int nanos =
        switch (random.nextInt(6)) {
          case 0 -> least;
          case 1 -> 550;
          case 2 -> random.nextInt(100, 221);
          default -> random.nextInt(least, 551);
        };
    return "," + key + "=" + nanos + "ns";
  }
}
