package org.lcdbus.e2e.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.production.Batch;
import org.lcdbus.production.Gang;
import org.lcdbus.production.Job;
import org.lcdbus.production.UnitResult;
import org.lcdbus.production.UnitVerdict;
import org.lcdbus.sim.Simulator;

@Timeout(120)
class GangTest {
  private static final ModuleSpec MODULE = ModuleSpec.of("ra8863-128x64");
  private static final CgramImage IMAGE = CgramImage.of(MODULE, TestFonts.noise(20, 8, 8));

  private static Gang gang(int count) {
    return new Gang(Collections.nCopies(count, Connection.of(MODULE, "sim:ft232h")));
  }

  private static UnitResult flash(Simulator simulator, CgramImage image) {
    Gang gang = new Gang(List.of(Connection.of(image.module(), simulator.address())));
    return gang.prepare(Job.flash(image), List.of()).run(result -> {}).get(0);
  }

  /** Each round makes a simulator and takes a host's place, while other threads give theirs up. */
  @Test
  void simulatorsOnManyThreadsEachGetTheirOwnBytes() {
    Batch batch = gang(16).timeout(Duration.ofMinutes(2)).prepare(Job.flash(IMAGE), List.of());
    batch.inspect(
        unit -> {
          CgramImage own = CgramImage.of(MODULE, TestFonts.noise(unit.number(), 8, 8));
          for (int round = 0; round < 3; round++) {
            Simulator simulator = Simulator.of(round == 1 ? "sim:parport" : "sim:ft232h");
            assertThat(flash(simulator, own).verdict()).isEqualTo(UnitVerdict.PASS);
            assertThat(simulator.violations()).isEmpty();
            int index = unit.number() - 1;
            TestFonts.assertDrawn(simulator.glass(), 8 * index, 0, own, index);
          }
        });
    assertThat(batch.run(result -> {}))
        .hasSize(16)
        .allSatisfy(each -> assertThat(each.verdict()).as("%s", each).isEqualTo(UnitVerdict.PASS));
  }

  @Test
  void aGangLogsOneBatchAfterAnotherAndEachRunsOnce(@TempDir Path folder) throws IOException {
    Path log = folder.resolve("line.csv");
    Gang gang = gang(2).deviceNames(List.of("left", "right")).log(log);
    Job job = Job.flash(IMAGE);
    gang.prepare(job, List.of("SN1", "SN2")).run(result -> {});
    Batch second = gang.prepare(job, List.of("SN3", "SN4"));
    second.inspect(
        unit -> {
          if (unit.number() == 2) {
            throw new CheckException("a scratch");
          }
        });
    assertThat(second.run(result -> {}))
        .extracting(UnitResult::verdict)
        .containsExactly(UnitVerdict.PASS, UnitVerdict.FAIL);
    assertThatIllegalStateException().isThrownBy(() -> second.run(result -> {}));
    assertThat(Files.readAllLines(log))
        .hasSize(5)
        .anyMatch(row -> row.matches(".*SN4.*right.*fail.*a scratch.*"));
  }

  @Test
  void anInterruptStopsTheBatchAndIsKept() {
    Semaphore never = new Semaphore(0);
    Thread caller = Thread.currentThread();
    Batch batch = gang(1).prepare(Job.flash(IMAGE), List.of());
    batch.inspect(
        unit -> {
          caller.interrupt();
          never.acquireUninterruptibly();
        });
    List<UnitResult> results = batch.run(result -> {});
    never.release();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results.get(0).detail()).startsWith("interrupted");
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
    assertThat(flash(simulator, image).verdict()).isEqualTo(UnitVerdict.PASS);
    TestFonts.assertDrawn(simulator.glass(), left, top, image, last);
  }

  @Test
  void aUnitThatHangsOrThrowsHoldsUpNoOther() {
    Semaphore never = new Semaphore(0);
    Batch batch = gang(5).prepare(Job.flash(IMAGE), List.of());
    List<UnitResult> heard = new ArrayList<>();
    List<UnitResult> results =
        batch
            .inspect(
                unit -> {
                  switch (unit.number()) {
                    case 1 -> never.acquireUninterruptibly();
                    case 2 -> throw new DeviceException("unplugged");
                    case 3 -> throw new StackOverflowError();
                    default -> {}
                  }
                })
            .run(
                result -> {
                  heard.add(result);
                  if (heard.size() == 4) {
                    batch.stop();
                  }
                });
    never.release();
    assertThat(results)
        .extracting(UnitResult::verdict)
        .containsExactly(
            UnitVerdict.ERROR,
            UnitVerdict.ERROR,
            UnitVerdict.ERROR,
            UnitVerdict.PASS,
            UnitVerdict.PASS);
    assertThat(heard).containsExactlyInAnyOrderElementsOf(results).endsWith(results.get(0));
    assertThat(results.get(0).detail()).startsWith("interrupted");
    assertThat(results.get(1).detail()).isEqualTo("unplugged");
  }

  @Test
  void theDeadlineAbandonsAUnit() {
    Semaphore never = new Semaphore(0);
    List<UnitResult> results =
        gang(1)
            .timeout(Duration.ofMillis(50))
            .prepare(Job.flash(IMAGE), List.of())
            .inspect(unit -> never.acquireUninterruptibly())
            .run(result -> {});
    never.release();
    assertThat(results.get(0).verdict()).isEqualTo(UnitVerdict.ERROR);
    assertThat(results.get(0).detail()).startsWith("timed out after 0.05 s");
  }
}
