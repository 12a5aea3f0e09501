package org.lcdbus.cli.show;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Traffic;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Verdict;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.device.PolicyReport;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.device.UpkeepOptions;
import org.lcdbus.cli.font.FontJson;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.player.SharedDisplay;
import org.lcdbus.sim.Simulator;

/** An open text display, which is looked after if that was asked, and a tally of what it showed. */
final class TextPanel implements AutoCloseable {
  /** How often a run that waits looks for Ctrl-C and for a failed scrub. */
  static final long WATCH_MILLIS = 50;

  /** What a run showed and cost. */
  record Report(Json json, String text) {}

  private final Target target;
  private final boolean drawn;
  private final Printer printer;
  private final Interruption interruption;
  private final Opened<TextDisplay> opened;

  /** With upkeep, the display and its simulator may be used only in a turn of this. */
  private @Nullable SharedDisplay shared;

  private @Nullable FlashReport flashed;
  private int columns;
  private int rows;
  private PolicyReport policy;
  private String picture = "";
  private long screens;
  private long verified;
  private long nanos;
  private long bytesWritten;
  private long portAccesses;
  private long roundTrips;

  /** The text is in the controller's characters, unless it is {@code drawn} as a picture. */
  TextPanel(
      Target target, UpkeepOptions upkeep, boolean drawn, CaptureOptions capture, Printer printer) {
    this.target = target;
    this.drawn = drawn;
    this.printer = printer;
    this.interruption = printer.terminal().interruption();
    this.policy = new PolicyReport(target.connection(), 0, 0);
    this.opened =
        new Opened<>(target, capture, printer, upkeep.isAsked() ? this::share : Lcd::text);
    this.columns = opened.display().columns();
    this.rows = opened.display().rows();
    if (shared != null) {
      upkeep.applyTo(shared);
      // That also ends a wait for a device that is away.
      interruption.onRequest(shared::close);
    }
  }

  /** The display stays the same one, since it is never lent. */
  private TextDisplay share(Connection connection) {
    shared = SharedDisplay.open(connection);
    return shared.call(display -> display);
  }

  void show(TextScreen screen, boolean verify) {
    CgramImage glyphs = screen.glyphs();
    if (glyphs != null && (flashed == null || !glyphs.equals(flashed.image()))) {
      use(display -> flash(display, glyphs));
    }
    show(screen.update(), Duration.ZERO, verify);
  }

  void show(Consumer<TextDisplay> update, Duration stay, boolean verify) {
    use(
        display -> {
          if (verify) {
            opened.requireReadable("--verify");
          }
          opened.beginUpdate();
          send(display, update);
          opened.shown(stay);
        });
    if (verify) {
      use(
          display -> {
            opened.verify();
            verified++;
          });
    }
  }

  /** Tells whether the run may go on. It throws if a scrub lost the device, and that stays away. */
  boolean carryOn() {
    if (shared != null && !shared.isConnected()) {
      use(display -> {});
    }
    return interruption.sleep(0);
  }

  /** Looks after what is shown until Ctrl-C. */
  void hold() {
    while (carryOn()) {
      interruption.sleep(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
    }
  }

  /** Draws what a simulator shows, or nothing for a real device. */
  String picture(boolean utf8) {
    use(display -> picture = draw(utf8));
    return picture;
  }

  /** Ends the upkeep, and reports. */
  Report finish() {
    if (shared != null) {
      shared.close();
    }
    long reconnections = shared == null ? 0 : shared.reconnections();
    long scrubs = shared == null ? 0 : shared.scrubs();
    double micros = nanos / 1e3 / screens;
    Json json =
        target
            .toJson()
            .put("drawn", drawn)
            .put("columns", drawn ? null : columns)
            .put("rows", drawn ? null : rows)
            .put("screen", screen())
            .put("frames", screens)
            .put("verifiedFrames", verified)
            .put("reconnections", reconnections)
            .put("scrubs", scrubs)
            .putAll(policy.toJson())
            .put("timing", target.timing())
            .put("microsPerFrame", micros)
            .putAll(opened.collisions().toJson())
            .put("bytesWritten", bytesWritten)
            .put("portAccesses", portAccesses)
            .put("roundTrips", roundTrips)
            .put(
                "flashed",
                flashed == null
                    ? null
                    : FontJson.of(flashed.image()).put("verdict", flashed.verdict()));
    return new Report(
        json,
        draw(printer.terminal().utf8())
            + summary(micros)
            + policy.toText()
            + Summary.upkeep(reconnections, scrubs).map("\n"::concat).orElse("")
            + opened.collisions().toText(verified > 0).map("\n"::concat).orElse("")
            + (flashed == null ? "" : "\nFlashed " + flashed.image() + ": " + flashed.verdict()));
  }

  @Override
  public void close() {
    try (opened) {
      if (shared != null) {
        shared.close();
      }
    }
  }

  private void use(Consumer<TextDisplay> action) {
    if (shared == null) {
      action.accept(opened.display());
      return;
    }
    try {
      shared.call(
          display -> {
            action.accept(display);
            return true;
          });
    } catch (DeviceException e) {
      if (interruption.sleep(0)) {
        throw e;
      }
    }
  }

  private void flash(TextDisplay display, CgramImage glyphs) {
    FlashReport report = display.flash(glyphs);
    if (report.verdict() == Verdict.FAIL) {
      throw new CheckException(
          target.connection() + " does not keep its glyphs: " + report.failure().orElseThrow());
    }
    report
        .retried()
        .ifPresent(first -> printer.notice("the glyphs were written twice, as " + first));
    flashed = report;
  }

  private void send(TextDisplay display, Consumer<TextDisplay> update) {
    Traffic before = display.traffic();
    long start = System.nanoTime();
    update.accept(display);
    Traffic after = display.traffic();
    Traffic cost = after.since(before);
    // A real link's clock runs on between screens.
    nanos += target.simulated() ? cost.nanos() : System.nanoTime() - start;
    screens++;
    bytesWritten += cost.bytesWritten();
    portAccesses += cost.portAccesses();
    roundTrips += cost.roundTrips();
    policy = new PolicyReport(target.connection(), after.cutBursts(), after.lateStrobes());
    columns = display.columns();
    rows = display.rows();
  }

  private @Nullable List<String> screen() {
    List<String> screen = drawn ? null : opened.simulator().map(Simulator::text).orElse(null);
    return screen == null || flashed == null ? screen : GlyphNames.restore(screen, flashed.image());
  }

  private String draw(boolean utf8) {
    if (drawn) {
      return opened.simulator().map(sim -> TextPicture.of(sim.glass(), utf8)).orElse("");
    }
    List<String> screen = screen();
    return screen == null ? "" : TextPicture.boxed(screen, columns, utf8);
  }

  private String summary(double micros) {
    String where =
        String.format(
            Locale.ROOT,
            "%s shown%s on %s (%s) through %s",
            screens == 0 ? "Nothing" : screens == 1 ? "Text" : screens + " screens",
            verified > 0 ? " and verified" : "",
            target.module(),
            drawn ? "as a picture" : columns + "x" + rows + " characters",
            target.device());
    return screens == 0
        ? where
        : String.format(
            Locale.ROOT,
            "%s, in %.2f ms%s (%s)",
            where,
            micros / 1e3,
            screens == 1 ? "" : " each",
            target.timing());
  }
}
