package org.lcdbus.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Gate;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** Uses the bus as someone would who brings up a chip from the public API alone. */
class RawBusTest {
  private static final BusTiming LEGAL = new BusTiming(0, 0, 10, 120, 0, 120, 5, 50, 50);

  private static void command(Bus bus, int code, int... parameters) {
    bus.write(true, code);
    for (int parameter : parameters) {
      bus.write(false, parameter);
    }
  }

  @Test
  void aBatchLargerThanEveryBufferMakesTheRoundTrip() {
    Rig rig = Rig.of(ModuleSpec.of("ra8835-64x32").with("ram", "64 KiB"), "sim:ft232h");
    byte[] sent = new byte[65_536];
    new Random(1).nextBytes(sent);
    byte[] received = new byte[sent.length];
    try (Bus bus = Bus.open(rig.connection(), LEGAL)) {
      bus.cycle(550);
      bus.reset(1_000_000);
      bus.delay(3_000_000);
      command(bus, 0x40, 0x30, 0x87, 0, 7, 40, 31, 8, 0);
      command(bus, 0x4C);
      command(bus, 0x46, 0, 0);
      command(bus, 0x42);
      bus.write(false, sent, 0, sent.length);
      command(bus, 0x43);
      int first = bus.read(true, received.length);
      bus.flush();
      bus.replies(first, received, 0, received.length);
    }
    assertThat(rig.sim().violations()).isEmpty();
    assertThat(rig.sim().ram()).isEqualTo(sent);
    assertThat(received).isEqualTo(sent);
  }

  @Test
  void aBatchThatTheCableCannotRunMovesNoPin() {
    Rig rig = Rig.of("ra8835-64x32", "sim:parport");
    try (Bus bus = Bus.open(rig.connection(), LEGAL)) {
      long accesses = rig.sim().portAccesses();
      command(bus, 0x42, 1, 2, 3);
      bus.reset(1000);
      assertThatThrownBy(bus::flush)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("/RES, which is not wired");
      bus.flush();
      assertThat(rig.sim().portAccesses()).isEqualTo(accesses);
    }
  }

  @Test
  void anAbsurdCountOrTimeIsRefusedAndMovesNoPin() {
    Rig rig = Rig.of("ra8835-64x32", "sim:ft232h");
    byte[] mebibyte = new byte[1 << 20];
    int most = Integer.MAX_VALUE;
    try (Bus bus = Bus.open(rig.connection(), LEGAL)) {
      long usbBytes = rig.sim().usbBytes();
      assertRefused(bus, "cannot idle for 2147483647", () -> bus.idle(most));
      assertRefused(bus, "cannot idle for -1", () -> bus.idle(-1));
      assertRefused(bus, "cannot read 2147483647", () -> bus.read(true, most));
      assertRefused(bus, "cannot read -1", () -> bus.read(true, -1));
      assertRefused(bus, "at most an hour", () -> bus.delay(Long.MAX_VALUE));
      assertRefused(bus, "over a second", () -> bus.reset(most));
      assertRefused(bus, "over a second", () -> bus.reset(-1));
      assertRefused(
          bus,
          "no possible window",
          () -> bus.gate(new Gate(false, 1, true, false, 0, 1, 1, most)));
      assertRefused(bus, "read at most 16 MiB", () -> repeat(17, () -> bus.read(true, 1 << 20)));
      assertRefused(
          bus,
          "hold at most 16 MiB",
          () -> repeat(17, () -> bus.write(false, mebibyte, 0, 1 << 20)));
      assertRefused(bus, "hold at most 16 MiB", () -> repeat(most, () -> bus.delay(1)));
      bus.cycle(most);
      assertRefused(bus, "over 1 ms", () -> bus.write(false, 0));
      assertThat(rig.sim().usbBytes()).isEqualTo(usbBytes);
    }
  }

  private static void repeat(int times, Runnable call) {
    for (int i = 0; i < times; i++) {
      call.run();
    }
  }

  private static void assertRefused(Bus bus, String reason, Runnable queue) {
    assertThatThrownBy(
            () -> {
              queue.run();
              bus.flush();
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
    bus.flush(); // nothing of it is left to run
  }

  @Test
  void theModelRejectsAStrobeThatIsTooShort() {
    Rig rig = Rig.of("ra8835-64x32", "sim:parport,access=100ns");
    try (Bus bus = Bus.open(rig.connection(), new BusTiming(0, 0, 10, 100, 0, 120, 5, 50, 50))) {
      command(bus, 0x4C);
      bus.flush();
    }
    assertThat(rig.sim().violations()).singleElement().asString().contains("120", "100");
  }
}
