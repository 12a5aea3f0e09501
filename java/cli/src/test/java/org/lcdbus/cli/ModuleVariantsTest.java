package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;

/** Compatible chips, other ROMs, raw codes, and text that mixes the ROM with a font. */
class ModuleVariantsTest {
  @TempDir Path folder;

  @Test
  void everyCompatibleIsListedAndSaysWhatItIsDrivenAs() {
    String list = Run.with("list modules --json").done();
    for (Controller chip : Controller.values()) {
      for (String name : chip.compatibles()) {
        assertThat(list).contains('"' + name + '"');
        assertThat(ModuleSpec.of(name + "-" + chip.usualSize()).controller()).isEqualTo(chip);
      }
    }
    Run run = Run.with("text Hi -m st7066u-16x2");
    assertThat(run.err()).containsOnlyOnce("the ST7066U is driven as the HD44780");
    assertThat(run.out()).contains("│Hi ");
    Run.with("text Hi -m ks0108b-128x64")
        .assertFailed(2, "KS0108B is not supported; lcdbus drives");
  }

  @ParameterizedTest
  @CsvSource({"'', PASS", "',fault=a4-dead', A4", "',fault=db3-low', DB3"})
  void theSelfTestJudgesFourLines(String fault, String finding) {
    Run run = Run.with("selftest -m ks0073-20x4 -d sim:ft232h" + fault);
    assertThat(run.out() + run.err()).contains(finding);
    assertThat(run.status() == 0).isEqualTo(fault.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "00h, 40h | one address for each row",
        "00, 40, 14, 54 | hexadecimal address as 40h",
        "00h, 40h, 10h, 50h | overlaps another",
        "00h, 40h, 14h, 80h | leave the chip's"
      })
  void impossibleRowsAreRefused(String addresses, String cause) throws IOException {
    Run.with("text Hi -m", module("row-addresses = " + addresses)).assertFailed(2, cause);
  }

  @Test
  void aRomTableLiesBesideItsModuleFile() throws IOException {
    Path table = folder.resolve("ru.rom");
    Files.writeString(table, "format = 1\n41h = A or А\nA0h = БГ none U+0416\n");
    Path module = module("rom-table = ru.rom");
    assertThat(Run.with("text АБГЖ\\xA3 --escapes -m", module).done()).contains("│AБГЖЖ ");
    Run.with("text ä -m", module).assertFailed(2, "ru.rom has no 'ä'");
    Run.with("text a -m", module, "--png", table).assertFailed(2, "ru.rom");
    assertThat(ModuleSpec.read(module).toFileText()).contains(table.toString());
    assertThat(Run.with("text äЖ -m", module("rom = a00\nrom-table = ru.rom")).done())
        .contains("│äЖ ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "80 = Б | code in hex",
        "07h = Б | leave the ROM's",
        "FFh = БГ | leave the ROM's",
        "A0h = БГ/A1h = Д | given twice",
        "A0h = # | U+0023",
        "A0h = 0x411 | two ways",
        "A0h = Б, Г | two ways",
        "A0h = Б or | between two",
        "A0h = U+110000 | not a character",
        "format = 1 | lists no character"
      })
  void aDoubtfulRomTableIsRefused(String lines, String cause) throws IOException {
    Files.writeString(folder.resolve("bad.rom"), lines.replace('/', '\n'));
    Run.with("text Hi -m", module("rom-table = bad.rom")).assertFailed(2, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "rc0802a1, F4, Ω",
    "bg320240f, 7E, →",
    "t6963c-240x64, 21, A",
    "ra8806a-320x240, E9, é"
  })
  void rawCodesReachTheRom(String module, String code, String shown) {
    assertThat(Run.with("text 1\\x" + code + " --escapes --verify -m " + module).done())
        .contains("│1" + shown + " ");
  }

