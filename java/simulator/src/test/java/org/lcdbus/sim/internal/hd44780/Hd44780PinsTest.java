package org.lcdbus.sim.internal.hd44780;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Connection;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.bus.Cable;
import org.lcdbus.sim.internal.bus.Connector;
import org.lcdbus.sim.internal.bus.Healthy;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Violations;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.Wiring;

/** Reaches the model through a cable. */
class Hd44780PinsTest {
  private static final BusTiming LEGAL = new BusTiming(40, 0, 10, 230, 270, 80, 10, 160, 10);

  /** Lines of the standard cable on an FT232H. */
  private static final int E = 1 << 3;

  private static final int RS = 1 << 4;
  private static final int RW = 1 << 6;
  private static final int DB = 0xFF00;

  private static Bus open(Simulator sim, String module, String wiring) {
    Connection connection = Connection.of(ModuleSpec.of(module), sim.address());
    Bus bus = Bus.open(connection.withWiring(Wiring.of(wiring)), LEGAL);
    bus.cycle(500);
    return bus;
  }

  private static void initialise(Bus bus) {
    boolean narrow = bus.pins().dataSignals().size() == 4;
    for (long wait : new long[] {15_000_000, 4_100_000, 100_000}) {
      bus.delay(wait);
      bus.writeOneStrobe(false, 0x30);
    }
    bus.delay(37_000);
    bus.writeOneStrobe(false, narrow ? 0x20 : 0x30);
    bus.delay(37_000);
    send(bus, false, narrow ? 0x28 : 0x38, 0x0C, 0x06, 0x01);
    bus.delay(1_520_000);
  }

  private static void send(Bus bus, boolean rs, int... bytes) {
    for (int value : bytes) {
      bus.write(rs, value);
      bus.delay(37_000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sim:parport, standard",
    "sim:parport, lcd4linux-8bit",
    "sim:parport, lcdproc-4bit",
    "sim:ft232h, standard",
    "sim:ft232h, lcdproc-ftdi-4bit"
  })
  void textArrivesFromAnyStateAndAgainAfterAClose(String link, String wiring) {
    for (int seed = 0; seed < 6; seed++) {
      Simulator sim = Simulator.of(link + ",seed=" + seed);
      for (char letter : "ab".toCharArray()) {
        try (Bus bus = open(sim, "hd44780-8x2", wiring)) {
          initialise(bus);
          send(bus, true, letter, '!');
          send(bus, false, 0x81);
          int reply = bus.canRead() ? bus.read(true, 1) : -1;
          bus.flush();
          assertThat(sim.text()).containsExactly(letter + "!      ", "        ");
          if (bus.canRead()) {
            assertThat(bus.reply(reply)).isEqualTo('!');
          }
        }
      }
      assertThat(sim.violations()).isEmpty();
    }
  }

  @Test
  void aChipThatStaysBusyShowsItUntilItIsMended() {
    Simulator sim = Simulator.of("sim:ft232h,fault=stays-busy");
    try (Bus bus = open(sim, "rw1063-8x2", "lcdproc-ftdi-4bit")) {
      sim.advance(Duration.ofMillis(40));
      initialise(bus);
      assertThat(status(bus)).isEqualTo(0x80);
      sim.mend();
      assertThat(status(bus)).isZero();
      sim.inject("stays-busy");
      assertThat(status(bus)).isEqualTo(0x80);
    }
  }

  private static int status(Bus bus) {
    int reply = bus.read(false, 1);
    bus.flush();
    return bus.reply(reply);
  }

  @Test
  void theLowerHalfOfA40x4ListensToE2() {
    Simulator sim = Simulator.of("sim:ft232h");
    try (Bus bus = open(sim, "hd44780-40x4", "standard")) {
      for (int chip = 0; chip < 2; chip++) {
        bus.useSecondController(chip == 1);
        initialise(bus);
        send(bus, true, 'a' + chip);
        send(bus, false, 0xC0);
        send(bus, true, 'x' + chip);
      }
      bus.flush();
    }
    assertThat(sim.text()).map(String::stripTrailing).containsExactly("a", "x", "b", "y");
    assertThat(sim.ram()).hasSize(288);
    assertThat(sim.ram()[144 + 40]).isEqualTo((byte) 'y');
    assertThat(sim.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"sim:parport, lcdproc-8bit", "sim:ft232h, lcdproc-ftdi-4bit"})
  void theBacklightFollowsItsLineWhetherOrNotTheCableInvertsIt(String link, String wiring) {
    Simulator sim = Simulator.of(link);
    try (Bus bus = open(sim, "hd44780-8x2", wiring)) {
      for (boolean on : new boolean[] {false, true}) {
        bus.backlight(on);
        bus.flush();
        assertThat(sim.backlight()).isEqualTo(on);
      }
    }
  }

  @Test
  void anUnwiredBacklightIsOn() {
    Simulator sim = Simulator.of("sim:parport");
    open(sim, "hd44780-8x2", "standard").close();
    assertThat(sim.backlight()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "hd44780-8x2, 5 V, 40, 230, 80, 10, 10, 500, 160",
    "rw1063-8x2, 5 V, 40, 230, 80, 10, 10, 500, 120",
    "hd44780-8x2, 3.3 V, 60, 450, 195, 10, 20, 1000, 360",
    "rw1063-8x2, 3.3 V, 60, 450, 195, 10, 20, 1000, 360"
  })
  void eachBusTimingFailsOneNanosecondShort(ArgumentsAccessor row) {
    ModuleSpec module = ModuleSpec.of(row.getString(0)).with("supply", row.getString(1));
    List<String> symbols = List.of("tAS", "PWEH", "tDSW", "tH", "tAH", "tcycE", "tDDR");
    int[] least = IntStream.range(0, symbols.size()).map(i -> row.getInteger(i + 2)).toArray();
    assertThat(writeThenRead(module, least)).isEmpty();
    for (int i = 0; i < least.length; i++) {
      int[] times = least.clone();
      times[i]--;
      assertThat(writeThenRead(module, times))
          .singleElement()
          .asString()
          .contains(": " + symbols.get(i) + ": ");
    }
  }

  /** Writes a function set and reads the status, with times in the order of the symbols above. */
  private static List<String> writeThenRead(ModuleSpec module, int[] times) {
    Violations violations = new Violations();
    Hd44780Panel panel = new Hd44780Panel(module, Healthy.unless(() -> false, 0, violations));
    Cable cable =
        new Cable(
            Wiring.of("standard").map(Link.FT232H, BusStyle.CHARACTER),
            new Connector(panel.chips(), BusStyle.CHARACTER, violations));
    long rise = 40_000_000;
    long fall = rise + times[1];
    cable.drive(0, RS, -1);
    cable.drive(Ticks.ofNanos(rise - times[0]), 0, -1);
    cable.drive(Ticks.ofNanos(rise), E, -1);
    cable.drive(Ticks.ofNanos(fall - times[2]), E | 0x3000, -1);
    cable.drive(Ticks.ofNanos(fall), 0x3000, -1);
    if (times[3] <= times[4]) {
      cable.drive(Ticks.ofNanos(fall + times[3]), 0, ~DB);
      cable.drive(Ticks.ofNanos(fall + times[4]), RW, ~DB);
    } else {
      cable.drive(Ticks.ofNanos(fall + times[4]), RW | 0x3000, -1);
      cable.drive(Ticks.ofNanos(fall + times[3]), RW, ~DB);
    }
    cable.drive(Ticks.ofNanos(rise + times[5]), RW | E, ~DB);
    cable.sample(Ticks.ofNanos(rise + times[5] + times[6]), DB);
    return violations.first();
  }
}
