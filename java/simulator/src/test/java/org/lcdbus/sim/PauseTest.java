package org.lcdbus.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdbus.error.InputException;

class PauseTest {
  /** Returns the accesses, of 20,000, that took a pause with them. */
  private static List<Integer> paused(int seed) {
    PortHost host = PortHost.of(",pause=200us,every=1ms,seed=" + seed, PortHost.MODULE);
    List<Integer> accesses = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      long before = host.port.now();
      host.data(i);
      if (host.port.now() - before != 1000) {
        assertThat(host.port.now() - before).isEqualTo(201_000);
        accesses.add(i);
      }
    }
    return accesses;
  }

  @Test
  void theSeedDecidesWherePausesFall() {
    assertThat(paused(1)).hasSizeBetween(15, 25).isEqualTo(paused(1)).isNotEqualTo(paused(2));
  }

  @Test
  void bothSettingsAreNeeded() {
    assertThatThrownBy(() -> Simulator.of("sim:parport,pause=1ms"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("go together");
  }
}
