package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.frame.Frame;

class LineCommandsTest {
  /** An arrow at U+2192, in a cell of 5x8. */
  static final String FONT =
      """
      STARTFONT 2.1
      FONT arrow
      SIZE 8 75 75
      FONTBOUNDINGBOX 5 8 0 0
      STARTPROPERTIES 4
      FONT_ASCENT 8
      FONT_DESCENT 0
      CHARSET_REGISTRY "ISO10646"
      CHARSET_ENCODING "1"
      ENDPROPERTIES
      CHARS 1
      STARTCHAR arrow
      ENCODING 8594
      SWIDTH 500 0
      DWIDTH 5 0
      BBX 5 8 0 0
      BITMAP
      80
      C0
      E0
      F8
      E0
      C0
      80
      80
      ENDCHAR
      ENDFONT
      """;

  private static final String GOOD = "sim:ft232h";
  private static final String EMPTY_SOCKET = "sim:ft232h,fault=no-module";

  @TempDir Path folder;
  private Path font;
  private Path log;
  private Path junit;

  @BeforeEach
  void writeFont() throws IOException {
    font = Files.writeString(folder.resolve("arrow.bdf"), FONT);
    log = folder.resolve("log.csv");
    junit = folder.resolve("junit.xml");
  }

  private Run flash(Object... more) {
    List<Object> args = new ArrayList<>(List.of("font", "flash", font, "-m", "ra8863-128x64"));
    args.addAll(List.of("--log", log, "--junit", junit));
    args.addAll(List.of(more));
    return Run.of(args.toArray());
  }

  @Test
  void sixteenAdaptersWithOneFaultyGiveFifteenPassesAndOneFailure() throws Exception {
    List<Object> args = new ArrayList<>(List.of("--png", folder.resolve("glass.png")));
    for (int unit = 1; unit <= 16; unit++) {
      args.addAll(List.of("-d", unit == 7 ? EMPTY_SOCKET : GOOD, "--serial", "SN" + unit));
    }
    Run run = flash(args.toArray());

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("FAIL        unit 7 (SN7) on " + EMPTY_SOCKET)
        .endsWith(": 15 pass, 1 fail (unit 7)\n")
        .doesNotContain("id=");
    String sha256 =
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(font)));
    List<String> rows = Files.readAllLines(log);
    assertThat(rows).hasSize(17).filteredOn(row -> row.contains(",pass,")).hasSize(15);
    assertThat(rows)
        .filteredOn(row -> row.contains(",fail,"))
        .singleElement()
        .asString()
        .contains(",SN7,", sha256);
    assertThat(junit).content().contains("tests=\"16\" failures=\"1\" errors=\"0\" skipped=\"0\"");
    Frame glass = Frame.of(ImageIO.read(folder.resolve("glass-01.png").toFile()));
    assertThat(glass.toAscii(0, 2, 5, 3)).isEqualTo("###..\n#####\n###..\n");
    assertThat(folder.resolve("glass-16.png")).exists();
  }

  @Test
  void aWrongByteIsRetriedAndThenDiagnosed() {
    Run run = flash("-d", GOOD + ",fault=cell-1c00-high", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("\"ok\": false", "\"retried\": {\"address\": ")
        .containsPattern("\"failure\": \\{\"address\": \\d+, \"expected\": \\d+, \"actual\": \\d+");
    assertThat(log).content().contains(",fail,yes,", "should hold");
  }

  @Test
  void aRetryThatSucceedsIsAPassThatSaysSo() {
    assertThat(flash("-d", GOOD + ",fault=cell-1c00-once").done())
        .containsPattern("^PASS .*, RETRIED\n.*address 1C00h should hold 80h but reads 81h");
    assertThat(log).content().contains(",pass,yes,");
    assertThat(junit).content().contains("failures=\"0\"", "retried: yes");
  }

  @Test
  void aBrokenRuleFailsAUnitThatReadsBackRight() {
    Run run = flash("-d", GOOD + ",pin=20ns", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsPattern("saw \\d+ violations? of its data sheet")
        .contains("\"failure\": null");
  }

  @Test
  void aModuleThatDoesNotAnswerFailsOnEveryController() {
    for (String module :
        List.of("ra8835-320x240", "ra8863-128x64", "ra8806a-320x240", "rc0802a1")) {
      String busy = module.startsWith("ra8835") ? EMPTY_SOCKET : "sim:parport,fault=stays-busy";
      Run run = Run.of("font", "flash", font, "-m", module, "-d", EMPTY_SOCKET, "-d", busy);
      assertThat(run.out()).contains("power").endsWith(": 2 fail\n");
    }
  }

  @Test
  void aPortThatCannotReadIsNeverAPass() throws IOException {
    Run text = flash("-d", "sim:parport,fault=no-tristate");
    Run json = flash("-d", "sim:parport,fault=no-tristate", "--json");
    assertThat(List.of(text.status(), json.status())).containsOnly(0);
    assertThat(flash("-d", "sim:parport,fault=no-tristate", "--verify").status()).isEqualTo(1);
    assertThat(List.of(text.out(), json.out(), Files.readString(log), Files.readString(junit)))
        .allSatisfy(
            out -> assertThat(out).contains("unverified").doesNotContainIgnoringCase("pass"));
    assertThat(junit).content().contains("<skipped ");
  }

  @Test
  void anAbsentLinkIsAnErrorAndOutranksAFailure() {
    Run run = flash("-d", folder.resolve("parport9"), "-d", GOOD, "-d", EMPTY_SOCKET);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).endsWith(": 1 pass, 1 fail (unit 3), 1 error (unit 1)\n");
  }

  @Test
  void badInputIsRefusedBeforeAnyUnitIsRecorded() throws IOException {
    Path port = folder.resolve("parport9");
    flash("-d", port, "-d", port).assertFailed(2, "the same device");
    flash("-d", GOOD, "-d", GOOD, "--serial", "A").assertFailed(2, "1 serial number for 2 devices");
    flash("-d", GOOD, "-d", GOOD, "--serial", "A", "--serial", "A").assertFailed(2, "twice");
    flash("--serial", "").assertFailed(2, "is empty");
    flash("-d", GOOD, "-d", "sim:ft232h,fault=none").assertFailed(2, "unknown fault");
    flash("--chars", "x").assertFailed(2, "U+0078");
    flash("--timeout", "0").assertFailed(2, "--timeout");
    flash("--png", font).assertFailed(2, "would overwrite the input");
    flash("--png", log).assertFailed(2, "both name");
    flash("-d", port, "--png", folder.resolve("a.png")).assertFailed(2, "no device is a simulator");
    assertThat(folder.toFile().list()).containsExactly("arrow.bdf");
    Files.writeString(log, "part,count\n");
    flash().assertFailed(2, "header of an lcdbus log");
    assertThat(junit).doesNotExist();
  }

  @Test
  void otherCommandsRefuseASecondDevice() {
    Run.of("text", "A", "-d", GOOD, "-d", GOOD).assertFailed(2, "drives one device");
  }

  @Test
  void selftestJudgesEachUnit() {
    Run run =
        Run.of(
            "selftest", "-m", "rc0802a1", "-d", GOOD, "-d", EMPTY_SOCKET, "--log", log, "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(GOOD + "\", \"verdict\": \"pass\"", EMPTY_SOCKET + "\", \"verdict\": \"fail\"")
        .contains("\"checks\": [{\"name\": ");
    assertThat(log).content().contains(",selftest,rc0802a1,");
  }
}