  @Test
  void escapesAreTakenOnlyOnRequest() {
    assertThat(Run.with("text \\x41 -m t6963c-240x64").done()).contains("│\\x41 ");
    assertThat(piped("\\x21\\\\\n", "text - --escapes -m t6963c-240x64").done()).contains("│A\\ ");
    Run.with("text \\x4 --escapes").assertFailed(2, "begins no escape");
    Run.with("text \\x80 --escapes -m t6963c-240x64").assertFailed(2, "has no code 80h");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void lookAlikesStandInOnlyAsFarAsNeeded(boolean pipe) throws IOException {
    Path font = font("ТемпратуВлжносьбгдз", 7, 1, 5);
    String options = " -m hd44780-16x2 --font";
    Run run =
        pipe
            ? piped("Температура\nВлажность\n", "text -" + options, font)
            : Run.with("text Температура Влажность" + options, font);
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains("B for В, T for Т, a for а, e for е, o for о, c for с, p for р\n");
    assertThat(run.out()).contains("│Teмпepaтуpa ", "│Bлaжнocть ");
    assertThat(Run.with("text Температура" + options, font).done()).contains("Температура");
    Run.with("text млжнтбгдза" + options, font).assertFailed(2, "no room");
  }

  /** Both letters end on the baseline, and H is in every ROM. */
  @ParameterizedTest
  @CsvSource({
    "hd44780-16x2, 6, 5, 1, 5",
    "hd44780-16x2, 6, 8, 0, 8",
    "t6963c-240x64, 8, 5, 1, 4",
    "t6963c-240x64, 8, 8, 0, 8",
    "bg320240f, 8, 11, 2, 9",
    "bg320240f, 8, 11, 2, 6",
    "ra8806a-320x240, 8, 11, 2, 9"
  })
  void romAndFontShareABaseline(String module, int pitch, int ascent, int descent, int height)
      throws IOException {
    Path font = font("HЋ", ascent, descent, height);
    Path png = folder.resolve("glass.png");
    Run.with("text HЋ -m " + module + " --font", font, "--png", png).done();
    assertLevel(png, pitch);
    piped("HЋ\n", "text - -m " + module + " --font", font, "--png", png).done();
    assertLevel(png, pitch);
  }

  @Test
  void aPipeLeavesNoRomLetterBesideTheFontsOwn() throws IOException {
    Path png = folder.resolve("glass.png");
    piped("HЋ\nHE\n", "text - --row 0 -m bg320240f --font", font("HEЋ", 11, 2, 9), "--png", png)
        .done();
    assertLevel(png, 8);
  }

  @Test
  void aBaselineThatCannotBeKeptIsNamed() throws IOException {
    assertThat(Run.with("text HЋ -m bg320240f --font", font("Ћ", 11, 2, 9)).err())
        .contains("may not stand on the ROM's baseline");
  }

  private static void assertLevel(Path png, int pitch) throws IOException {
    Frame glass = Frame.of(ImageIO.read(png.toFile()));
    int[] feet = new int[2];
    Arrays.setAll(
        feet,
        cell ->
            IntStream.range(0, 16)
                .filter(y -> glass.toAscii(cell * pitch, y, pitch, 1).contains("#"))
                .max()
                .orElseThrow());
    assertThat(feet[1]).isEqualTo(feet[0]);
  }

  private static Run piped(String input, String line, Object... more) {
    return Run.on(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        true,
        Console.NONE,
        new Interruption(),
        Run.words(line, more));
  }

  private Path module(String lines) throws IOException {
    return Files.writeString(
        folder.resolve("own.module"), "controller = hd44780\nsize = 20x4\n" + lines);
  }

  /** Writes a font of solid blocks that stand on the baseline. */
  private Path font(String letters, int ascent, int descent, int height) throws IOException {
    StringBuilder bdf =
        new StringBuilder(
            String.format(
                """
                STARTFONT 2.1
                FONT -a-b-c-r-n--8-80-75-75-c-50-iso10646-1
                SIZE 8 75 75
                FONTBOUNDINGBOX 5 %d 0 %d
                FONT_ASCENT %d
                FONT_DESCENT %d
                CHARS %d
                """,
                ascent + descent, -descent, ascent, descent, letters.length()));
    letters
        .chars()
        .forEach(
            c ->
                bdf.append(
                    String.format(
                        "STARTCHAR c\nENCODING %d\nDWIDTH 5 0\nBBX 4 %d 0 0\nBITMAP\n%sENDCHAR\n",
                        c, height, "F0\n".repeat(height))));
    return Files.writeString(folder.resolve("blocks.bdf"), bdf + "ENDFONT\n");
  }
}
