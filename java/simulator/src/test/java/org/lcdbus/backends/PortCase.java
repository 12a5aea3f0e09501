package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.backends.Request.Call;
import org.lcdbus.module.ModuleSpec;

/** What every back end for a parallel port does, on the real clock. */
abstract class PortCase extends BackEndCase {
  /** Returns the address by which the child opens the port. */
  abstract String address(ParallelPort port);

  @ParameterizedTest
  @ValueSource(strings = {"bg320240f", "cfag320240c0"})
  void aWholeFrameArrivesAndOutlastsClosing(String name) throws Exception {
    ModuleSpec module = ModuleSpec.of(name);
    ParallelPort port = port(module, true);
    child.run("open", name, address(port));
    assertShows(port, module, 1);

    child.run("close");
    assertGlass(port, module, 1);
  }

  @Test
  void theShimWaitsForASlowChip() throws Exception {
    ModuleSpec slow = SMALL.with("oscillator", "1 MHz");
    ParallelPort port = port(slow, true);
    assertThat(open(slow, address(port))).isEqualTo("ok");
    assertShows(port, slow, 2);
  }

  @Test
  void theStandInIsFastEnoughToBreakASlowChipsTiming() throws Exception {
    ParallelPort port = port(SMALL.with("oscillator", "200 kHz"), true);
    assertThat(open(SMALL, address(port))).startsWith("CheckException");
    assertThat(port.violations()).anyMatch(violation -> violation.contains("tCYC"));
  }

  @Test
  void aPortThatCannotTristateIsWrittenAndNeverRead() throws Exception {
    ParallelPort port = port(SMALL, false);
    assertThat(open(SMALL, address(port))).startsWith("ok, but").contains("PS/2 or EPP");
    int probes = port.count(Call.PORT_READ_DATA);
    child.run("show", "3");
    assertThat(child.ask("verify")).startsWith("InputException").contains("PS/2 or EPP");
    child.run("close");
    assertGlass(port, SMALL, 3);
    assertThat(port.count(Call.PORT_READ_DATA)).isEqualTo(probes);
  }

  @Test
  void aLockedPortIsRefusedWithoutAClaimAndFreedByClosing() throws Exception {
    ParallelPort port = port(SMALL, true);
    assertThat(open(SMALL, address(port))).isEqualTo("ok");
    assertThat(open(SMALL, address(port))).contains("DeviceException", "another program");
    assertThat(port.count(Call.PORT_CLAIM)).isOne();
    assertShows(port, SMALL, 4);

    child.run("close");
    assertThat(open(SMALL, address(port))).isEqualTo("ok");
    assertShows(port, SMALL, 5);
  }

  @Test
  void aPortThatVanishesIsAnError() throws Exception {
    ParallelPort port = port(SMALL, true);
    assertThat(open(SMALL, address(port))).isEqualTo("ok");
    port.unplug();
    assertThat(child.ask("verify")).contains("DeviceException", "stopped answering");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ioport:0x80", "ioport:0x379", "ioport:0xffff"})
  void portIoRefusesABadBase(String address) throws Exception {
    assertThat(open(SMALL, address)).contains("InputException", "such as 0x378");
  }
}
