package org.lcdbus.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.error.DeviceException;

class DoctorTest {
  private FakeMachine machine;

  @BeforeEach
  void startBare(@TempDir Path root) throws IOException {
    machine = new FakeMachine(root);
  }

  @Test
  void aBareMachineHasOnlyTheSimulators() throws IOException {
    machine.plug(1, "0403:6001", 2, "A5");
    machine.whyNoLibftdi = Optional.of("no such file");
    assertThat(machine.doctor().devices())
        .extracting(device -> device.address())
        .containsExactly("sim:ft232h", "sim:parport");
    Checkup checkup = machine.doctor().examine();
    assertThat(checkup.devices()).isEmpty();
    assertThat(checkup.missing())
        .extracting(Observation::topic)
        .containsExactly(Topic.ABSENT, Topic.WRONG_CHIP, Topic.LIBFTDI, Topic.NO_PARPORT);
  }

  @Test
  void oneReadyDeviceIsEnough() throws IOException {
    machine.port(0, 0x378);
    Checkup checkup = machine.doctor().examine();
    assertThat(checkup.devices()).hasSize(2);
    assertThat(checkup.ready()).hasSize(1);
    assertThat(checkup.missing()).isEmpty();
  }

  @Test
  void aSimulatorMustBeOnTheClassPath() {
    assertThat(machine.observations("sim:parport")).isEmpty();
    machine.simulator = false;
    machine.only("sim:parport", Topic.SIMULATOR, false);
    assertThat(machine.doctor().devices()).isEmpty();
  }

  @Test
  void nothingIsReadyWithoutTheShim() {
    machine.binding =
        () -> {
          throw new DeviceException("mounted noexec");
        };
    Checkup checkup = machine.doctor().examine("sim:ft232h");
    assertThat(checkup.ready()).isEmpty();
    assertThat(checkup.software().get(1).advice()).contains("mounted noexec");
  }

  @Test
  void saysWhenANewJdkFallsBackToJna() {
    assertThat(software().summary()).contains("17.0.9", "JNA");
    assertThat(software().advice()).isEmpty();
    machine.java = "25";
    assertThat(software().advice()).contains("Multi-Release");
    machine.binding = () -> "FFM";
    assertThat(software().advice()).isEmpty();
  }

  @Test
  void readsTheWholeOfARealSysctlFile() {
    assertThat(new Tree(Path.of("/")).line("/proc/sys/kernel/pid_max")).matches("\\d{3,}");
  }

  private Observation software() {
    return machine.doctor().examine().software().get(0);
  }
}
