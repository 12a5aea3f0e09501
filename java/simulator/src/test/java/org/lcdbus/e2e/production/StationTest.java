package org.lcdbus.e2e.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.production.Fixture;
import org.lcdbus.production.LogReport;
import org.lcdbus.production.Station;
import org.lcdbus.production.StationFile;
import org.lcdbus.production.StationState;
import org.lcdbus.production.StationState.Phase;
import org.lcdbus.production.UnitResult;
import org.lcdbus.production.UnitVerdict;
import org.lcdbus.selftest.SelfTest;
import org.lcdbus.sim.Simulator;

@Timeout(120)
class StationTest {
  private static final String SOCKETS =
      "module = rc0802a1\nsocket-1 = sim:ft232h\nsocket-2 = sim:parport\n";
  private static final String PLAIN = SOCKETS + "steps = selftest\n";
  private static final String LOOKING =
      SOCKETS + "steps = selftest, flash, look\n" + Line.FONT_KEYS;

  @TempDir Path folder;

  private static void assertRefused(Line line, String text, String reason) {
    StationState before = line.station.state();
    assertThatThrownBy(() -> line.station.enter(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
    assertThat(line.station.state().sockets()).isEqualTo(before.sockets());
  }

  @Test
  void theStepsAndTheLookMakeOneVerdictAndOneRow() throws IOException {
    try (Line line = new Line(folder, LOOKING + "operator = Ann\njunit = batch.xml")) {
      line.faults.put("B", "db3-low");
      assertThat(line.enter("lot 7", "\u0002A \r", "", "B").current()).hasValue(1);
      assertThat(line.words()).containsExactly("LOOK", "FAIL");
      assertThat(line.rows())
          .singleElement()
          .asString()
          .contains(",B,", ",fail,")
          .endsWith(",2,Ann,'7,");
      assertRefused(line, "C", "Look at socket 1 (A)");
      line.enter("pass", "C", "D", "FAIL dead row", "p");
      assertThat(line.words()).containsExactly("FAIL", "PASS");
      assertThat(line.results).extracting(UnitResult::serial).containsExactly("B", "A", "C", "D");
      assertThat(line.rows()).hasSize(4);
      assertThat(line.station.state().shift().faults())
          .containsExactly(entry("data lines", 1), entry("look: dead row", 1));
      assertThat(Files.readString(folder.resolve("batch.xml")))
          .contains("failures=\"1\" errors=\"0\"");
      assertThat(line.simulators.get(2).text().get(0)).isEqualTo("\uE000\uE001██████");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ra8835-128x64", "ra8863-128x64", "ra8806a-128x64"})
  void aDeadRowOrColumnWouldShowAtTheLook(String module) throws IOException {
    String settings = "socket-1 = sim:parport\nsteps = flash, look\nmodule = " + module;
    try (Line line = new Line(folder, Line.FONT_KEYS + settings)) {
      assertThat(line.enter("A").phase()).isEqualTo(Phase.LOOK);
      Frame glass = line.simulators.get(1).glass();
      for (int y = 0; y < 64; y++) {
        assertThat(glass.toAscii(0, y, 128, 1)).contains("#", ".");
      }
      for (int x = 0; x < 128; x++) {
        assertThat(glass.toAscii(x, 0, 1, 64)).contains("#", ".");
      }
      assertThat(glass.toAscii(0, 0, 8, 3)).isEqualTo("..#.....\n.###....\n#.#.#...\n");
    }
  }

  @Test
  void aLookNeverMakesUpForACableThatCannotRead() throws IOException {
    String writeOnly =
        "module = rc0802a1\nwiring = lcdproc-4bit\nsocket-1 = sim:parport\nsteps = look";
    try (Line line = new Line(folder, writeOnly)) {
      line.enter("A", "pass", "B", "fail");
      assertThat(line.results)
          .extracting(UnitResult::verdict)
          .containsExactly(UnitVerdict.UNVERIFIED, UnitVerdict.FAIL);
    }
  }

  @Test
  void refusesWhatIsNoUnitAndFlagsARetest() throws IOException {
    try (Line line = new Line(folder, PLAIN + "serial-pattern = SN[0-9]{2}")) {
      assertRefused(line, "SN123", "does not fit the pattern SN[0-9]{2}");
      assertRefused(line, "pass", "no glass to judge");
      assertRefused(line, "run", "no unit has been scanned");
      assertRefused(line, "off 3", "give 1 to 2");
      line.faults.put("SN01", "no-module");
      line.enter("SN01");
      assertRefused(line, "SN01", "already in socket 1");
      line.enter("SN02");
      line.faults.clear();
      assertThat(line.enter("SN01").sockets().get(0).earlier()).contains(UnitVerdict.FAIL);
      assertThat(line.enter("SN03").shift().toString())
          .isEqualTo(LogReport.of(line.log).toString())
          .contains("Units: 3 (3 pass). Retests: 1.", "yield: 66.7%", "no answer (1)");
      assertThat(line.rows()).filteredOn(row -> row.contains("RETEST, after fail")).hasSize(1);
    }
  }

  @Test
  void socketsCanBeSkippedOnceOrForGood() throws IOException {
    try (Line line = new Line(folder, PLAIN)) {
      line.enter("wrong", "undo", "skip", "skip", "skip", "A");
      assertThat(line.words()).containsExactly("EMPTY", "PASS");
      line.enter("B", "run");
      assertThat(line.words())
          .as("no verdict of the batch before")
          .containsExactly("PASS", "EMPTY");
      line.enter("off 1", "C", "D");
      assertThat(line.words()).containsExactly("OFF", "PASS");
      assertRefused(line, "off 2", "last one in use");
      line.enter("on 1", "E", "off 2");
      assertThat(line.results)
          .extracting(unit -> unit.serial() + unit.number())
          .containsExactly("A2", "B1", "C2", "D2", "E1");
    }
  }

  @Test
  void keepsItsAdaptersOpenAndTimesThemOnce() throws IOException {
    Simulator adapter;
    try (Line line = new Line(folder, PLAIN)) {
      adapter = line.simulators.get(1);
      long timing = adapter.usbBytes();
      line.enter("A", "B");
      long first = adapter.usbBytes() - timing;
      Simulator alone = Simulator.of("sim:ft232h");
      SelfTest.run(Connection.of(ModuleSpec.of("rc0802a1"), alone.address()));
      assertThat(first).as("a self-test opens twice").isLessThan(alone.usbBytes() - timing);
      assertThatThrownBy(() -> Lcd.text("rc0802a1", adapter.address()))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("in use");
    }
    Lcd.text("rc0802a1", adapter.address()).close();
  }

  @Test
  void anAdapterThatWasUnpluggedCostsOnlyTheUnitThatWasInIt() throws IOException {
    try (Line line = new Line(folder, PLAIN)) {
      line.faults.put("A", "unplugged@500");
      line.enter("A", "B");
      assertThat(line.words()).containsExactly("ERROR", "PASS");
      line.simulators.get(2).inject("unplugged");
      line.enter("C", "D");
      assertThat(line.words()).containsExactly("PASS", "PASS");
    }
  }

  @Test
  void aListenerThatThrowsCostsNoRow() throws IOException {
    StationFile file = StationFile.read(Line.write(folder, PLAIN));
    try (Station station =
        Station.open(
            file,
            Fixture.NONE,
            unit -> {
              throw new IllegalStateException();
            })) {
      station.scan("A");
      station.scan("B");
      assertThat(station.await().shift().units(UnitVerdict.PASS)).isEqualTo(2);
    }
  }

  @Test
  void saysAtOnceThatAnAdapterIsAbsent() throws IOException {
    try (Line line = new Line(folder, PLAIN + "socket-3 = sim:ft232h,fault=unplugged")) {
      assertThat(line.words()).containsExactly("EMPTY", "EMPTY", "NO ADAPTER");
    }
  }

  @Test
  void refusesAScanDuringABatchAndClosesThoughAUnitHangs() throws IOException {
    Semaphore stuck = new Semaphore(0);
    try (Line line =
        new Line(folder, PLAIN) {
          @Override
          public void load(int socket, String serial) {
            stuck.acquireUninterruptibly();
          }
        }) {
      line.enter("skip");
      line.station.enter("A");
      assertRefused(line, "B", "Leave the units in place");
      line.station.close();
      assertThat(line.rows()).singleElement().asString().contains(",error,", "interrupted");
    } finally {
      stuck.release();
    }
  }

  @Test
  void showsNoVerdictThatIsNotInTheLog() throws IOException {
    try (Line line = new Line(folder, LOOKING)) {
      line.enter("A", "B", "pass");
      Path away = Files.move(line.log, folder.resolve("away.csv"));
      Files.createDirectory(line.log);
      assertThat(line.enter("pass").phase()).isEqualTo(Phase.BLOCKED);
      assertThat(line.words()).containsExactly("PASS", "NOT LOGGED");
      assertThat(line.results).hasSize(1);
      assertRefused(line, "C", "The log cannot be written");
      assertRefused(line, "run", "the log lacks units [2]");
      Files.delete(line.log);
      Files.move(away, line.log);
      assertThat(line.enter("run").shift().units()).isEqualTo(2);
      assertThat(line.words()).containsExactly("PASS", "PASS");
    }
  }

  @Test
  void comesBackWithItsCountsAndLogsAMissedLookAsAnError() throws IOException {
    String counts;
    try (Line line = new Line(folder, LOOKING)) {
      line.enter("A", "B", "fail");
      line.station.close();
      counts = line.station.state().shift().toString();
      assertThat(counts).contains("Units: 2 (1 fail, 1 error)");
    }
    try (Line line = new Line(folder, LOOKING)) {
      assertThat(line.station.state().shift()).hasToString(counts);
      assertThat(line.enter("B").sockets().get(0).earlier()).contains(UnitVerdict.ERROR);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          steps = flash                              | needs a line such as: font =
          steps = flash, selftest                    | in the order selftest, flash, look
          steps = selftest, paint                    | 'paint' is not one of selftest, flash, look
          steps = look; font = arrows.hex            | line 6: nothing is flashed
          steps = flash; font = arrows.hex; chars = x | U+0078
          steps = look; socket-4 = sim:ft232h        | needs a line such as: socket-3 =
          steps = look; socket 2 = sim:ft232h        | given twice
          steps = look; socket3 = /dev/parport0      | make all sockets real, or all simulated
          steps = look; serial-patern = A            | did you mean 'serial-pattern'?
          steps = look; serial-pattern = SN[0-9      | is no regular expression
          steps = look; junit = line.csv             | is another record too
          steps = look; junit = line.ini             | is the station file too
          steps = look; shifts = 25:00               | is not a time of day
          steps = look; timeout = 0                  | give from 1 ms to a day
          """)
  void refusesABadFileBeforeAnythingIsWritten(String lines, String reason) throws IOException {
    Path file = Line.write(folder, SOCKETS + lines.replace("; ", "\n"));
    assertThatThrownBy(() -> StationFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
    assertThat(List.of(folder.toFile().list())).containsOnly("line.ini", "arrows.hex");
  }
}
