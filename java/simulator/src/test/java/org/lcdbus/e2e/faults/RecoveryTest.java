package org.lcdbus.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;
import org.lcdbus.ra8806a.Layers;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.ra8806a.TextStyle;
import org.lcdbus.ra8806a.Window;
import org.lcdbus.sim.Simulator;

/** Faults that only some controllers or updates meet. The rest are in the contract tests. */
class RecoveryTest {

  /** Beyond an update's quota of read-back checks, a lost byte can pass. */
  @ParameterizedTest
  @ValueSource(strings = {"ra8835-128x64", "ra8863-128x64", "ra8806a-128x64"})
  void verifyFindsAByteLostFromOneOfManyRuns(String module) {
    Rig rig = Rig.of(module, "sim:parport");
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      Frame frame = new Frame(128, 64);
      for (int y = 0; y < 64; y += 2) {
        frame.set(y * 20 % 128, y, true);
      }
      long start = rig.sim().portAccesses();
      lcd.show(frame);
      long steps = rig.sim().portAccesses() - start;
      int unseen = 0;
      for (long at = steps / 2; at < steps; at += steps / 17) {
        lcd.clear();
        rig.sim().inject("lost-byte@" + at);
        lcd.show(frame);
        rig.sim().mend();
        if (!rig.sim().glass().equals(frame)) {
          unseen++;
          assertThatThrownBy(lcd::verify).isInstanceOf(CheckException.class);
          lcd.refresh();
        }
        assertThat(rig.sim().glass()).isEqualTo(frame);
      }
      assertThat(unseen).isPositive();
    }
  }

  @Test
  void anRa8806aGetsItsStyledTextAndItsGreysBack() {
    Rig rig = Rig.of("ra8806a-64x64", "sim:ft232h");
    Simulator sim = rig.sim();
    try (Ra8806a lcd = Ra8806a.open(rig.connection())) {
      lcd.layers().write(new Window(0, 0, 64, 64), "AB\nCD", TextStyle.PLAIN.enlarged(2, 2));
      lcd.layers().fill(Layers.Layer.TEXT, new Window(8, 8, 16, 8), 0x5A);
      lcd.print(1, 3, "x");
      Frame glass = sim.glass();
      sim.inject("brownout");
      lcd.refresh();
      assertThat(sim.glass()).isEqualTo(glass);

      GreyFrame greys = new GreyFrame(64, 64);
      greys.set(5, 7, 3);
      lcd.show(greys);
      sim.inject("brownout");
      lcd.refresh();
      assertThat(sim.glass()).isEqualTo(greys.toFrame());
    }
  }

  @Test
  void aFaultInTheAddressStrikesAfterItsCount() {
    Rig rig = Rig.of("ra8835-32x16", "sim:parport,fault=unplugged@40");
    assertThatThrownBy(() -> Lcd.graphic(rig.connection())).hasMessageContaining("unplugged");
    assertThat(rig.sim().portAccesses()).isEqualTo(40);
    rig.sim().mend();
    Lcd.graphic(rig.connection()).close();
  }

  @ParameterizedTest
  @CsvSource({
    "reset@, needs a count",
    "reset@-1, needs a count",
    "timeout, means nothing to sim:parport",
    "unpluged, did you mean unplugged"
  })
  void aFaultThatCannotBeIsRefused(String fault, String reason) {
    assertThatThrownBy(() -> Simulator.of("sim:parport").inject(fault))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
