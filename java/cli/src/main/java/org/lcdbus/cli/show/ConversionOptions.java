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
      description =
          "How to fit a picture of another size. 'contain' (default) shows all of the"
              + " picture, 'cover' fills the panel and crops the rest, 'stretch' changes the"
              + " shape, and 'none' does not scale.")
  Fit fit = Fit.CONTAIN;

  @Option(
      names = "--dither",
      paramLabel = "HOW",
      description =
          "How to turn grey and colour into dots. 'floyd-steinberg' (default) suits"
              + " photographs, 'ordered' keeps animations from shimmering, and 'none' suits"
              + " text and line art.")
  Dither dither = Dither.FLOYD_STEINBERG;

  @Option(
      names = "--invert",
      description = "Swap dark and light. Use this if the picture appears as a negative.")
  boolean invert;

  @Option(
      names = "--rotate",
      paramLabel = "DEGREES",
      description = "Turn the picture clockwise by 0 (default), 90, 180 or 270 degrees.")
  int rotation;

  @Option(
      names = {"--grey", "--gray"},
      negatable = true,
      description =
          "Show four levels of grey. This needs an RA8806A with a panel of up to 320x240."
              + " Default: off, unless the module file has 'grey = yes'.")
  @Nullable Boolean grey;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description =
          "The size of a picture in a C array, such as 128x64. Default: judged from the" + " file.")
  @Nullable String size;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description =
          "The order of the dots in a C array: rows, rows-lsb, pages, pages-msb, columns"
              + " or columns-msb. Try another order if the picture is garbled. Default: judged"
              + " from the file.")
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
