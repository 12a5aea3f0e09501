package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.lcdbus.backends.Request.Call;

/** Two processes and one adapter or port, on Linux. */
class SecondProcessTest extends SecondProcessCase {
  @Test
  void aPortIsRefusedWithoutAClaim() throws Exception {
    ParallelPort port = port(SMALL, true);
    assertTakeTurns(port, port.address(), Call.PORT_CLAIM);
  }

  @Test
  void aKilledOwnerLeavesNoLockBehind() throws Exception {
    ParallelPort port = port(SMALL, true);
    assertFreedByAKill(port, port.address());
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
}
