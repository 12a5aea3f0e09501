package org.lcdbus.server.scpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.server.scpi.Bench.NO_ERROR;
import static org.lcdbus.server.scpi.Bench.block;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcdbus.selftest.TestPattern;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.sim.Simulator;
import org.lcdbus.wiring.Wiring;

/** Each command against the simulator's glass. */
class PanelCommandsTest {
  private static final String FONT =
      block(
          """
          STARTFONT 2.1
          FONT two
          SIZE 8 75 75
          FONTBOUNDINGBOX 5 8 0 0
          CHARS 2
          """
              + glyph(0xC4)
              + glyph(0xD6)
              + "ENDFONT\n");

  private static String glyph(int code) {
    return "STARTCHAR c\nENCODING "
        + code
        + "\nDWIDTH 5 0\nBBX 5 8 0 0\nBITMAP\n"
        + String.format("%02X\n", code & 0xF8).repeat(8)
        + "ENDCHAR\n";
  }

  @Test
  void picturesAndPatternsAreOnTheGlassWhenOpcAnswers() throws IOException {
    try (Bench bench = new Bench(Bench.GRAPHIC)) {
      Bench.Client client = bench.connect();
      assertThat(client.query("DISP:SIZE?")).isEqualTo("320,240");
      for (String name : List.of("CHEQ", "chequer", "'checker board'")) {
        assertThat(client.query("DISP:CLE;PATT " + name + ";*OPC?")).isEqualTo("1");
        assertThat(bench.glass()).isEqualTo(TestPattern.CHEQUER.frame(320, 240));
      }
      String dot = block("P1 1 1 0");
      assertThat(client.query("DISP:FIT STR;INV ON;WAIT ON;DATA " + dot + ";*OPC?")).isEqualTo("1");
      assertThat(client.errorOf("DISP:DATA " + block("no picture"))).startsWith("-224");
      assertThat(bench.glass()).isEqualTo(TestPattern.BLACK.frame(320, 240));
      assertThat(client.query("*RST;DISP:FIT?;INV?;WAIT?")).isEqualTo("CONT;0;0");
      assertThat(bench.glass()).isEqualTo(TestPattern.WHITE.frame(320, 240));
    }
  }

  @Test
  void writesAllTheTextOrOneRow() throws IOException {
    try (Bench bench = new Bench(Bench.CHARACTER)) {
      Bench.Client client = bench.connect();
      assertThat(client.query("DISP:TEXT 'one\ntwo';TEXT 0,'1';TEXT:SIZE?")).isEqualTo("16,2");
      assertThat(client.query("DISP:TEXT:ESC 0,'\\x31';:SYST:ERR?")).startsWith("0,");
      assertThat(client.errorOf("DISP:TEXT:ESC '\\q'")).startsWith("-224").contains("escape");
      assertThat(client.errorOf("DISP:TEXT 0,'a\nb'")).startsWith("-224");
      assertThat(List.of(bench.row(0), bench.row(1))).containsExactly("1", "two");
      assertThat(client.query("*IDN?")).matches("lcdbus,hd44780-16x2,0,[^,]+");
    }
  }

  @Test
  void switchesTheBacklightIfThereIsAPinForIt() throws IOException {
    try (Bench lit = new Bench(Bench.CHARACTER.withWiring(Wiring.of("winamp-backlight")));
        Bench plain = new Bench(Bench.CHARACTER.withWiring(Wiring.of("winamp")))) {
      assertThat(lit.queryOnce("DISP:BACK?;BACK OFF;BACK?")).isEqualTo("1;0");
      assertThat(lit.simulator(Simulator::backlight)).isFalse();
      assertThat(plain.connect().errorOf("DISP:BACK OFF")).startsWith("-241");
    }
  }

  @Test
  void aSoundModulePassesAndAFaultyOneSaysWhy() throws IOException {
    try (Bench bench = new Bench(Bench.CHARACTER)) {
      Bench.Client client = bench.connect();
      assertThat(client.query("*TST?;DISP:VER?;:SYST:ERR?")).isEqualTo("0;1;" + NO_ERROR);
      bench.inject("cell-0-high");
      assertThat(client.query("DISP:TEXT 'b';VER?;:SYST:ERR?")).startsWith("0;-311,");
      assertThat(client.query("*TST?;SYST:ERR?")).startsWith("1;-330,\"Self-test failed;");
      bench.inject("unplugged");
      assertThat(client.query("*TST?;DISP:VER?")).isEqualTo("1;0");
    }
  }

  @Test
  void aCableThatCannotReadNeverPasses() throws IOException {
    try (Bench bench = new Bench(Bench.CHARACTER.withWiring(Wiring.of("winamp-write-only")))) {
      Bench.Client client = bench.connect();
      assertThat(client.query("*TST?;SYST:ERR?")).startsWith("2;-241,");
      assertThat(client.query("DISP:VER?;:SYST:ERR?")).startsWith("0;-241,");
      assertThat(client.query("FONT:DATA " + FONT + ";RES?")).isEqualTo("UNVERIFIED");
    }
  }

  @Test
  void aFontsResultIsThatOfTheLastOneSent() throws IOException {
    try (Bench bench = new Bench(Bench.CHARACTER)) {
      Bench.Client client = bench.connect();
      assertThat(client.query("FONT:RES?;DATA " + FONT + ";RES?;COUN?;HASH?"))
          .matches("NONE;PASS;2;\"\\p{XDigit}{64}\"");
      assertThat(client.query("FONT:DATA " + block("no font") + ";RES?")).isEqualTo("FAIL");
      bench.sendOnce("FONT:CHAR '\u00C4';DATA " + FONT + "\n");
      assertThat(bench.queryOnce("FONT:RES?;COUN?")).isEqualTo("PASS;1");
      assertThat(client.query("FONT:RES?")).isEqualTo("FAIL");
      bench.sendOnce("*RST\n");
      assertThat(bench.queryOnce("FONT:RES?")).isEqualTo("NONE");
    }
  }

  /** The picture's text is DISPlay:TEXT, and gray is another spelling. */
  @Test
  void everyOptionOfTheInstrumentHasASetting() {
    assertThat(Stream.concat(options("DISPlay"), Stream.of("text", "gray")))
        .containsExactlyInAnyOrderElementsOf(Instrument.PICTURE_OPTIONS);
    assertThat(options("FONT")).containsExactlyInAnyOrderElementsOf(Instrument.FONT_OPTIONS);
  }

  @Test
  void theManualListsEveryCommandAndError() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("lcdbus.root"), "docs/reference/server.md"));
    assertThat(Commands.ALL)
        .extracting(command -> command.notation().replaceAll("^STATus:(OPER|QUES)\\w+|\\?$", ""))
        .allMatch(manual::contains);
    assertThat(ErrorCode.values()).allMatch(code -> manual.contains(code.number + " " + code.text));
  }

  private static Stream<String> options(String root) {
    return Settings.ALL.stream().filter(s -> s.notation().startsWith(root)).map(Setting::option);
  }
}
