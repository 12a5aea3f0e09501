package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.lcdbus.backends.Request.Call;

/** Two processes and one device. A refusal that asks the device for nothing cannot have waited. */
class SecondProcessTest extends BackEndCase {
  private static final String MODULE = "ra8835-64x32";

  private Child rival;

  @BeforeAll
  void startRival() throws Exception {
    rival = new Child(host(), folder);
  }

  @AfterAll
  void endRival() throws Exception {
    rival.end();
  }

  @Test
  void aPortIsRefusedWithoutAClaim() throws Exception {
    ParallelPort port = port(SMALL, true);
    assertTakeTurns(port, port.address(), Call.PORT_CLAIM);
  }

  @Test
  void anAdapterIsRefusedWithoutARequestToTheChip() throws Exception {
    assertTakeTurns(adapter(SMALL, "FT1"), "ftdi://ftdi:232h:FT1/1", Call.USB_CONTROL);
  }

  @Test
  void aKilledOwnerLeavesNoLockBehind() throws Exception {
    ParallelPort port = port(SMALL, true);
    Adapter adapter = adapter(SMALL, "FT1");
    Child doomed = new Child(host(), folder);
    try {
      doomed.run("open", MODULE, port.address());
      doomed.run("open", MODULE, "ftdi://ftdi:232h:FT1/1");
    } finally {
      doomed.kill();
    }
    Await.until("the handles are closed", () -> port.isIdle() && adapter.isIdle());
    child.run("open", MODULE, port.address());
    assertShows(port, SMALL, 3);
    child.run("open", MODULE, "ftdi://ftdi:232h:FT1/1");
    assertShows(adapter, SMALL, 4);
  }

  /** With no port to open, flock(1) plays the owner. Any access to the port would end the child. */
  @Test
  @EnabledOnOs(architectures = "amd64")
  void portIoIsRefusedBeforeAnyAccess() throws Exception {
    Path locks = Files.isWritable(Path.of("/run/lock")) ? Path.of("/run/lock") : Path.of("/tmp");
    // No port lies this high, and another run of this test picks another base.
    String base = Long.toHexString(0xF000 + ProcessHandle.current().pid() % 1024 * 4);
    Path lock = locks.resolve("lcdbus-ioport-" + base);
    Path grant = Files.createFile(folder.resolve("ioperm"));
    Process owner = new ProcessBuilder("flock", lock.toString(), "sh", "-c", "echo; cat").start();
    try {
      assertThat(owner.getInputStream().read()).isEqualTo('\n');
      assertThat(child.ask("open", MODULE, "ioport:0x" + base))
          .contains("DeviceException", "another program", "fuser " + lock);
    } finally {
      owner.getOutputStream().close();
      Files.delete(grant);
      Files.deleteIfExists(lock);
    }
  }

  private void assertTakeTurns(Device device, String address, Call disturbing) throws Exception {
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
