package org.lcdbus.cli.show;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Traffic;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Verdict;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.device.PolicyReport;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.font.FontJson;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.CheckException;
import org.lcdbus.sim.Simulator;

/** An open text display, and a tally of what it was shown. */
final class TextPanel implements AutoCloseable {
  /** What a run showed and cost. The screen is the simulated one, or null on a real device. */
  record Report(Json json, String summary, int columns, @Nullable List<String> screen) {
    String toText(boolean utf8) {
      return picture(utf8) + summary;
    }

    String picture(boolean utf8) {
      return screen == null ? "" : TextPicture.boxed(screen, columns, utf8);
    }
  }

  private final Target target;
  private final Opened<TextDisplay> opened;
  private final Printer printer;
  private @Nullable FlashReport flashed;
  private final List<Traffic> spent = new ArrayList<>();
  private boolean verified;
  private long nanos;

  TextPanel(Target target, CaptureOptions capture, Printer printer) {
    this.target = target;
    this.printer = printer;
    this.opened = new Opened<>(target, capture, printer, Lcd::text);
  }

  void flash(CgramImage glyphs) {
    FlashReport report = opened.display().flash(glyphs);
    if (report.verdict() == Verdict.FAIL) {
      throw new CheckException(
          target.connection() + " does not keep its glyphs: " + report.failure().orElseThrow());
    }
    report
        .retried()
        .ifPresent(first -> printer.notice("the glyphs were written twice, as " + first));
    flashed = report;
  }

  void show(Consumer<TextDisplay> update, Duration stay, boolean verify) {
    if (verify) {
      opened.requireReadable("--verify");
    }
    TextDisplay display = opened.display();
    opened.beginUpdate();
    Traffic before = display.traffic();
    long start = System.nanoTime();
    update.accept(display);
    Traffic cost = display.traffic().since(before);
    // A real link's clock runs on between screens.
    nanos += target.simulated() ? cost.nanos() : System.nanoTime() - start;
    spent.add(cost);
    opened.shown(stay);
    if (verify) {
      opened.verify();
    }
    verified = verify;
  }

  Report report() {
    TextDisplay display = opened.display();
    List<String> screen = opened.simulator().map(Simulator::text).orElse(null);
    if (screen != null && flashed != null) {
      screen = GlyphNames.restore(screen, flashed.image());
    }
    Traffic traffic = display.traffic();
    PolicyReport policy =
        new PolicyReport(target.connection(), traffic.cutBursts(), traffic.lateStrobes());
    int screens = spent.size();
    double micros = nanos / 1e3 / screens;
    Json json =
        target
            .toJson()
            .put("columns", display.columns())
            .put("rows", display.rows())
            .put("screen", screen)
            .put("frames", screens)
            .put("verifiedFrames", verified ? screens : 0)
            .putAll(policy.toJson())
            .put("timing", target.timing())
            .put("microsPerFrame", micros)
            .putAll(opened.collisions().toJson())
            .put("bytesWritten", spent.stream().mapToLong(Traffic::bytesWritten).sum())
            .put("portAccesses", spent.stream().mapToLong(Traffic::portAccesses).sum())
            .put("roundTrips", spent.stream().mapToLong(Traffic::roundTrips).sum());
    String summary =
        String.format(
            Locale.ROOT,
            "%s shown%s on %s (%dx%d characters) through %s, in %.2f ms%s (%s)",
            screens == 1 ? "Text" : screens + " screens",
            verified ? " and verified" : "",
            target.module(),
            display.columns(),
            display.rows(),
            target.device(),
            micros / 1e3,
            screens == 1 ? "" : " each",
            target.timing());
    json.put(
        "flashed",
        flashed == null ? null : FontJson.of(flashed.image()).put("verdict", flashed.verdict()));
    String glyphs =
        flashed == null ? "" : "\nFlashed " + flashed.image() + ": " + flashed.verdict();
    String snow = opened.collisions().toText(verified).map(line -> "\n" + line).orElse("");
    return new Report(json, summary + policy.toText() + snow + glyphs, display.columns(), screen);
  }

  @Override
  public void close() {
    opened.close();
  }
}
