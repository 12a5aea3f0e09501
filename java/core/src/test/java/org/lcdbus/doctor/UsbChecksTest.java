package org.lcdbus.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsbChecksTest {
  private static final String FT232H = "0403:6014";
  private static final String ADDRESS = "ftdi://ftdi:232h:FT1/1";
  private static final String NODE = "/dev/bus/usb/001/005";

  private FakeMachine machine;
  private String adapter;

  @BeforeEach
  void plugOneIn(@TempDir Path root) throws IOException {
    machine = new FakeMachine(root);
    adapter = machine.plug(1, FT232H, 5, "FT1");
  }

  @Test
  void everyAddressNamesItsAdapterAndNoOther() throws IOException {
    machine.plug(2, FT232H, 26, "");
    machine.plug(3, FT232H, 27, "TWIN");
    machine.plug(4, FT232H, 28, "TWIN");
    machine.plug(5, "0403:6010", 29, "FT1");
    machine.plug(6, "046d:6014", 30, "FT1");
    assertThat(machine.addresses())
        .containsExactly(
            ADDRESS,
            "ftdi://ftdi:232h:1:1a/1",
            "ftdi://ftdi:232h:1:1b/1",
            "ftdi://ftdi:232h:1:1c/1",
            "ftdi://ftdi:2232h:FT1/1");
    List<Examination> listed = machine.doctor().examine().devices();
    for (Examination device : listed) {
      assertThat(machine.doctor().examine(device.address()).ready())
          .extracting(Examination::description)
          .containsExactly(device.description());
    }
    assertThat(
            listed.stream()
                .flatMap(device -> device.observations().stream())
                .map(Observation::summary))
        .containsExactly(
            "no serial number", "shares its serial number", "shares its serial number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a/b", "1:5", "A B", " A", "A ", "$(x)", "it's", "Ü1", "A\033[2J", "A\nB"})
  void anAwkwardSerialStaysOutOfTheAddress(String serial) throws IOException {
    machine.plug(2, FT232H, 6, serial);
    assertThat(machine.addresses()).containsExactly(ADDRESS, "ftdi://ftdi:232h:1:6/1");
    assertThat(machine.doctor().devices().get(1).description()).doesNotContainPattern("\\p{C}");
  }

  @Test
  void aBlankAdapterThatIsAloneNeedsNoPlace() throws IOException {
    machine.remove(adapter + "/serial");
    assertThat(machine.addresses()).containsExactly("ftdi://ftdi:232h/1");
    assertThat(machine.observations("ftdi://ftdi:232h/1")).isEmpty();
  }

  @Test
  void anOlderChipOfTheSameProductIsNotListedButCouldBeTakenForOne() throws IOException {
    machine.write(machine.plug(2, "0403:6010", 6, "") + "/bcdDevice", "0500");
    assertThat(machine.observations("ftdi://ftdi:2232h/1"))
        .extracting(Observation::summary)
        .containsExactly("no such adapter", "the FT2232C or D at USB 1-2 will not do");
    machine.plug(3, "0403:6010", 7, "");
    assertThat(machine.addresses()).containsExactly(ADDRESS, "ftdi://ftdi:2232h:1:7/1");
  }

  @Test
  void anAdapterUnpluggedWhileItIsReadIsLeftOut() throws IOException {
    machine.remove(adapter + "/devnum");
    assertThat(machine.addresses()).isEmpty();
  }

  @Test
  void anAddressThatFitsSeveralGivesTheirOwn() throws IOException {
    machine.plug(2, FT232H, 6, "FT2");
    assertThat(machine.doctor().examine("ftdi://ftdi:232h/1").devices())
        .allSatisfy(
            each -> assertThat(each.observations().get(0).summary()).endsWith("fits 2 adapters"))
        .extracting(each -> each.address())
        .containsExactly(ADDRESS, "ftdi://ftdi:232h:FT2/1");
  }

  @Test
  void anIndexOrAWildcardFindsAnFt4232hAndWarnsOfItsPins() throws IOException {
    machine.plug(2, "0403:6011", 6, "QUAD");
    assertThat(machine.addresses()).containsExactly(ADDRESS, "ftdi://ftdi:4232h:QUAD/1");
    assertThat(machine.only("ftdi://::2/1", Topic.WRONG_CHIP, true).summary()).contains("no ACBUS");
    assertThat(machine.doctor().examine("ftdi:///1").devices()).hasSize(2);
  }

  @Test
  void anAbsentAdapterNamesThoseThatAreThere() throws IOException {
    assertThat(machine.only("ftdi://ftdi:232h:FT2/1", Topic.ABSENT, false).advice())
        .contains(ADDRESS);
    machine.remove("/sys/bus/usb");
    machine.only(ADDRESS, Topic.NO_USB, false);
  }

  @Test
  void withoutLibftdiItIsStillListed() {
    machine.whyNoLibftdi = Optional.of("no such file");
    assertThat(machine.only(ADDRESS, Topic.LIBFTDI, false).commands())
        .containsExactly("sudo apt-get install libftdi1-2");
    assertThat(machine.doctor().devices().get(0).obstacle()).contains("needs libftdi1");
  }

  @Test
  void theCommandWritesTheRuleThatWeShip() throws Exception {
    machine.close(NODE, "rw-rw-r--", "root", "");
    String command = machine.only(ADDRESS, Topic.UDEV_RULE, false).commands().get(0);
    Path written = machine.path("/written");
    String local = command.replace("sudo tee /etc/udev/rules.d/60-lcdbus.rules", "cat");
    Process shell = new ProcessBuilder("sh", "-c", local).redirectOutput(written.toFile()).start();
    assertThat(shell.waitFor(30, TimeUnit.SECONDS)).isTrue();
    Path shipped = Path.of(System.getProperty("lcdbus.root"), "toolchain/60-lcdbus.rules");
    assertThat(Files.readAllLines(written))
        .isEqualTo(Files.readAllLines(shipped).stream().filter(l -> !l.startsWith("#")).toList());
  }

  @Test
  void aPackagedRuleIsOnlyPutInForce() throws IOException {
    machine.close(NODE, "rw-rw-r--", "root", "");
    machine.write("/usr/lib/udev/rules.d/60-lcdbus.rules", UdevRule.TEXT);
    assertThat(machine.only(ADDRESS, Topic.UDEV_RULE, false).commands())
        .hasSize(2)
        .allMatch(command -> command.startsWith("sudo udevadm"));
  }

  @Test
  void theRulesGroupIsMadeAndJoinedWhereItIsMissing() throws IOException {
    machine.write("/etc/group", "lp:x:70007:");
    machine.close(NODE, "rw-rw-r--", "root", "");
    assertThat(machine.observations(ADDRESS))
        .extracting(observation -> observation.commands().get(0))
        .containsExactly("sudo groupadd --system plugdev", "sudo usermod -aG plugdev $USER");
  }

  @Test
  void aRemoteUserJoinsWhicheverGroupHasTheNode() throws IOException {
    machine.close(NODE, "rw-rw----", "dialout", "");
    assertThat(machine.only(ADDRESS, Topic.GROUP, false).commands())
        .startsWith("sudo usermod -aG dialout $USER");
  }

  @Test
  void aContainerWithoutTheNode() throws IOException {
    machine.remove(NODE);
    assertThat(machine.only(ADDRESS, Topic.NO_NODE, false).advice()).contains("--device");
  }

  @Test
  void theSerialDriverIsHarmlessUntilAProgramUsesIt() throws IOException {
    machine.link(adapter + ":1.0/driver", "../../../../../../bus/usb/drivers/ftdi_sio");
    machine.write(adapter + ":1.0/ttyUSB2/port_number", "0");
    machine.write("/dev/ttyUSB2", "");
    assertThat(machine.only(ADDRESS, Topic.FTDI_SIO, true).level())
        .isEqualTo(Observation.Level.INFO);
    machine.process(812, "minicom", "/dev/ttyUSB2");
    assertThat(machine.only(ADDRESS, Topic.FTDI_SIO, true).summary())
        .isEqualTo("open as /dev/ttyUSB2 in minicom (process 812)");
  }

  @Test
  void aClaimedAdapterNamesItsUserIfProcShowsIt() throws IOException {
    machine.link(adapter + ":1.0/driver", "../../../../../../bus/usb/drivers/usbfs");
    machine.process(90, "other", "/dev/bus/usb/001/006");
    assertThat(machine.only(ADDRESS, Topic.IN_USE, false).commands())
        .containsExactly("sudo fuser -v " + NODE);
    machine.process(91, "openocd", NODE);
    assertThat(machine.only(ADDRESS, Topic.IN_USE, false).summary())
        .isEqualTo("in use by openocd (process 91)");
  }

  @Test
  void aClaimOnTheSecondChannelIsNoObstacle() throws IOException {
    machine.link(adapter + ":1.1/driver", "../../../../../../bus/usb/drivers/usbfs");
    assertThat(machine.observations(ADDRESS)).isEmpty();
  }

  @Test
  void aFullSpeedHub() throws IOException {
    machine.write(adapter + "/speed", "12");
    machine.only(ADDRESS, Topic.SLOW_USB, true);
  }
}
