package org.lcdbus.backends;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** Two processes and one adapter, under Wine and over a stand-in D2XX. */
@Tag("wine")
@ExtendWith(FtdiDriver.class)
class D2xxSecondProcessTest extends SecondProcessCase {
  @Override
  Host host() {
    return Host.WINE;
  }
}
