package org.lcdbus.cli.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Characters;
import picocli.CommandLine.Option;

/** The options that choose characters from a font. */
final class SelectionOptions {
  @Option(
      names = "--chars",
      paramLabel = "STRING",
      description = "The characters to take, in order. Default: all of the font.")
  List<String> strings = new ArrayList<>();

  @Option(
      names = "--range",
      paramLabel = "CODES",
      description = "Then these, in hexadecimal, such as 20-7E,B0 or U+0410-U+044F.")
  List<String> ranges = new ArrayList<>();

  @Option(
      names = "--chars-file",
      paramLabel = "FILE",
      description = "Then those of a text file in UTF-8 or UTF-16.")
  List<Path> texts = new ArrayList<>();

  @Option(
      names = "--skip-missing",
      description = "Leave out chosen characters that the font lacks, and name them in a note.")
  boolean skipMissing;

  /** Returns the chosen characters of a font. Its notices then name any that were skipped. */
  BitmapFont select(BitmapFont font) {
    if (strings.isEmpty() && ranges.isEmpty() && texts.isEmpty()) {
      return font;
    }
    StringBuilder chosen = new StringBuilder();
    for (String string : strings) {
      Arguments.requireText(string, "--chars '" + string + "'");
      chosen.append(Characters.ofText(string));
    }
    ranges.forEach(range -> chosen.append(Characters.ofRanges(range)));
    texts.forEach(file -> chosen.append(Characters.ofFile(file)));
    return skipMissing ? font.selectPresent(chosen.toString()) : font.select(chosen.toString());
  }

  /** Returns the files that are read, which no output may replace. */
  List<Path> files() {
    return List.copyOf(texts);
  }
}
