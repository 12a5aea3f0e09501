package org.lcdbus.sim.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.sim.internal.bus.Cable;
import org.lcdbus.sim.internal.bus.Connector;
import org.lcdbus.sim.internal.bus.Healthy;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Violations;
import org.lcdbus.sim.internal.ra8806a.Ra8806aPanel;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.Wiring;

/** Single edges at 8 MHz: the timing table, and the BUSY pin on the sense wire. */
class Ra8806aPinTest {
  private static final int WR = 0x01;
  private static final int RS = 0x10;
  private static final int SENSE = 0x20;
  private static final int RD = 0x40;
  private static final int RES = 0x80;
  private static final int DATA = 0xFF00;

  /** The lines of the standard-sense cable, with the chip selected. */
  private static final class Lines {
    final Violations violations = new Violations();
    final Cable cable;
    int levels = WR | RD | RES;
    int outputs = 0xFFFF & ~SENSE;
    long now;
    boolean staysBusy;

    Lines() {
      Ra8806aPanel panel =
          new Ra8806aPanel(Host.MODULE, Healthy.unless(() -> staysBusy, 0, violations));
      cable =
          new Cable(
              Wiring.of("standard-sense").map(Link.FT232H, BusStyle.I8080),
              new Connector(panel.chips(), BusStyle.I8080, violations));
      flip(0, 0);
    }

    Lines flip(long afterNanos, int lines) {
      now += Ticks.ofNanos(afterNanos);
      levels ^= lines;
      cable.drive(now, levels, outputs);
      return this;
    }

    Lines turn(long afterNanos) {
      outputs ^= DATA;
      return flip(afterNanos, 0);
    }

    void sample(long afterNanos) {
      cable.sample(now + Ticks.ofNanos(afterNanos), DATA);
    }

    /** Stops on the trailing edge of the last byte. */
    Lines send(int register, int... data) {
      write(RS | register << 8);
      for (int value : data) {
        write(value << 8);
      }
      return this;
    }

    Lines write(int wanted) {
      return flip(100, (levels ^ wanted) & (RS | DATA)).flip(100, WR).flip(50, WR);
    }

    /** Waits as the FT232H's 88h and 89h do, and returns the nanoseconds that it took. */
    long await(boolean high) {
      long start = now;
      while ((cable.sample(now, SENSE) != 0) != high && now - start < Ticks.PER_SECOND / 100) {
        now = cable.nextChange(now);
      }
      return Ticks.toNanos(now - start);
    }
  }

  private static Arguments rule(String symbol, int nanos, BiConsumer<Lines, Integer> edges) {
    return Arguments.of(symbol, nanos, edges);
  }

  static Stream<Arguments> rules() {
    return Stream.of(
        rule("tCC8", 50, (l, t) -> l.flip(300, WR).flip(t, WR)),
        rule("tCYC8", 250, (l, t) -> l.flip(t - 50, WR)),
        rule("tAH8", 20, (l, t) -> l.flip(t, RS)),
        rule("tDH8", 20, (l, t) -> l.flip(t, 0x100)),
        rule("tDS8", 30, (l, t) -> l.flip(300, WR).flip(50, 0x100).flip(t, WR)),
        rule("tACC8", 20, (l, t) -> l.turn(300).flip(10, RD).sample(t)),
        rule("tOH8", 10, (l, t) -> l.turn(300).flip(10, RD).flip(50, RD).turn(t)),
        rule("tRST", 128_000, (l, t) -> l.flip(300, RES).flip(t, RES)),
        rule("tRH", 1_000_000, (l, t) -> l.flip(300, RES).flip(128_000, RES).flip(t, WR)),
        rule(
            "SRST",
            375,
            (l, t) -> l.send(0x00, 0x20).flip(50, RS).flip(t - 50, WR).flip(900, WR).flip(50, RS)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void eachTimeIsEnoughAndOneNanosecondLessIsNot(
      String symbol, int nanos, BiConsumer<Lines, Integer> edges) {
    Lines legal = new Lines().send(0xE0);
    edges.accept(legal, nanos);
    assertThat(legal.violations.first()).isEmpty();
    Lines hasty = new Lines().send(0xE0);
    edges.accept(hasty, nanos - 1);
    assertThat(hasty.violations.first()).singleElement().asString().contains(symbol + ": ");
  }

  /** The first row is the example of 6-2-4, and the second is from table B-1. */
  @ParameterizedTest
  @CsvSource({
    "0x28, 0x11, 160, 40000, 20000",
    "0x24, 0x11,  39, 19500, 40000",
    "0x2C, 0x61, 200, 25000, 20000",
    "0x08, 0x11, 160, 40000, 20000"
  })
  void theBusyPinFollowsTheScan(int misc, int mamr, int itcr, long idle, long scan) {
    Lines lines = new Lines().send(0x01, misc).send(0x12, mamr).send(0x90, itcr).flip(20, 0);
    boolean active = (misc & 0x20) != 0;
    lines.await(active);
    assertThat(List.of(lines.await(!active), lines.await(active))).containsExactly(scan, idle);
  }

  @ParameterizedTest
  @CsvSource({
    "0x00, 0x41,   150, 6600",
    "0x50, 0x41,   150, 19800",
    "0xF0, 0x41,   150, 72600",
    "0x00, 0xA540, 250, 12750",
    "0x50, 0xA540, 250, 37400"
  })
  void aCharacterKeepsThePinBusy(int size, int code, long setup, long total) {
    Lines lines = new Lines().send(0x00, 0x08).send(0xF1, size).send(0x01, 0x20).send(0x90, 255);
    lines.send(0xB0, code > 0xFF ? new int[] {code >> 8, code & 0xFF} : new int[] {code});
    assertThat(lines.await(true)).isEqualTo(setup);
    assertThat(lines.await(false)).isEqualTo(total - setup);
    assertThat(lines.violations.first()).isEmpty();
  }

  @Test
  void noFlickerModeHoldsTheScanForEachAccess() {
    Lines lines = new Lines().send(0x01, 0xA8).send(0x90, 160).flip(20, 0);
    lines.await(true);
    long start = lines.now;
    lines.send(0xB0, 1, 2, 3, 4).await(false);
    assertThat(Ticks.toNanos(lines.now - start)).isEqualTo(20_000 + 4 * 250);
  }

  @Test
  void aChipThatStaysBusyNeverFreesThePin() {
    Lines lines = new Lines().send(0x90, 160).flip(20, 0);
    assertThat(lines.await(true)).isZero();
    lines.staysBusy = true;
    assertThat(lines.await(true)).isGreaterThanOrEqualTo(10_000_000);
  }
}
