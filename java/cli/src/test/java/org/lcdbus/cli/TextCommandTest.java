package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.frame.Frame;

class TextCommandTest {
  @TempDir Path folder;

  /** Opening this fails with status 3, so status 2 shows that it was never tried. */
  private Path absentPort() {
    return folder.resolve("parport");
  }

  @Test
  void printsTheSimulatedScreen() {
    assertThat(Run.of("text", "-m", "rc0802a1", "--", "Pump 2", "-4.5µA").done())
        .matches("(?s)┌─{8}┐\n│Pump 2  │\n│-4\\.5[µμ]A  │\n└─{8}┘\nText shown on rc0802a1.*");
    assertThat(Run.on(false, new Interruption(), "text", "-m", "rc0802a1", "a\nb").done())
        .startsWith("+--------+\n|a       |\n|b       |\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cfag320240c0", "ra8863-128x64", "ra8806a-320x240", "hd44780-20x4"})
  void worksOnEveryController(String module) throws IOException {
    Path png = folder.resolve("glass.png");
    assertThat(
            Run.of("text", "Hi", "", "42", "-m", module, "--verify", "--json", "--png", png).done())
        .containsPattern("\"screen\": \\[\"Hi +\", \" +\", \"42 +\"")
        .contains("\"verifiedFrames\": 1");
    assertThat(Frame.of(ImageIO.read(png.toFile())).toAscii(0, 0, 16, 16)).contains("#", ".");
  }

  @Test
  void badTextIsRefusedBeforeTheDeviceOpens() {
    Path port = absentPort();
    Run.of("text", "ok", "-m", "rc0802a1", "-d", port).assertFailed(3, "parport");
    Run.of("text", "5€", "-m", "rc0802a1", "-d", port).assertFailed(2, "U+20AC");
    Run.of("text", "123456789", "-m", "rc0802a1", "-d", port).assertFailed(2, "9 columns");
    Run.of("text", "a", "b", "c", "-m", "rc0802a1", "-d", port).assertFailed(2, "3 rows");
    Run.of("text", "\uFFFD", "-m", "rc0802a1", "-d", port).assertFailed(2, "LC_ALL");
  }

  @Test
  void unsuitableWiringIsRefusedBeforeTheDeviceOpens() {
    Path port = absentPort();
    Run.of("text", "a", "-m", "rc0802a1", "-d", port, "-w", "lcdproc-4bit", "--verify")
        .assertFailed(2, "write-only");
    Run.of("demo", "-m", "bg320240f", "-d", port, "-w", "winamp").assertFailed(2, "no cable");
    Run.of("wiring", "-m", "hd44780-40x4", "-w", "lcdproc-8bit").assertFailed(2, "E2");
    Run.of("demo", "-m", "bg320240f", "-d", port, "--strobes", "clocked").assertFailed(2, "AD0");
    Run.of("show", "a.png", "-m", "rc0802a1").assertFailed(2, "only characters");
  }

  @Test
  void strobesAndProbeReachTheSimulator() {
    String[] noClock = {"text", "a", "-m", "ra8835-64x32", "-d", "sim:ft232h,fault=no-clock"};
    assertThat(with(noClock, "--strobes=auto").err())
        .contains("note: sim:ft232h,fault=no-clock: clocked strobes failed");
    assertThat(with(noClock, "--strobes=pins").done()).contains("│a ");
    with(noClock, "--strobes=clocked").assertFailed(1, "no working RA8835");

    String[] empty = {"text", "a", "-m", "ra8835-64x32", "-d", "sim:parport,fault=no-module"};
    assertThat(with(empty, "--json").out()).contains("sim:parport,fault=no-module: ");
    assertThat(with(empty, "--no-probe").status()).isZero();
  }

  private static Run with(String[] arguments, String last) {
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = last;
    return Run.of(all);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hd44780-8x1", "rc0802a1", "hd44780-40x4"})
  void demoPlaysOnACharacterModule(String module) {
    assertThat(Run.of("demo", "-m", module).done()).contains("│lcdbus s", "48 screens shown");
  }
}
