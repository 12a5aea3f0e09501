package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcdbus.backends.Request.Call;

/** The shim's ppdev back end, on the real clock, against a stand-in for the kernel's ioctls. */
class PpdevTest extends PortCase {
  private static final int ENODEV = 19;

  @Override
  String address(ParallelPort port) {
    return port.address();
  }

  @Test
  void theNodeIsHeldUntilClosingAndAskedWhetherItCanRead() throws Exception {
    ParallelPort port = port(SMALL, false);
    assertThat(open(SMALL, port.address())).startsWith("ok");
    assertThat(child.descriptors()).contains(port.address());
    child.run("close");
    assertThat(port.count(Call.PORT_RELEASE)).isOne();
    assertThat(port.count(Call.PORT_READ_DATA)).isZero();
  }

  @Test
  void aDllIsRefused() throws Exception {
    assertThat(open(SMALL, "ioport:0x378,dll=C:/tools/inpoutx64.dll"))
        .contains("InputException", "only for Windows");
  }

  @Test
  void aMissingNodeIsAbsent() throws Exception {
    assertThat(open(SMALL, folder.resolve("parport-none").toString()))
        .startsWith("DeviceException")
        .contains("parport-none", "no such parallel port", "modprobe");
  }

  @Test
  void aNodeWithNoPortBehindItIsAbsent() throws Exception {
    ParallelPort port = port(SMALL, true);
    port.inject(Call.PORT_MODES, (request, usual) -> Reply.of(-ENODEV));
    assertThat(open(SMALL, port.address())).contains("DeviceException", "no such parallel port");
  }

  @Test
  void aForbiddenNodeNamesTheGroup() throws Exception {
    ParallelPort port = port(SMALL, true);
    Files.setPosixFilePermissions(port.node(), Set.of());
    assertThat(open(SMALL, port.address()))
        .contains("DeviceException", "permission denied", "usermod -aG lp");
  }

  @Test
  void aFileOrFolderIsNotAPortAndStaysAsItWas() throws Exception {
    Path file = Files.writeString(folder.resolve("notes.txt"), "keep me");
    assertThat(open(SMALL, file.toString())).contains("DeviceException", "not a parallel port");
    assertThat(open(SMALL, folder.toString())).contains("DeviceException", "not a parallel port");
    assertThat(file).hasContent("keep me");
  }

  @Test
  void aClaimThatBlocksEndsAtItsDeadline() throws Exception {
    ParallelPort port = port(SMALL, true);
    port.inject(Call.PORT_CLAIM, (request, usual) -> Reply.none());
    assertThat(open(SMALL, port.address())).contains("DeviceException", "another program");
    assertThat(port.count(Call.PORT_CLAIM)).isOne();

    port.mend();
    assertThat(open(SMALL, port.address())).isEqualTo("ok");
    assertShows(port, SMALL, 6);
  }

  @Test
  void aPortThatWillNotGiveSoleUseIsShared() throws Exception {
    ParallelPort port = port(SMALL, true);
    port.inject(
        Call.PORT_CLAIM,
        (request, usual) -> request.value() != 0 ? Reply.of(-ParallelPort.ENXIO) : usual.get());
    assertThat(open(SMALL, port.address())).isEqualTo("ok");
    assertThat(port.count(Call.PORT_CLAIM)).isEqualTo(2);
    assertShows(port, SMALL, 7);
  }

  @Test
  void aPortThatWillNotBeSharedEitherIsBusy() throws Exception {
    ParallelPort port = port(SMALL, true);
    port.inject(Call.PORT_CLAIM, (request, usual) -> Reply.of(-ParallelPort.ENXIO));
    assertThat(open(SMALL, port.address())).contains("DeviceException", "another program");
  }

  @ParameterizedTest
  @EnumSource
  void theStandInAnswersAsTheKernelDoes(PpdevFact fact) throws Exception {
    assertThat(child.ask("ioctls", port(SMALL, true).address(), fact.calls()))
        .matches(fact.answers());
  }
}
