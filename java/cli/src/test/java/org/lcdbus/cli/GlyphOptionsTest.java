package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.cli.font.GlyphOptions;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Terminal;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import picocli.CommandLine;

class GlyphOptionsTest {
  private static final String LATIN = "/usr/share/fonts/X11/misc/5x8-ISO8859-1.pcf.gz ";

  private final StringWriter notes = new StringWriter();

  @Test
  void takesCharactersThenRangesThenFiles(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "xé\r\n");
    assertThat(font(LATIN + "--chars-file " + text + " --range 41-42 --chars éz").codePoints())
        .containsExactlyElementsOf("ézABx".codePoints().boxed().toList());
    assertThat(notes.toString()).isEmpty();
  }

  @Test
  void namesAGap() {
    assertThatThrownBy(() -> font(LATIN + "--range FF-100")).hasMessageContaining("U+0100");
    assertThat(font(LATIN + "--range FF-100 --skip-missing").codePoints()).containsExactly(0xFF);
    assertThat(notes.toString()).contains("U+0100");
  }

  @Test
  void describesAnArray(@TempDir Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("c"), "char a[] = {0}, b[] = {1, 2};");
    String options =
        source + " --array b --size 2x2 --order rows-lsb --invert --no-widths --first ";
    assertThat(font(options + "0xF6 --charset koi8-r").glyph('Ж')).contains(Glyph.of(".#", "#."));
    assertThat(font(options + "♥").codePoints()).containsExactly(0x2665);
    assertThatThrownBy(() -> font(options + "32")).hasMessageContaining("0x20");
    assertThatThrownBy(() -> font(source + " --size big")).hasMessageContaining("5x8");
  }

  private BitmapFont font(String arguments) {
    GlyphOptions options = new GlyphOptions();
    CommandLine line = new CommandLine(options);
    Converters.register(line);
    line.parseArgs(arguments.split(" "));
    PrintWriter out = new PrintWriter(notes);
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), out, out, true, Console.NONE, new Interruption());
    return options.font(new Printer(terminal));
  }
}
