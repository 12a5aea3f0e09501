package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.sim.Simulator;

/** {@code text -}, and the upkeep of text. */
class TextPipeTest {
  private final Simulator sim = Simulator.of("sim:ft232h");
  private final Interruption ctrlC = new Interruption();
  @TempDir Path folder;

  private Run run(InputStream in, String line, Object... more) {
    return Run.on(
        in, true, Console.NONE, ctrlC, Run.words("text -d " + sim.address() + " " + line, more));
  }

  private Run pipe(String input, String options, Object... more) {
    return run(new ByteArrayInputStream(input.getBytes(UTF_8)), "- " + options, more);
  }

  private List<String> screen() {
    return sim.text().stream().map(String::stripTrailing).toList();
  }

  /** Presses Ctrl-C once a screen is shown. A simulator in use may not be asked, so a GIF tells. */
  private Run interrupted(InputStream in, String line) throws Exception {
    Path gif = folder.resolve("glass.gif");
    CompletableFuture<Run> run =
        CompletableFuture.supplyAsync(
            () -> run(in, line, "--gif", gif), task -> new Thread(task).start());
    while (gif.toFile().length() == 0) { // an empty one is only the check that it can be written
      assertThat(run).isNotDone();
      Thread.sleep(5);
    }
    ctrlC.request();
    return run.get(60, SECONDS);
  }

