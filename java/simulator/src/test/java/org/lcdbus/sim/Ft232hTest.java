package org.lcdbus.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Wiring;

/** MPSSE byte streams on the standard 8080 cable: AD0 /WR, AD3 /CS, AD4 A0, AD6 /RD, AD7 /RES. */
class Ft232hTest {
  private static final long TIMEOUT = 100_000_000;
  private static final String DESELECT = "80 C9 D9";

  /** A clock of 600 ns, and the bus at rest. */
  private static final String SET_UP = "8A 86 11 00" + DESELECT;

  private static final String MWRITE_AT_0 = command("46") + "82 00 FF 8E 01" + command("42");

  private Simulator sim;
  private VirtualHardware.Usb usb;

  private static String command(String code) {
    return "80 D1 D9 82" + code + "FF 8E 00 80 C1 D9";
  }

  private void open(String settings) {
    open(settings, Wiring.of("standard").map(Link.FT232H, BusStyle.I8080));
  }

  private void open(String settings, PinMap cable) {
    sim = Simulator.of("sim:ft232h" + settings, PortHost.MODULE.with("bus", cable.style() + ""));
    usb = (VirtualHardware.Usb) PortHost.connect(sim.address(), cable);
    usb.restart();
  }

  private int write(String hex) {
    byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
    return usb.write(bytes, bytes.length, TIMEOUT);
  }

  private String read() {
    byte[] bytes = new byte[4096];
    return HexFormat.of().withUpperCase().formatHex(bytes, 0, usb.read(bytes, bytes.length));
  }

  private void run(String hex) {
    write(hex);
    sim.advance(Duration.ofMillis(500));
  }

  @Test
  void clockedStrobesWriteAndPinStrobesReadBack() {
    open("");
    write(SET_UP + MWRITE_AT_0 + "82 12 FF 8E 00 82 34 FF 8E 00 82 56 FF 8F 00 00");
    write(command("46") + "82 00 FF 8E 01" + command("43") + "82 00 00 80 D1 D9");
    write("80 91 D9 80 91 D9 83 80 D1 D9".repeat(3) + DESELECT + "87");
    assertThat(read()).isEqualTo("123456");
    assertThat(Arrays.copyOfRange(sim.ram(), 2, 10)).containsOnly(0x56);
    assertThat(sim.roundTrips()).isEqualTo(1);
    usb.release();
    assertThat(sim.violations()).isEmpty();
  }

  @Test
  void aClockThatIsTooFastLosesBytes() {
    open("");
    run(SET_UP + MWRITE_AT_0 + "82 00 FF 8F 00 00");
    run(MWRITE_AT_0 + "86 0E 00 82 56 FF 8F 00 00");
    assertThat(sim.violations()).hasSize(7).allMatch(v -> v.endsWith("needs 515 ns, got 500 ns"));
    assertThat(sim.ram()).startsWith(0x56, 0, 0);
  }

  @Test
  void samplingStraightAfterTheStrobeIsTooEarly() {
    open(",pin=80ns");
    run(SET_UP + "8F 10 00 80 81 D9 83");
    assertThat(sim.violations()).singleElement().asString().contains("tACC8", "got 40 ns");
  }

  @ParameterizedTest
  @CsvSource({"'', 100", "',edge=170ns', 30", "',pin=300ns,edge=100ns', 200"})
  void thePinsMoveWithinTheirCommand(String settings, int left) {
    open(settings + ",settle=1us");
    run(SET_UP + "80 81 D9 83");
    assertThat(sim.violations())
        .singleElement()
        .asString()
        .contains("got " + (left - 1000) + " ns");
  }

  @ParameterizedTest
  @CsvSource({
    "80 C9 D9, pin, 200",
    "82 00 00, pin-high, 200",
    "83, sample, 200",
    "86 11 00, divisor, 200",
    "88, await, 200",
    "8E 00, clock-bits, 117",
    "8F 00 00, clock-bytes, 200"
  })
  void eachCommandHasItsCapturedTimeOrASettingOfItsOwn(String command, String key, long captured) {
    long[] nanos = new long[2];
    for (int i = 0; i < 2; i++) {
      open(i == 0 ? "" : "," + key + "=700ns");
      run(SET_UP);
      long before = sim.busNanos();
      run(command);
      nanos[i] = sim.busNanos() - before;
    }
    assertThat(nanos[1] - nanos[0]).isBetween(699 - captured, 701 - captured);
  }

