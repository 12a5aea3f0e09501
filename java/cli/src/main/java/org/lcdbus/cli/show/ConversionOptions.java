package org.lcdbus.cli.show;

import org.jspecify.annotations.Nullable;
import org.lcdbus.image.ArrayOrder;
import org.lcdbus.image.Conversion;
import org.lcdbus.image.Dither;
import org.lcdbus.image.Fit;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.server.common.Greys;
import picocli.CommandLine.Option;

/** The options that turn a picture into a frame. */
final class ConversionOptions {
  @Option(
      names = "--fit",
      paramLabel = "HOW",
      description = "For a picture of another size: contain (default), cover, stretch or none.")
  Fit fit = Fit.CONTAIN;

  @Option(
      names = "--dither",
      paramLabel = "HOW",
      description = "For grey and colour: floyd-steinberg (default), ordered or none.")
  Dither dither = Dither.FLOYD_STEINBERG;

  @Option(names = "--invert", description = "Swap dark and light, as a negative panel needs.")
  boolean invert;

  @Option(
      names = "--rotate",
      paramLabel = "DEGREES",
      description = "Turn clockwise by 0, 90, 180 or 270.")
  int rotation;

  @Option(
      names = {"--grey", "--gray"},
      negatable = true,
      description = "Dither to an RA8806A's four greys. Default: no, or the module file's choice.")
  @Nullable Boolean grey;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The size of a picture in a C array, if its file does not tell it.")
  @Nullable String size;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description =
          "How a C array holds its dots: rows, rows-lsb, pages, pages-msb, columns or columns-msb.")
  @Nullable ArrayOrder order;

  /** Tells whether to show four greys, and refuses them on a module that has none. */
  boolean isGrey(ModuleSpec module) {
    String remedy = grey == null ? "take 'grey' out of the module file" : "leave out --grey";
    return Greys.choose(module, grey, remedy);
  }

  Conversion to(ModuleSpec module) {
    Conversion conversion = Conversion.to(module.width(), module.height());
    conversion = size == null ? conversion : conversion.withArraySize(size);
    conversion = order == null ? conversion : conversion.withArrayOrder(order);
    return conversion
        .withFit(fit)
        .withDither(dither)
        .withGrey(isGrey(module))
        .withInvert(invert)
        .withRotation(rotation);
  }
}
