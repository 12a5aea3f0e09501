package org.lcdbus.production;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lcdbus.internal.settings.Platform;

class HostNameTest {
  @Test
  void theCallForMacOsAgreesWithProcfs() {
    assertThat(HostName.on(Platform.MACOS)).isNotEmpty().isEqualTo(HostName.on(Platform.LINUX));
  }
}
