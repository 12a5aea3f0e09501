package org.lcdbus.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.error.InputException;

class PortChecksTest {
  private static final String NODE = "/dev/parport0";
  private static final String IO = "ioport:0x378";

  private FakeMachine machine;
  private String port;

  @BeforeEach
  void addAPort(@TempDir Path root) throws IOException {
    machine = new FakeMachine(root);
    port = machine.port(0, 0x378);
  }

  @Test
  void listsEachNodeAndEachBaseThatPortIoCanReach() throws IOException {
    machine.port(10, 0xD010);
    machine.port(2, 0);
    assertThat(machine.addresses())
        .containsExactly(NODE, IO, "/dev/parport2", "/dev/parport10", "ioport:0xd010");
    machine.becomeRoot();
    assertThat(machine.addresses()).allMatch(address -> machine.observations(address).isEmpty());
    machine.architecture = "aarch64";
    assertThat(machine.addresses()).noneMatch(address -> address.startsWith("ioport"));
    machine.only(IO, Topic.NOT_X86, false);
  }

  @Test
  void followsALinkToTheNode() throws IOException {
    machine.link("/dev/lcd", "parport0");
    assertThat(machine.doctor().examine("/dev/lcd").ready()).hasSize(1);
  }

  @Test
  void eachMissingLayerHasItsOwnRemedy() throws IOException {
    machine.remove(NODE);
    assertThat(machine.only(NODE, Topic.NO_NODE, false).commands())
        .startsWith("sudo mknod -m 660 /dev/parport0 c 99 0");
    machine.remove("/sys/class/ppdev");
    assertThat(machine.only(NODE, Topic.NO_PPDEV, false).commands())
        .startsWith("sudo modprobe ppdev");
    machine.remove(port);
    assertThat(machine.only(NODE, Topic.ABSENT, false).advice()).contains("BIOS");
    machine.remove("/sys/module/parport_pc");
    assertThat(machine.only(NODE, Topic.NO_PARPORT, false).commands())
        .containsExactly("sudo modprobe -a parport_pc ppdev");
  }

  @Test
  void aNodeOrABaseWithNoPortBehindItNamesTheRealOnes() throws IOException {
    machine.becomeRoot();
    machine.write("/dev/parport1", "");
    assertThat(machine.addresses()).containsExactly(NODE, IO, "/dev/parport1");
    assertThat(machine.only("/dev/parport1", Topic.ABSENT, false).advice()).contains(NODE, IO);
    assertThat(machine.only("ioport:0x278", Topic.ABSENT, false).advice()).contains(NODE, IO);
  }

  @Test
  void followsTheUserIntoGroupLp() throws IOException {
    machine.close(NODE, "rw-rw----", "lp", "joanne,anna");
    assertThat(machine.only(NODE, Topic.GROUP, false).commands())
        .containsExactly("sudo usermod -aG lp $USER", "newgrp lp");
    String id = machine.close(NODE, "rw-rw----", "lp", "joanne,ann");
    assertThat(machine.only(NODE, Topic.LOG_IN_AGAIN, false).commands())
        .containsExactly("newgrp lp");
    machine.login(1000, "70046 " + id + " ", "0");
    assertThat(machine.only(NODE, Topic.PERMISSION, false).summary()).endsWith("in group lp");
  }

  @Test
  void joiningIsNoRemedyIfTheGroupMayNotWrite() throws IOException {
    machine.close(NODE, "rw-r-----", "lp", "");
    assertThat(machine.only(NODE, Topic.PERMISSION, false).commands())
        .contains("sudo chmod 660 /dev/parport0");
  }

  @Test
  void aPortThatCannotReadStillOpens() throws IOException {
    machine.write(port + "/modes", "PCSPP");
    assertThat(machine.only(NODE, Topic.WRITE_ONLY, true).advice()).contains("EPP");
  }

  @Test
  void thePrinterDriverIsInTheWayOnlyWhileItPrints() throws IOException {
    machine.write(port + "/devices/lp/timeslice", "200");
    assertThat(machine.only(NODE, Topic.LP, true).commands())
        .containsExactly("sudo modprobe -r lp");
    machine.write(port + "/devices/active", "lp");
    assertThat(machine.doctor().devices().get(0).obstacle()).contains("in use by the driver lp");
  }

  @Test
  void aClaimedPortIsInUseByEitherAddress() throws IOException {
    machine.becomeRoot();
    machine.process(77, "LCDd", NODE);
    assertThat(machine.observations(NODE)).isEmpty();
    machine.write(port + "/devices/active", "ppdev0");
    assertThat(machine.only(NODE, Topic.IN_USE, false).commands()).containsExactly("sudo kill 77");
    assertThat(machine.only(IO, Topic.IN_USE, false).summary()).contains("LCDd");
  }

  @Test
  void theKernelsTableOfLocksShowsPortIo() throws Exception {
    String lock = "/run/lock/lcdbus-ioport-378";
    machine.write(lock, "");
    assertThat(machine.observations(NODE)).isEmpty();
    try (FileChannel file = FileChannel.open(machine.path(lock), StandardOpenOption.WRITE)) {
      file.lock();
      machine.write("/proc/locks", Files.readString(Path.of("/proc/locks")));
      // On btrfs and some overlays, stat and the table give different devices.
      assumeFalse(Files.getFileStore(machine.path(lock)).type().matches("btrfs|overlay"));
      assertThat(machine.only(NODE, Topic.IN_USE, false).commands())
          .containsExactly("sudo kill " + ProcessHandle.current().pid());
    }
  }

  @Test
  void otherNodesAreToldFromAPort() throws IOException {
    machine.write("/dev/lp0", "");
    machine.only("/dev/lp0", Topic.NOT_A_PORT, false);
    machine.only("/dev/ttyUSB0", Topic.NOT_A_PORT, false);
    machine.only("/dev/usb/lp0", Topic.PRINTER_CABLE, false);
  }

  @Test
  void aPrinterCableIsNamedWhenThereIsNoPort() throws IOException {
    machine.remove(port);
    machine.plug(2, "046d:c077", 3, "");
    machine.write(machine.plug(1, "067b:2305", 4, "") + ":1.0/bInterfaceClass", "07");
    assertThat(machine.observations(NODE))
        .extracting(Observation::topic)
        .containsExactly(Topic.ABSENT, Topic.PRINTER_CABLE);
  }

  @Test
  void portIoNeedsTheCapabilityAndNoLockdown() throws IOException {
    assertThat(machine.only(IO, Topic.NOT_ROOT, false).summary()).isEqualTo("needs root");
    machine.login(0, " ", "00000000a80425fb");
    assertThat(machine.only(IO, Topic.NOT_ROOT, false).summary()).contains("CAP_SYS_RAWIO");
    machine.becomeRoot();
    machine.write("/sys/kernel/security/lockdown", "none [integrity] confidentiality");
    machine.only(IO, Topic.LOCKDOWN, false);
    assertThat(machine.observations(NODE)).isEmpty();
    machine.remove("/sys/kernel/security");
    assertThat(machine.observations(IO)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ioport:0x60", "ioport:0x379"})
  void aBaseThatTheShimRefusesIsBadInput(String address) {
    assertThatThrownBy(() -> machine.observations(address)).isInstanceOf(InputException.class);
  }
}
