package org.lcdbus.e2e.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.frame.Frame;
import org.lcdbus.production.LogReport;
import org.lcdbus.production.StationState.Phase;
import org.lcdbus.production.UnitResult;
import org.lcdbus.production.UnitVerdict;

/**
 * A shift on four sockets, whose operator passes every glass, so that only the bus can catch a
 * fault. {@code -Dshift.units=500} gives each module a whole shift.
 */
@Tag("sweep")
@Timeout(1800)
class ShiftTest {
  private static final List<String> PASSING =
      List.of("unplugged", "unpowered", "reset", "brownout", "lost-byte", "lost-nibble");
  private static final List<String> PASSING_ON_USB =
      List.of("short-write", "timeout", "stale-reply", "lost-usb-byte");

  @TempDir Path folder;

  /** Returns one of each kind of fault that stays with a unit, at a random place. */
  private static List<String> lasting(Random random, int addressLines, int ram, boolean hasBusy) {
    int line = random.nextInt(8);
    String cell = "cell-" + Integer.toHexString(random.nextInt(ram));
    List<String> faults =
        new ArrayList<>(
            List.of(
                "no-module",
                "db" + line + "-low",
                "db" + line + "-high",
                "db" + line + "-open",
                "db" + line + "-db" + (line + 1 + random.nextInt(7)) % 8,
                "a" + random.nextInt(addressLines) + "-dead",
                cell + "-low",
                cell + "-high"));
    if (hasBusy) {
      faults.add("stays-busy");
    }
    return faults;
  }

  @ParameterizedTest
  @CsvSource({
    "hd44780-20x4, 500, 7, 80, true",
    "bg320240f, 48, 15, 32768, false",
    "ra8863-240x64, 48, 13, 8192, true",
    "ra8806a-320x240, 48, 14, 9600, true"
  })
  void eachUnitHasOneRowAndNoFaultyUnitPasses(
      String module, int usual, int addressLines, int ram, boolean hasBusy) throws IOException {
    int count = Integer.getInteger("shift.units", usual);
    Random random = new Random(Long.getLong("shift.seed", 13));
    Map<String, Frame> glasses = new ConcurrentHashMap<>();
    List<String> faulty = new ArrayList<>();
    String settings =
        "steps = selftest, flash, look\nsocket-1 = sim:ft232h\nsocket-2 = sim:parport\n"
            + "socket-3 = sim:ft232h,seed=3\nsocket-4 = sim:parport,seed=4\nmodule = ";
    try (Line line =
        new Line(folder, Line.FONT_KEYS + settings + module) {
          @Override
          public void inspect(UnitResult unit) {
            glasses.put(unit.serial(), simulators.get(unit.number()).glass());
          }
        }) {
      Files.delete(folder.resolve("arrows.hex")); // no batch reads the font
      for (int unit = 0; unit < count; unit++) {
        String serial = "SN" + unit;
        if (unit % 3 == 1) {
          List<String> kinds = lasting(random, addressLines, ram, hasBusy);
          line.faults.put(serial, kinds.get(faulty.size() % kinds.size()));
          faulty.add(serial);
        } else if (unit % 9 == 2) {
          List<String> kinds = unit % 2 == 0 && random.nextBoolean() ? PASSING_ON_USB : PASSING;
          line.faults.put(
              serial, kinds.get(random.nextInt(kinds.size())) + "@" + random.nextInt(4 * ram));
        }
        line.enter(serial);
        while (line.station.state().phase() == Phase.LOOK) {
          line.enter("pass");
        }
      }

      for (UnitResult unit : line.results) {
        String fault = line.faults.get(unit.serial());
        String what = fault + ": " + unit;
        if (fault == null) {
          assertThat(unit.verdict()).as(what).isEqualTo(UnitVerdict.PASS);
        } else if (faulty.contains(unit.serial())) {
          assertThat(unit.verdict()).as(what).isEqualTo(UnitVerdict.FAIL);
        }
        if (unit.verdict() == UnitVerdict.PASS) {
          assertThat(glasses.get(unit.serial())).as(what).isEqualTo(glasses.get("SN0"));
        }
      }
      assertThat(line.rows())
          .extracting(row -> row.replaceFirst(".*?,(.*?),.*", "$1"))
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, count).mapToObj(i -> "SN" + i).toList());
      LogReport report = LogReport.of(line.log);
      assertThat(line.station.state().shift()).hasToString(report.toString());
      assertThat(report.units()).isEqualTo(count);
      System.out.println(
          module
              + ", "
              + faulty.size()
              + " faulty and "
              + (line.faults.size() - faulty.size())
              + " disturbed:\n"
              + report);
    }
  }
}
