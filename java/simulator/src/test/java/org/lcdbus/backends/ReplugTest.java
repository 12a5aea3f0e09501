package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Unplugging and plugging in again, through the real libftdi1 and the ppdev back end. */
class ReplugTest extends ReplugCase {
  @Test
  void aPortIsOpenedAgainWithNoHandleLeft() throws Exception {
    ParallelPort port = port(SMALL, true);
    assertThat(open(SMALL, port.address())).isEqualTo("ok");
    assertSurvivesUnplugging(port);
  }
}
