package org.lcdbus.sim.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class Ra8806aClearTest {
  @Test
  void theClearThatRealDriversSendWorksDespiteItsReservedBit() {
    try (Host host = Host.blank()) {
      host.set(0xE0, 0xF0, 0xF0, 0xA8).pause(2_401_000);
      assertThat(host.art(312, 239, 8, 1).strip()).isEqualTo("####....");
      host.breaks("FNCR: C8h sets a reserved bit", h -> h.set(0xF0, 0xC8));
    }
  }
}
