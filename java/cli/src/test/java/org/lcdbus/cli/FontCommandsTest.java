package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.frame.Frame;

class FontCommandsTest {
  private static final String BDF =
      """
      STARTFONT 2.1
      FONT test
      SIZE 8 75 75
      FONTBOUNDINGBOX 5 8 0 -1
      STARTPROPERTIES 4
      CHARSET_REGISTRY "ISO10646"
      CHARSET_ENCODING "1"
      FONT_ASCENT 7
      FONT_DESCENT 1
      ENDPROPERTIES
      CHARS 2
      STARTCHAR a
      ENCODING 97
      DWIDTH 5 0
      BBX 1 1 0 0
      BITMAP
      80
      ENDCHAR
      STARTCHAR syllable
      ENCODING 5123
      DWIDTH 5 0
      BBX 5 2 0 5
      BITMAP
      A8
      50
      ENDCHAR
      ENDFONT
      """;

  @TempDir Path folder;
  private Path font;

  @BeforeEach
  void writeFont() throws IOException {
    font = Files.writeString(folder.resolve("a*??\\.bdf"), BDF);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rc0802a1", "ra8863-64x32"})
  void textFlashesOnlyWhatTheRomLacks(String module) throws IOException {
    Path png = folder.resolve("glass.png");
    assertThat(Run.of("text", "ᐃa", "--font", font, "-m", module, "--verify", "--png", png).done())
        .contains("│ᐃa ", "Flashed 1 glyph of", ": pass");
    assertThat(Frame.of(ImageIO.read(png.toFile())).toAscii(0, 0, 5, 2))
        .isEqualTo("#.#.#\n.#.#.\n");
    Run fromRom = Run.of("text", "a", "--font", font, "-m", module);
    assertThat(fromRom.out()).contains("│a ").doesNotContain("Flashed");
    assertThat(fromRom.err()).contains("--font has no effect");
  }

  @Test
  void anOhmSignStaysAnOhmSignWhileAccentsAreJoined() throws IOException {
    Files.writeString(font, BDF.replace("5123", "8486").replace("ENCODING 97", "ENCODING 233"));
    assertThat(Run.of("text", "\u2126e\u0301", "--font", font, "-m", "ra8835-64x32").done())
        .contains("│\u2126\u00e9 ", "Flashed 2 glyphs");
  }

  @Test
  void aCharacterInNeitherIsRefusedBeforeTheDeviceIsOpened() {
    Run.of("text", "Ж", "--font", font, "-m", "rc0802a1", "-d", folder.resolve("parport9"))
        .assertFailed(2, "has no 'Ж' (U+0416)");
  }

  @Test
  void previewShowsTheCellsAndTheirCodes() throws IOException {
    assertThat(Run.of("font", "preview", font, "-m", "ra8863-64x32", "--chars", "ᐃ").done())
        .startsWith("U+1403\n80h\n#.#.#...\n.#.#....\n");
    Path png = folder.resolve("sheet.png");
    assertThat(Run.of("font", "preview", font, "--png", png).done()).startsWith("2 glyphs");
    assertThat(ImageIO.read(png.toFile()).getHeight()).isGreaterThan(32);
    Run.of("font", "preview", font, "--png", font).assertFailed(2, "would overwrite");
  }

  @Test
  void theHeaderCompilesToTheBinarysBytes() throws Exception {
    Path binary = folder.resolve("out.bin");
    Run.of(
            "font",
            "export",
            font,
            "-m",
            "rc0802a1",
            "--chars",
            "ᐃa",
            "-o",
            binary,
            "-o",
            folder.resolve("out.h"),
            "--name",
            "mine")
        .done();
    assertThat(binary)
        .hasBinaryContent(new byte[] {0x15, 0x0A, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x10, 0});
    assertThat(folder.resolve("out.map.csv"))
        .hasContent(
            """
            unicode,code,bank,cell,offset,name
            U+1403,0x00,0,0,0,CANADIAN SYLLABICS I
            U+0061,0x01,0,1,8,LATIN SMALL LETTER A
            """);

    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "out.h"
        int main(void) { fwrite(mine_cgram, 1, sizeof mine_cgram, stdout); return mine_map[1].unicode != 'a'; }
        """);
    Process build =
        new ProcessBuilder(
                "sh",
                "-c",
                "gcc -std=c99 -Wall -Wextra -Werror main.c && ./a.out | cmp - out.bin && ./a.out >/dev/null")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(build.waitFor(60, TimeUnit.SECONDS)).isTrue();
    assertThat(build.exitValue()).isZero();
  }

  @Test
  void exportWritesNothingUnlessItCanWriteAll() {
    Path header = folder.resolve("out.h");
    Run.of(
            "font",
            "export",
            font,
            "-m",
            "rc0802a1",
            "-o",
            header,
            "-o",
            folder.resolve("absent/out.bin"))
        .assertFailed(2, "cannot be written");
    Run.of("font", "export", font, "-m", "rc0802a1", "-o", header, "--name", "a b")
        .assertFailed(2, "no name for a C array");
    assertThat(header).doesNotExist();
  }
}
