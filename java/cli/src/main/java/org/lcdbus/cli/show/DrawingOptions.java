package org.lcdbus.cli.show;

import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Converters;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that have text drawn as a picture. */
final class DrawingOptions {
  enum Across {
    LEFT,
    CENTRE,
    RIGHT
  }

  enum Down {
    TOP,
    MIDDLE,
    BOTTOM
  }

  @Option(
      names = "--draw",
      description =
          "Draw all of the text as a picture in the font that --font names. This needs a"
              + " graphic module.")
  boolean draw;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "Draw each dot of the font as N by N pixels. Default: 1. Implies --draw.")
  @Nullable Integer scale;

  @Option(
      names = "--align",
      paramLabel = "HOW",
      converter = AcrossName.class,
      description = "Align each line: left (default), centre or right. Implies --draw.")
  @Nullable Across across;

  @Option(
      names = "--valign",
      paramLabel = "HOW",
      converter = DownName.class,
      description = "Place the text on the panel: top (default), middle or bottom. Implies --draw.")
  @Nullable Down down;

  boolean isAsked() {
    return draw || scale != null || across != null || down != null;
  }

  /** Returns how much of the spare width goes to the left of a line. */
  int left(int spare) {
    return across == Across.RIGHT ? spare : across == Across.CENTRE ? spare / 2 : 0;
  }

  /** Returns how much of the spare height goes above the lines. */
  int top(int spare) {
    return down == Down.BOTTOM ? spare : down == Down.MIDDLE ? spare / 2 : 0;
  }

  static final class AcrossName implements ITypeConverter<Across> {
    @Override
    public Across convert(String text) {
      return Converters.choice(Across.values(), text.equalsIgnoreCase("center") ? "centre" : text);
    }
  }

  static final class DownName implements ITypeConverter<Down> {
    @Override
    public Down convert(String text) {
      return Converters.choice(Down.values(), text.matches("(?i)cent(re|er)") ? "middle" : text);
    }
  }
}
