package org.lcdbus.backends;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lcdbus.backends.Request.Call;
import org.lcdbus.frame.Frame;

/** The real command on {@code ftdi://} addresses, under Wine and over a stand-in D2XX. */
@Tag("wine")
@ExtendWith(FtdiDriver.class)
class D2xxCommandsTest extends CommandsInTurnTest {
  private static final String FONT =
      """
      STARTFONT 2.1
      FONT box
      SIZE 8 75 75
      FONTBOUNDINGBOX 8 8 0 0
      CHARS 1
      STARTCHAR box
      ENCODING 9633
      DWIDTH 8 0
      BBX 8 4 0 2
      BITMAP
      FF
      81
      81
      FF
      ENDCHAR
      ENDFONT
      """;

  @Override
  Host host() {
    return Host.WINE;
  }

  @Test
  void showReadsItsPictureBack() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    Path picture = Files.writeString(folder.resolve("noise.pbm"), "P4 64 32\n");
    Files.write(picture, ChildMain.noise(SMALL, 1).toBytes(), APPEND);
    assertThat(run(0, "show noise.pbm --verify")).isEmpty();
    assertGlass(adapter, SMALL, 1);
    assertThat(adapter.inMpsseMode()).isFalse();
  }

  @Test
  void fontFlashLeavesTheSameGlassAsOnLinux() throws Exception {
    Files.writeString(folder.resolve("box.bdf"), FONT);
    Object[] words = {"font", "flash", "box.bdf", "--verify", "-m", SMALL.name(), "-d", ANY};
    Adapter windows = adapter(SMALL, "FT1");
    try (Command command = new Command(host(), folder, words)) {
      command.assertEndsWith(0);
    }
    windows.unplug();

    StandIns.build(folder.resolve("make.log"));
    Adapter linux = adapter(SMALL, "FT1");
    linux.unplug();
    linux.plugInto(Host.LINUX);
    try (Command command = new Command(Host.LINUX, folder, words)) {
      command.assertEndsWith(0);
    }
    assertThat(windows.glass()).isEqualTo(linux.glass()).isNotEqualTo(new Frame(64, 32));
    assertThat(windows.violations()).isEmpty();
  }

  @Test
  void aStationKeepsItsAdaptersOpenAndFindsOneAgain() throws Exception {
    Adapter first = adapter(SMALL, "FT1");
    Adapter second = adapter(SMALL, "FT2");
    Files.writeString(folder.resolve("box.bdf"), FONT);
    Files.writeString(
        folder.resolve("line.ini"),
        """
        module = ra8835-64x32
        socket-1 = ftdi://ftdi:232h:FT1/1
        socket-2 = ftdi://ftdi:232h:FT2/1
        steps = selftest, flash
        font = box.bdf
        log = line.csv
        """);
    try (Command station = new Command(host(), folder, "station", "line.ini")) {
      assertThat(batch(station, "SN1", "SN2")).allMatch(row -> row.contains(",pass,"));
      assertThat(batch(station, "SN3", "SN4")).allMatch(row -> row.contains(",pass,"));
      for (Adapter adapter : List.of(first, second)) {
        assertThat(adapter.count(Call.USB_CLAIM)).isOne();
        assertThat(adapter.violations()).isEmpty();
      }

      second.unplug();
      assertThat(batch(station, "SN5", "SN6"))
          .satisfiesExactly(
              row -> assertThat(row).contains(",pass,"),
              row -> assertThat(row).contains(",error,"));
      second.plugIn();
      assertThat(batch(station, "SN7", "SN8")).allMatch(row -> row.contains(",pass,"));
      assertThat(first.count(Call.USB_CLAIM)).isOne();
      station.feed("quit\n".getBytes(US_ASCII));
      station.assertEndsWith(3);
    }
    assertThat(first.inMpsseMode() || second.inMpsseMode()).isFalse();
  }

  /** Scans two units, and returns their rows of the log. */
  private List<String> batch(Command station, String one, String other) throws Exception {
    station.feed((one + "\r\n" + other + "\r\n").getBytes(US_ASCII));
    Await.until("both units are logged", () -> rows(one).size() + rows(other).size() == 2);
    return List.of(rows(one).get(0), rows(other).get(0));
  }

  private List<String> rows(String serial) throws Exception {
    Path log = folder.resolve("line.csv");
    return Files.exists(log)
        ? Files.readAllLines(log).stream().filter(row -> row.contains(serial + ",")).toList()
        : List.of();
  }
}
