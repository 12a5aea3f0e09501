package org.lcdbus.e2e.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.DeviceException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.production.internal.Finding;
import org.lcdbus.production.internal.FlashJob;
import org.lcdbus.production.internal.Line;
import org.lcdbus.production.internal.Outcome;
import org.lcdbus.production.internal.Result;
import org.lcdbus.production.internal.Unit;
import org.lcdbus.sim.Simulator;

@Timeout(120)
class LineTest {
  private static final ModuleSpec MODULE = ModuleSpec.of("ra8863-128x64");
  private static final CgramImage IMAGE = CgramImage.of(MODULE, TestFonts.noise(20, 8, 8));
  private static final Duration AMPLE = Duration.ofMinutes(2);

  private static List<Unit> units(int count) {
    return Unit.of(Collections.nCopies(count, Connection.of(MODULE, "sim:ft232h")), List.of());
  }

  private static Finding flash(Unit unit) {
    return FlashJob.run(unit.connection(), IMAGE);
  }

  /** Each round makes a simulator and takes a host's place, while other threads give theirs up. */
  @Test
  void simulatorsOnManyThreadsEachGetTheirOwnBytes() {
    List<Result> results =
        new Line(units(16), AMPLE)
            .run(
                unit -> {
                  CgramImage own = CgramImage.of(MODULE, TestFonts.noise(unit.number(), 8, 8));
                  Finding last = null;
                  for (int round = 0; round < 4; round++) {
                    Simulator simulator = Simulator.of(round == 1 ? "sim:parport" : "sim:ft232h");
                    last = FlashJob.run(unit.connection().withDevice(simulator.address()), own);
                    assertThat(last.outcome()).isEqualTo(Outcome.PASS);
                    assertThat(simulator.violations()).isEmpty();
                    int index = unit.number() - 1;
                    TestFonts.assertDrawn(simulator.glass(), 8 * index, 0, own, index);
                  }
                  return last;
                },
                result -> {});
    assertThat(results)
        .hasSize(16)
        .allSatisfy(each -> assertThat(each.outcome()).as("%s", each).isEqualTo(Outcome.PASS));
  }

  @ParameterizedTest
  @CsvSource({
    "ra8806a-320x240, 21, 16, 16, 20, 0, 16",
    "bg320240f,       70,  8,  8, 63, 184, 8",
    "ra8863-128x64,  130,  8,  8, 127, 120, 56"
  })
  void showsAsManyGlyphsAsCanShareTheScreen(
      String name, int count, int width, int height, int last, int left, int top) {
    ModuleSpec module = ModuleSpec.of(name);
    CgramImage image = CgramImage.of(module, TestFonts.noise(count, width, height));
    Simulator simulator = Simulator.of("sim:ft232h");
    Finding finding = FlashJob.run(Connection.of(module, simulator.address()), image);
    assertThat(finding.outcome()).isEqualTo(Outcome.PASS);
    TestFonts.assertDrawn(simulator.glass(), left, top, image, last);
  }

  @Test
  void aUnitThatHangsOrThrowsHoldsUpNoOther() {
    Semaphore never = new Semaphore(0);
    Line line = new Line(units(5), AMPLE);
    List<Result> heard = new ArrayList<>();
    List<Result> results =
        line.run(
            unit -> {
              switch (unit.number()) {
                case 1 -> never.acquireUninterruptibly();
                case 2 -> throw new DeviceException("unplugged");
                case 3 -> throw new StackOverflowError();
                default -> {}
              }
              return flash(unit);
            },
            result -> {
              heard.add(result);
              if (heard.size() == 4) {
                line.stop();
              }
            });
    never.release();
    assertThat(results)
        .extracting(Result::outcome)
        .containsExactly(Outcome.ERROR, Outcome.ERROR, Outcome.ERROR, Outcome.PASS, Outcome.PASS);
    assertThat(heard).containsExactlyInAnyOrderElementsOf(results).endsWith(results.get(0));
    assertThat(results.get(0).finding().detail()).startsWith("interrupted");
    assertThat(results.get(1).finding().detail()).isEqualTo("unplugged");
  }

  @Test
  void theDeadlineAbandonsAUnit() {
    Semaphore never = new Semaphore(0);
    List<Result> results =
        new Line(units(1), Duration.ofMillis(50))
            .run(
                unit -> {
                  never.acquireUninterruptibly();
                  return flash(unit);
                },
                result -> {});
    never.release();
    assertThat(results.get(0).outcome()).isEqualTo(Outcome.ERROR);
    assertThat(results.get(0).finding().detail()).startsWith("timed out after 0.05 s");
  }
}
