package org.lcdbus.server.panel;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;
import org.lcdbus.image.ArrayOrder;
import org.lcdbus.image.Conversion;
import org.lcdbus.image.Dither;
import org.lcdbus.image.Fit;
import org.lcdbus.image.FrameSource;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.server.common.Greys;
import org.lcdbus.server.web.Options;

/** The frames of one picture file, all decoded before the first is shown. */
record Reel(List<Still> stills, List<String> notices) {
  /** Other clients wait while an animation plays. */
  private static final long LONGEST_SECONDS = 10;

  private static final long MOST_BYTES = 4 << 20;
  private static final int MOST_LOOPS = 1000;

  /** One frame, and the nanoseconds for which it stays. */
  record Still(Consumer<TextDisplay> draw, long stay) {}

  /**
   * Decodes a file as {@code lcdbus show} would with these options.
   *
   * @param grey what {@link #isGrey} says of the options
   * @param frameNanos the least time that a whole frame takes
   */
  static Reel decode(
      byte[] file, Options options, boolean grey, ModuleSpec module, long frameNanos) {
    Optional<Long> period = options.positive("fps").map(fps -> Math.round(1e9 / fps));
    int loops = options.integer("loop", 1, MOST_LOOPS).orElse(1);
    long frameBytes = (long) module.width() * module.height() / (grey ? 4 : 8);
    Conversion conversion = conversion(options, module).withGrey(grey);
    List<Still> once = new ArrayList<>();
    double nanos = 0;
    try (FrameSource source =
        FrameSource.open(new ByteArrayInputStream(file), "the picture", conversion)) {
      while (source.next()) {
        long stay = period.orElse(source.delay().toNanos());
        once.add(
            new Still(
                grey ? drawing(source.greyFrame().copy()) : drawing(source.frame().copy()), stay));
        nanos += (double) loops * Math.max(stay, frameNanos);
        boolean animated = once.size() > 1 || loops > 1;
        if (animated
            && (nanos > TimeUnit.SECONDS.toNanos(LONGEST_SECONDS)
                || once.size() * frameBytes > MOST_BYTES)) {
          throw new InputException(
              String.format(
                  "the animation is over the limit of %d s and %d frames; send it frame by frame, or use lcdbus show",
                  LONGEST_SECONDS, MOST_BYTES / frameBytes));
        }
      }
      List<Still> all = new ArrayList<>();
      for (int loop = 0; loop < loops; loop++) {
        all.addAll(once);
      }
      return new Reel(all, source.notices());
    }
  }

  static boolean isGrey(Options options, ModuleSpec module) {
    Optional<Boolean> asked = options.flag("grey").or(() -> options.flag("gray"));
    return Greys.choose(module, asked.orElse(null), "turn grey off");
  }

  private static Conversion conversion(Options options, ModuleSpec module) {
    Conversion plain = Conversion.to(module.width(), module.height());
    Conversion sized = options.text("size").map(plain::withArraySize).orElse(plain);
    return options
        .choice("order", ArrayOrder.values())
        .map(sized::withArrayOrder)
        .orElse(sized)
        .withFit(options.choice("fit", Fit.values()).orElse(Fit.CONTAIN))
        .withDither(options.choice("dither", Dither.values()).orElse(Dither.FLOYD_STEINBERG))
        .withInvert(options.isSet("invert"))
        .withRotation(options.integer("rotate", 0, 270).orElse(0));
  }

  private static Consumer<TextDisplay> drawing(Frame frame) {
    return lcd -> ((GraphicDisplay) lcd).show(frame);
  }

  private static Consumer<TextDisplay> drawing(GreyFrame frame) {
    return lcd -> ((GraphicDisplay) lcd).show(frame);
  }
}