  /** Has a fault strike after the traffic of opening and of one short row. */
  private void injectAfterFirstScreen(String fault) {
    Simulator twin = Simulator.of("sim:ft232h");
    Run.with("text 1 -m rc0802a1 -d " + twin.address()).done();
    sim.inject(fault + "@" + (twin.usbBytes() + 100));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ra8835-64x32", "ra8863-64x32", "ra8806a-64x64", "hd44780-16x4"})
  void scrollsOnceTheScreenIsFull(String module) {
    assertThat(pipe("1\n2\n3\n\n5\n6", "--verify --json -m " + module).done())
        .contains("\"frames\": 6,", "\"verifiedFrames\": 6,", "\"lines\": 6,");
    assertThat(screen()).containsExactly("3", "", "5", "6");
  }

  @ParameterizedTest
  @CsvSource({
    "a^b^c~d^, d|",
    "a^b^~^c^, c|",
    "a^b^~, |",
    "a^~~b^c, b|c",
    "a<^b<^, a|b",
    "10%<20%<, 10%|20%",
    "a>b^[[1;31mred[[0m^, a       b|red",
    "'', |"
  })
  void takesFormFeedsReturnsTabsAndColours(String input, String rows) {
    String text = input.replace('^', '\n').replace('~', '\f').replace('<', '\r').replace('>', '\t');
    pipe(text.replace("[[", "\033["), "-m hd44780-16x2").done();
    assertThat(String.join("|", screen())).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void readsWhatWindowsWrites(String charset, boolean mark) {
    byte[] bytes = ((mark ? "\uFEFF" : "") + "a\u0308\r\nb\r\n").getBytes(Charset.forName(charset));
    run(new ByteArrayInputStream(bytes), "- -m hd44780-8x2").done();
    assertThat(screen()).containsExactly("ä", "b");
  }

  @Test
  void aLineThatCannotBeShownIsChangedAndNoted() {
    Run run = pipe("123456789\n".repeat(30) + "5€\0\n", "-m hd44780-8x2");
    assertThat(run.status()).isZero();
    assertThat(screen()).containsExactly("12345678", "5??");
    assertThat(run.err().lines()).hasSize(10).first().asString().contains("line 1 is too long");
    assertThat(run.out()).contains("Changed: 31 of 31 lines");

    run = run(new ByteArrayInputStream("5°C\n".getBytes(ISO_8859_1)), "- -m hd44780-8x2");
    assertThat(run.err()).contains("line 1 is neither UTF-8 nor UTF-16");
    assertThat(screen()).containsExactly("5?C", "");
  }

  @Test
  void fullWidthCharactersAreCutAtTheEdge() {
    assertThat(pipe("a漢字漢字\n", "-m ra8806a-64x32").err()).contains("cut after 4 characters");
  }

  @Test
  void aVeryLongLineIsOneLine() {
    InputStream in =
        new SequenceInputStream(
            new ByteArrayInputStream("x".repeat(1 << 20).getBytes(UTF_8)),
            new ByteArrayInputStream("\r\nnext".getBytes(UTF_8)));
    assertThat(run(in, "- -m hd44780-8x2 --json").out()).contains("\"lines\": 2,");
    assertThat(screen()).containsExactly("xxxxxxxx", "next");
  }

  @Test
  void eachLineReplacesTheChosenRow() {
    run(InputStream.nullInputStream(), "top -m hd44780-8x2").done();
    pipe("longer\nlast\n", "--row 1 --keep -m hd44780-8x2").done();
    assertThat(screen()).containsExactly("top", "last");
    pipe("x\n", "--row 2 -m hd44780-8x2").assertFailed(2, "row 2 is outside");
    assertThat(screen()).containsExactly("top", "last");
  }

  @Test
  void theNewestLineHasFirstClaimOnTheCharacterRam() throws IOException {
    Path font = Files.writeString(folder.resolve("5x8.bdf"), ExampleInputs.font());
    Run run = pipe("бвгджзфц\nийшлм\n", "--verify -m hd44780-8x2 --font", font);
    assertThat(run.err()).doesNotContain("line ");
    assertThat(run.out()).contains("│бвг?????│\n│ийшлм   │");
  }

  @Test
  void aLargeFontIsDrawn() throws IOException {
    Path font = Files.writeString(folder.resolve("blocks.bdf"), DrawnTextTest.BLOCKS);
    Run run = pipe("M\nMMMMMMMM\nMMxMMMM\n", "-m ra8863-64x48 --font", font);
    assertThat(run.err()).contains("drawn as a picture", "line 2 is too long", "line 3 has U+0078");
    DrawnTextTest.assertOnlyDark(sim, 0, 0, 60, 40);
  }

  @Test
  void aDashIsARowAfterTwoDashesOrAmongOthers() {
    assertThat(Run.with("text -m rc0802a1 -- -").done()).contains("│- ");
    assertThat(Run.with("text - a -m rc0802a1").done()).contains("│- ", "│a ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --scrub 0.01 --reconnect"})
  void aLineIsShownAsItArrivesAndCtrlCEndsASilentPipe(String upkeep) throws Exception {
    try (PipedOutputStream out = new PipedOutputStream()) {
      InputStream in = new PipedInputStream(out);
      out.write("one\r".getBytes(UTF_8));
      assertThat(interrupted(in, "- -m rc0802a1" + upkeep).done()).contains("│one ", "Text shown");
    }
  }

  @Test
  void ctrlCEndsScrubbedTextAndLeavesIt() throws Exception {
    interrupted(InputStream.nullInputStream(), "kept -m rc0802a1 --scrub 0.001").done();
    assertThat(screen()).containsExactly("kept", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --reconnect 0.1"})
  void textIsScrubbedUntilTheDeviceStaysAway(String patience) {
    injectAfterFirstScreen("unplugged");
    // A scrub that came before the text would meet the fault too early.
    Run run = run(InputStream.nullInputStream(), "1 -m rc0802a1 --scrub 1" + patience);
    assertThat(run.status()).isEqualTo(3);
    assertThat(screen()).containsExactly("1", "");
  }

  @Test
  void aPipeOutlastsADeviceError() {
    injectAfterFirstScreen("short-write");
    Run run = pipe("1\n2\n3\n4\n5\n6\n7\n8\n", "-m rc0802a1 --reconnect --json");
    assertThat(run.out()).contains("\"reconnections\": 1,", "\"frames\": 8,");
    assertThat(screen()).containsExactly("7", "8");
  }
}
