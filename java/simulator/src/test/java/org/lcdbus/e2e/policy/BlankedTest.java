package org.lcdbus.e2e.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.bus.WritePolicy.BLANKED;
import static org.lcdbus.e2e.policy.Bench.RA8806A;
import static org.lcdbus.e2e.policy.Bench.RA8835;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.Traffic;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8806a.Layers;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.ra8806a.Window;
import org.lcdbus.sim.internal.workload.Workload;

class BlankedTest {
  @ParameterizedTest
  @CsvSource({
    "ra8835, sim:ft232h",
    "ra8835, sim:parport",
    "ra8806a, sim:ft232h",
    "ra8806a, sim:parport"
  })
  void everyAccessFindsTheGlassOffAndLeavesItOn(String chip, String link) {
    try (Bench bench = new Bench(ModuleSpec.of(chip + "-160x64"), link, BLANKED)) {
      bench.exercise();
      bench.assertClean();
    }
  }

  @Test
  void aFrameIsOneRoundTripAndAnUnchangedOneSendsNothing() {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      try (Bench bench = new Bench(module, "sim:ft232h", BLANKED)) {
        Frame frame = bench.frames(Workload.NOISE, 1).get(0);
        assertThat(bench.show(frame).roundTrips()).isOne();
        assertThat(bench.show(frame).bytesWritten()).isZero();
        bench.text().show(List.of("same"));
        Traffic before = bench.lcd.traffic();
        bench.text().show(List.of("same"));
        assertThat(bench.lcd.traffic().since(before).bytesWritten()).isZero();
      }
    }
  }

  @Test
  void aGlassThatTheUserTurnedOffStaysOff() {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      try (Bench bench = new Bench(module, "sim:ft232h", BLANKED)) {
        Frame frame = bench.frames(Workload.DASHBOARD, 1).get(0);
        bench.lcd.setOn(false);
        bench.lcd.show(frame);
        bench.lcd.verify();
        assertThat(bench.sim.glass()).isEqualTo(new Frame(320, 240));
        bench.lcd.setOn(true);
        assertThat(bench.sim.glass()).isEqualTo(frame);
      }
    }
  }

  @Test
  void theGlassIsBackAfterAFailedCheck() {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      try (Bench bench = new Bench(module, "sim:ft232h", BLANKED)) {
        bench.sim.inject("cell-1000-once");
        bench.lcd.show(bench.frames(Workload.NOISE, 1).get(0));
        Frame before = bench.sim.glass();
        assertThatThrownBy(bench.lcd::verify).isInstanceOf(CheckException.class);
        assertThat(bench.sim.glass()).isEqualTo(before).isNotEqualTo(new Frame(320, 240));
        bench.assertClean();
      }
    }
  }

  @Test
  void theGlassIsBackAfterTheLinkFailedInTheDark() {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      try (Bench bench = new Bench(module, "sim:ft232h", BLANKED)) {
        List<Frame> frames = bench.frames(Workload.NOISE, 2);
        bench.show(frames.get(0));
        bench.showAndStall(frames.get(1));
        assertThat(bench.sim.glass()).isIn(frames);
        bench.show(frames.get(1));
        bench.assertClean();
      }
    }
  }

  @Test
  void theGlassIsBackWithTheFirstCallAfterAFillThatNeverEnded() {
    try (Bench bench = new Bench(RA8806A, "sim:ft232h", BLANKED)) {
      Ra8806a lcd = (Ra8806a) bench.lcd;
      bench.noiseRate();
      bench.sim.inject("stays-busy");
      assertThatThrownBy(
              () -> lcd.layers().fill(Layers.Layer.PICTURE, new Window(0, 0, 160, 120), 0xFF))
          .isInstanceOf(DeviceException.class);
      bench.sim.mend();
      lcd.screen().setInverse(false);
      assertThat(bench.sim.glass()).isNotEqualTo(new Frame(320, 240)).isEqualTo(lcd.readBack());
    }
  }
}
