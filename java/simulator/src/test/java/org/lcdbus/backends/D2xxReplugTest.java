package org.lcdbus.backends;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** Unplugging and plugging in again, under Wine and over a stand-in D2XX. */
@Tag("wine")
@ExtendWith(FtdiDriver.class)
class D2xxReplugTest extends ReplugCase {
  @Override
  Host host() {
    return Host.WINE;
  }
}