  @Test
  void commandsMayBeSplitAcrossWrites() {
    open("");
    for (String part : new String[] {"80", "A5", "0F 81", "AA 87"}) {
      write(part);
    }
    assertThat(read()).isEqualTo("F5FAAA");
    assertThat(sim.usbBytes()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource({
    "80 C9 D9 82 00 00 81 83 87, 2200",
    "8A 8B 84 85 8C 8D 96 97 9E 00 00, 4950",
    "8A 86 00 00 8E 02 8E 02 8E 02, 1750",
    "8E 02, 617",
    "8C 8E 01, 1167",
    "8A 86 01 00 8F FF FF, 34953833"
  })
  void commandsTakeTheirModelledTime(String commands, long nanos) {
    open(",pin=550ns");
    run(DESELECT);
    long before = sim.busNanos();
    // A leading pin command of 550 ns, which itself waits 85.7 ns for the pipe, hides the pipe.
    run(DESELECT + commands);
    assertThat(sim.busNanos() - before - 550 - 86).isBetween(nanos - 1, nanos + 1);
  }

  @Test
  void thePipeLimitsShortCommands() {
    open(",pin=50ns");
    run(DESELECT.repeat(35_000));
    assertThat(sim.busNanos()).isEqualTo(3_000_050);
  }

  @Test
  void repliesWaitForSendNowAFullPacketOrTheTimer() {
    open(",latency=100us");
    long start = sim.nanos();
    write("81 87");
    assertThat(read()).isEqualTo("FF");
    assertThat(sim.nanos() - start).isBetween(100_000L, 101_000L);

    write("81".repeat(511));
    assertThat(read()).hasSize(2 * 510);
    start = sim.nanos();
    assertThat(read()).hasSize(2);
    assertThat(sim.nanos() - start).isBetween(2_000_000L, 2_100_000L);
    assertThat(read()).isEmpty();
    assertThat(sim.roundTrips()).isEqualTo(2);
  }

  @Test
  void unreadRepliesStallTheEngineAndThenTheWrite() {
    open("");
    long start = sim.nanos();
    assertThat(write("81".repeat(3000))).isEqualTo(1024 + 1 + 1024);
    assertThat(sim.nanos() - start).isEqualTo(TIMEOUT);
    assertThat(read()).hasSize(2 * 1020);
    assertThat(write("81".repeat(900))).isEqualTo(900);
  }

  @Test
  void queuedCommandsRunOnOrAreLostAtRelease() {
    String fill = SET_UP + MWRITE_AT_0 + "82 56 FF 8F 7F 00" + DESELECT;
    open("");
    write(fill);
    assertThat(sim.ram()[1023]).isNotEqualTo((byte) 0x56);
    sim.advance(Duration.ofMillis(1));
    assertThat(Arrays.copyOf(sim.ram(), 1024)).containsOnly(0x56);

    open("");
    write(fill);
    usb.release();
    sim.advance(Duration.ofMillis(1));
    assertThat(sim.ram()[1023]).isNotEqualTo((byte) 0x56);
    assertThat(write("87")).isEqualTo(VirtualHardware.GONE);
  }

  @Test
  void aWaitOnASilentPinBlocksUntilRestart() {
    open("");
    write("88 81 87");
    assertThat(read()).isEqualTo("FF");
    write("89 81 87");
    assertThat(read()).isEmpty();
    usb.restart();
    write("AA 87");
    assertThat(read()).isEqualTo("FAAA");
  }

  @Test
  void waitsFollowTheScanThroughASenseWire(@TempDir Path folder) throws IOException {
    String cable = "DB0-7 = AC0-7\n/WR = AD0\n/CS = AD3\nA0 = AD4\n/RD = AD6\nsense = AD5\n";
    Path file = Files.writeString(folder.resolve("sense"), "format = 1\n[ft232h 8080]\n" + cable);
    open(",latency=0ns", Wiring.read(file).map(Link.FT232H, BusStyle.I8080));
    write(SET_UP + command("40"));
    for (String parameter : "30 87 07 27 2F EF 28 00".split(" ", -1)) {
      write("82" + parameter + "FF 8E 00");
    }
    write("82 00 00 80 81 D9 80 81 D9 88 89 81 87");
    read();
    long start = sim.nanos();
    write("88 89".repeat(10) + "81 87");
    assertThat(read()).isEqualTo("87");
    assertThat(sim.nanos() - start).as("ten lines of 48 x 9 clocks").isEqualTo(432_000);
    assertThat(sim.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"10 01 00 AA AA", "1B 07 AA", "20 00 00", "94", "9D 00 00", "96 8E 00"})
  void commandsThatWouldDisturbTheBusAreReported(String commands) {
    open("");
    write(commands + "AB 87");
    assertThat(read()).isEqualTo("FAAB");
    assertThat(sim.violations()).singleElement().asString().contains("MPSSE");
  }

  @Test
  void theNoClockFaultKeepsPulsesFromThePin() {
    open(",fault=no-clock");
    byte[] before = sim.ram();
    run(SET_UP + MWRITE_AT_0 + "82 56 FF 8F 00 00");
    assertThat(sim.ram()).isEqualTo(before);
  }

  @Test
  void releaseInTheMiddleOfAWriteIsReported() {
    open("");
    run(SET_UP + MWRITE_AT_0 + "80 C0 D9");
    usb.release();
    assertThat(sim.violations()).singleElement().asString().contains("middle of a write");
  }

  @ParameterizedTest
  @CsvSource({
    "1000000, 3000000,",
    "999999, 3000000, the reset pulse needs 1000000 ns",
    "1000000, 2999999, the wait after reset needs 3000000 ns",
  })
  void resetNeedsItsWidthAndItsRecovery(long width, long recovery, String violation) {
    open(",latency=0ns");
    String[] edges = {"80 49 D9", DESELECT, "80 81 D9"};
    long[] gaps = {width, recovery, 1000};
    for (int i = 0; i < edges.length; i++) {
      long start = usb.now();
      write(edges[i]);
      usb.waitUntil(start + gaps[i]);
    }
    if (violation == null) {
      assertThat(sim.violations()).isEmpty();
    } else {
      assertThat(sim.violations()).singleElement().asString().contains(violation);
    }
  }

  @Test
  void aCycleDuringResetIsReported() {
    open("");
    run("80 49 D9 80 01 D9");
    assertThat(sim.violations()).singleElement().asString().contains("during reset");
  }

  @Test
  void anIdleMotorolaBusSurvivesRestartAndRelease() {
    open("", Wiring.of("standard").map(Link.FT232H, BusStyle.M6800));
    run("8A 86 11 00 80 90 D9 82 42 FF 8E 00 80 80 D9");
    usb.restart();
    run("80 80 D9");
    usb.release();
    assertThat(sim.violations()).isEmpty();
  }
}
