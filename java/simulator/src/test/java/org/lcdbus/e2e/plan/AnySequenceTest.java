package org.lcdbus.e2e.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Strobes;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.ReadBackChecks;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8863.Ra8863;
import org.lcdbus.wiring.Wiring;

/** A planned display beside a twin that is redrawn whole for every frame. */
@Tag("sweep")
class AnySequenceTest {
  private static final int FRAMES = 60;

  /** One port access: the twins' last frames leave different bytes on their data lines. */
  private static final int HEAD_START_NANOS = 1001;

  static Stream<Arguments> cases() {
    return Stream.of(
            ModuleSpec.of("ra8835-100x40").with("ram", "4 KiB"),
            ModuleSpec.of("sed1335-64x64").with("bus", "6800"),
            ModuleSpec.of("ra8863-100x40").with("ram", "2 KiB"),
            ModuleSpec.of("t6963c-60x32").with("font-width", "6"),
            ModuleSpec.of("ra8863-32x64").with("dual-scan", "yes"),
            ModuleSpec.of("ra8806a-100x40"),
            ModuleSpec.of("ra8806a-336x16"),
            ModuleSpec.of("ra8806a-24x244").with("bus", "6800"))
        .flatMap(
            module ->
                Stream.of(
                    Arguments.of(module, "sim:ft232h", Strobes.AUTO, true),
                    Arguments.of(module, "sim:ft232h", Strobes.PINS, true),
                    Arguments.of(module, "sim:parport", Strobes.AUTO, true),
                    Arguments.of(module, "sim:parport", Strobes.AUTO, false)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theGlassEqualsARedrawAndCostsNoMore(
      ModuleSpec module, String device, Strobes strobes, boolean reads) {
    Rig planned = Rig.of(module, device);
    Rig whole = Rig.of(module, device);
    long seed = (module.name() + device + strobes + reads).hashCode();
    Edits edits = new Edits(seed, module.width(), module.height());
    try (GraphicDisplay lcd = open(planned, strobes, reads);
        GraphicDisplay twin = open(whole, strobes, reads)) {
      leaveProofsOut(lcd);
      leaveProofsOut(twin);
      long saved = 0;
      for (int i = 0; i < FRAMES; i++) {
        Frame frame = edits.next();
        twin.invalidate();
        long redraw = cost(whole, twin, frame);
        long cost = cost(planned, lcd, frame);
        assertThat(planned.sim().glass()).as("frame %d", i).isEqualTo(whole.sim().glass());
        assertThat(cost).as("cost of frame %d", i).isLessThanOrEqualTo(redraw + HEAD_START_NANOS);
        saved += redraw - cost;
      }
      assertThat(saved).isPositive();
      if (reads) {
        lcd.verify();
      }
    }
  }

  static Stream<Object> modules() {
    return cases().map(arguments -> arguments.get()[0]).distinct();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void noPlanSetsAProofOff(ModuleSpec module) {
    Rig rig = Rig.of(module, "sim:ft232h");
    Edits edits = new Edits(1, module.width(), module.height());
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      rig.showAll(lcd, Stream.generate(() -> edits.next().copy()).limit(FRAMES).toList());
      assertThat(Session.of(lcd).checks().isActive()).isTrue();
      assertThat(rig.notices()).noneMatch(notice -> notice.contains("written again"));
    }
  }

  @ParameterizedTest
  @CsvSource({"ra8835-128x64, 1", "ra8835-128x64, -13", "ra8863-128x64, 7", "ra8863-128x64, -30"})
  void scrollingRunsThroughTheRamAgainAndAgainAndSparesTheText(String name, int rows) {
    Rig rig = Rig.of(ModuleSpec.of(name).with("ram", "4 KiB"), "sim:ft232h");
    Edits edits = new Edits(rows, 128, 64);
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      ((TextDisplay) lcd).print(0, 0, " ");
      lcd.show(edits.scroll(64));
      int frames = 450 / Math.abs(rows);
      int redraws = 0;
      for (int i = 0; i < frames; i++) {
        long before = lcd.traffic().bytesWritten();
        rig.showAll(lcd, List.of(edits.scroll(rows)));
        redraws += lcd.traffic().bytesWritten() - before > Math.abs(rows) * 16 + 30 ? 1 : 0;
      }
      assertThat(redraws).isBetween(2, frames / 3);
      lcd.verify();
    }
  }

  @Test
  void aScrolledPictureMakesWayForWhatIsWrittenByAddress() {
    Rig rig = Rig.of(ModuleSpec.of("ra8863-128x64").with("ram", "4 KiB"), "sim:ft232h");
    Edits edits = new Edits(1, 128, 64);
    byte[] glyph = {1, 2, 3, 4, 5, 6, 7, 8};
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      Frame frame = edits.scroll(64);
      for (int i = 0; i < 8; i++) {
        frame = edits.scroll(10);
        lcd.show(frame);
      }
      lcd.ram().write(lcd.ram().glyphAddress(), glyph);
      assertThat(rig.sim().glass()).isEqualTo(frame);
      for (int i = 0; i < 20; i++) {
        rig.showAll(lcd, List.of(edits.scroll(10)));
      }
      assertThat(lcd.ram().read(lcd.ram().glyphAddress(), 8)).isEqualTo(glyph);
    }
  }

  /** The planner does not count proofs. Turning the probe off would rule fills out too. */
  private static void leaveProofsOut(GraphicDisplay lcd) {
    ReadBackChecks checks = Session.of(lcd).checks();
    checks.start(checks::fail);
  }

  private static GraphicDisplay open(Rig rig, Strobes strobes, boolean reads) {
    Connection connection = rig.connection().withStrobes(strobes);
    boolean intel = connection.module().bus().toString().equals("8080");
    return Lcd.graphic(
        reads
            ? connection
            : connection.withWiring(Wiring.of(intel ? "lcdproc-classic" : "crystalfontz")));
  }

  private static long cost(Rig rig, GraphicDisplay lcd, Frame frame) {
    long before = rig.sim().busNanos();
    rig.showAll(lcd, List.of(frame));
    return rig.sim().busNanos() - before;
  }
}
