package org.lcdbus.tune;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.TextFile;
import org.lcdbus.module.ModuleSpec;

class CalibrationFileTest {
  /** Never edit this file: every release must read it. */
  private static final String FROZEN =
      TextFile.resource(CalibrationFileTest.class, "format-1.calibration").orElseThrow();

  @TempDir Path folder;

  @Test
  void readsAndWritesFormat1() throws IOException {
    Calibration calibration = read(FROZEN);

    assertThat(calibration.stepNanos()).hasValue(183);
    assertThat(calibration.marginPercent()).isEqualTo(75);
    assertThat(calibration.toFileText().replaceAll("(?m)^#.*", ""))
        .isEqualTo(FROZEN.replaceAll("(?m)^#.*", ""));
  }

  @Test
  void readsWhatNotepadSaves() throws IOException {
    String typed = FROZEN.replace("183 ns", "0.183us").replace("\n", " \r\n");
    Path file = Files.writeString(folder.resolve("a"), typed.toUpperCase(Locale.ROOT), UTF_16);
    assertThat(Calibration.read(file).stepNanos()).hasValue(183);
  }

  @ParameterizedTest
  @CsvSource({
    "step = 183 ns, step = 183 us, line 6: step: 183 us is not from 20 to 2000 ns",
    "step = 183 ns, step = 0 ns, is not from 20",
    "step = 183 ns, step = 183, is not a time",
    "step = 183 ns, '', has no step line",
    "step = 183 ns, stop = 183 ns, did you mean 'step'",
    "margin = 75%, margin = -20%, is not a percentage",
    "margin = 75%, margin = 5000%, is not from 0 to 1000%",
    "margin = 75%, '', has no margin line",
    "format = 1, format = 2, upgrade lcdbus",
    "format = 1, [usb], no sections",
    "ftdi://, usb://, unknown device"
  })
  void refuses(String good, String bad, String message) {
    assertThatThrownBy(() -> read(FROZEN.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLargerMarginHolds() throws IOException {
    Connection connection = on("ftdi://ftdi:232h/1");
    assertThat(read(FROZEN).applyTo(connection.withMargin(10)).margin()).isEqualTo(75);
    assertThat(read(FROZEN).applyTo(connection.withMargin(90)).margin()).isEqualTo(90);
  }

  @Test
  void fitsNeitherAnotherKindOfLinkNorHardwareFromASimulator() {
    assertThatThrownBy(() -> read(FROZEN).applyTo(on("/dev/parport0")))
        .hasMessageContaining("another kind of link");
    String simulated = FROZEN.replace("ftdi://ftdi:232h:FT4A1B2C/1", "sim:ft232h");
    assertThatThrownBy(() -> read(simulated).applyTo(on("ftdi://ftdi:232h/1")))
        .hasMessageContaining("not hardware");
  }

  private static Connection on(String device) {
    return Connection.of(ModuleSpec.of("bg320240f"), device);
  }

  private Calibration read(String text) throws IOException {
    return Calibration.read(Files.writeString(folder.resolve("link.calibration"), text));
  }
}
