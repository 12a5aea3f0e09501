package org.lcdbus.cli.show;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.PolicyOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.device.UpkeepOptions;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.cli.io.OptionalNumber;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.image.FrameSource;
import org.lcdbus.player.Player;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description = {
      "Show pictures, animations and folders of pictures, in order.",
      "The last frame stays on the panel.",
      OpeningOptions.RESETS
    },
    footer = {
      "%nExamples:",
      "  lcdbus show photo.jpg -m bg320240f -d ftdi://ftdi:232h/1",
      "  lcdbus show frames/ --fps 10 --gif preview.gif",
      Subcommand.STATUSES
    })
public final class ShowCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      parameterConsumer = Converters.FileList.class,
      description =
          "A picture or a folder of pictures: PNG, BMP, JPEG, GIF, TIFF, PBM, PGM, PPM,"
              + " XBM or C arrays. A file may be gzipped. Give - to read a stream of pictures"
              + " from standard input.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--text",
      arity = "1..*",
      paramLabel = "ROW",
      description =
          "Show these rows of text over the picture, from the top. Put the files before"
              + " this option.")
  List<String> text = new ArrayList<>();

  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();
  @Mixin final ConversionOptions conversion = new ConversionOptions();

  @Option(
      names = "--fps",
      paramLabel = "RATE",
      description =
          "Show this many frames a second; 0.2 makes a slide show. Default: a GIF's own"
              + " delays, or else as fast as possible.")
  @Nullable Double fps;

  @Option(
      names = "--loop",
      arity = "0..1",
      paramLabel = "N",
      fallbackValue = "0",
      preprocessor = OptionalNumber.class,
      description = "Play N times, or until Ctrl-C if you give no number. Default: play once.")
  long loops = 1;

  @Option(
      names = "--drop",
      description =
          "Skip to the newest frame when the panel falls behind. Use this if live video" + " lags.")
  boolean drop;

  @Option(
      names = "--verify",
      description =
          "Read each frame back from the module, and fail if it differs. This needs a"
              + " cable that can read.")
  boolean verify;

  @Mixin final UpkeepOptions.ForRun upkeep = new UpkeepOptions.ForRun();
  @Mixin final CaptureOptions capture = new CaptureOptions();

  @Override
  public void run(Printer printer) {
    Target target = opening.applyTo(policy.applyTo(device.target()), printer);
    if (!target.module().controller().isGraphic()) {
      throw new InputException(
          target.module() + " shows only characters; use text, or a graphic module");
    }
    Player player = new Player().dropToNewest(drop).grey(conversion.isGrey(target.module()));
    if (fps != null) {
      player.rate(fps);
    }
    upkeep.applyTo(player);
    checkLoops();
    if (verify) {
      target.requireReadable("--verify");
    }
    List<String> rows = Arguments.rows(text);
    if (!rows.isEmpty()) {
      checkText(target, rows);
    }
    Programme programme =
        new Programme(
            files, conversion.to(target.module()), printer.terminal().in(), printer::notice);
    capture.check(
        target, Stream.concat(programme.files().stream(), device.files().stream()).toList());
    programme.notices().forEach(printer::notice);

    Summary summary;
    try (Panel panel = new Panel(target, player, capture, printer)) {
      if (!rows.isEmpty()) {
        panel.showText(rows);
      }
      play(printer, programme, panel, player);
      summary = panel.summary();
    }
    if (programme.frames() * loops == 1) {
      printer.ignored("there is only one frame", "--fps", "--drop");
    }
    printer.result(
        "show",
        summary.toJson().put("files", programme.files()).putAll(capture.toJson()),
        summary::toText);
  }

  /** Opening blanks the glass, which text that is then refused must not cost. */
  private void checkText(Target target, List<String> rows) {
    if (conversion.isGrey(target.module())) {
      throw new InputException(
          "grey takes both of the RA8806A's layers, so it leaves none for --text; add --no-grey");
    }
    try (TextDisplay display = target.rehearsal()) {
      display.show(rows);
      ((GraphicDisplay) display).show(new Frame(target.module().width(), target.module().height()));
    }
  }

  private void checkLoops() {
    if (loops < 0) {
      throw new InputException(
          "--loop " + loops + " is impossible; give a count, or no number to play until Ctrl-C");
    }
    if (loops != 1 && Programme.streams(files)) {
      throw new InputException(
          "--loop cannot play standard input again; save it to a file, or loop at its source");
    }
  }

  private void play(Printer printer, Programme programme, Panel panel, Player player) {
    Progress progress = new Progress(System::nanoTime, programme.frames() * loops);
    Runnable afterFrame =
        () -> {
          if (progress.isDue()) {
            printer.progress(progress.line(player.statistics()));
          }
        };
    for (long played = 0; loops == 0 || played < loops; played++) {
      for (Supplier<FrameSource> part : programme.parts()) {
        if (!panel.play(part.get(), verify, afterFrame)) {
          return;
        }
      }
    }
  }
}
