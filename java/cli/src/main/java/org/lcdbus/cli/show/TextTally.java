package org.lcdbus.cli.show;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Traffic;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.cli.device.CollisionCount;
import org.lcdbus.cli.device.PolicyReport;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.font.FontJson;
import org.lcdbus.cli.io.Json;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.sim.Simulator;

/** Adds up what a run of text showed and cost, and reports it. */
final class TextTally {
  /** What a run showed and cost. */
  record Report(Json json, String text) {}

  private final Target target;
  private final boolean drawn;
  private final Optional<Simulator> simulator;
  private @Nullable FlashReport flashed;
  private int columns;
  private int rows;
  private PolicyReport policy;
  private long screens;
  private long verified;
  private long nanos;
  private long bytesWritten;
  private long portAccesses;
  private long roundTrips;

  TextTally(Target target, boolean drawn, Optional<Simulator> simulator) {
    this.target = target;
    this.drawn = drawn;
    this.simulator = simulator;
    this.policy = new PolicyReport(target.connection(), 0, 0);
  }

  void noteSize(TextDisplay display) {
    columns = display.columns();
    rows = display.rows();
  }

  /** Sends one screen, and counts its cost. */
  void send(TextDisplay display, Consumer<TextDisplay> update) {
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
    noteSize(display);
  }

  void verified() {
    verified++;
  }

  void flashed(FlashReport report) {
    flashed = report;
  }

  boolean hasFlashed(CgramImage glyphs) {
    return flashed != null && glyphs.equals(flashed.image());
  }

  Report report(TextHolder.Counts upkeep, CollisionCount collisions, boolean utf8) {
    long reconnections = upkeep.reconnections();
    long scrubs = upkeep.scrubs();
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
            .putAll(collisions.toJson())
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
        draw(utf8)
            + summary(micros)
            + policy.toText()
            + Summary.upkeep(reconnections, scrubs).map("\n"::concat).orElse("")
            + collisions.toText(verified > 0).map("\n"::concat).orElse("")
            + (flashed == null ? "" : "\nFlashed " + flashed.image() + ": " + flashed.verdict()));
  }

  private @Nullable List<String> screen() {
    List<String> screen = drawn ? null : simulator.map(Simulator::text).orElse(null);
    return screen == null || flashed == null ? screen : GlyphNames.restore(screen, flashed.image());
  }

  /** Draws what a simulator shows, or nothing for a real device. */
  String draw(boolean utf8) {
    if (drawn) {
      return simulator.map(sim -> TextPicture.of(sim.glass(), utf8)).orElse("");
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
