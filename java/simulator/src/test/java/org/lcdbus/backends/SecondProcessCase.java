package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lcdbus.backends.Request.Call;

/** Two processes and one device. A refusal that asks the device for nothing cannot have waited. */
abstract class SecondProcessCase extends BackEndCase {
  static final String MODULE = "ra8835-64x32";

  private Child rival;

  @BeforeAll
  void startRival() throws Exception {
    rival = new Child(host(), folder);
  }

  @AfterAll
  void endRival() throws Exception {
    if (rival != null) {
      rival.end();
    }
  }

  @Test
  void anAdapterIsRefusedWithoutARequestToTheChip() throws Exception {
    assertTakeTurns(adapter(SMALL, "FT1"), "ftdi://ftdi:232h:FT1/1", Call.USB_CONTROL);
  }

  @Test
  void aKilledOwnerLeavesTheAdapterFree() throws Exception {
    assertFreedByAKill(adapter(SMALL, "FT1"), "ftdi://ftdi:232h:FT1/1");
  }

  void assertFreedByAKill(Device device, String address) throws Exception {
    Child doomed = new Child(host(), folder);
    try {
      doomed.run("open", MODULE, address);
    } finally {
      doomed.kill();
    }
    Await.until("the handles are closed", device::isIdle);
    child.run("open", MODULE, address);
    assertShows(device, SMALL, 3);
  }

  void assertTakeTurns(Device device, String address, Call disturbing) throws Exception {
    child.run("open", MODULE, address);
    int before = device.count(disturbing);
    assertThat(rival.ask("open", MODULE, address)).contains("DeviceException", "another program");
    assertThat(device.count(disturbing)).isEqualTo(before);
    assertShows(device, SMALL, 1);

    child.run("close");
    rival.run("open", MODULE, address);
    assertThat(child.ask("open", MODULE, address)).contains("another program");
    rival.run("show", "2");
    rival.run("close");
    assertGlass(device, SMALL, 2);
  }
}
