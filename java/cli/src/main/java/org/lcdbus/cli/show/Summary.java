package org.lcdbus.cli.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcdbus.cli.device.CollisionCount;
import org.lcdbus.cli.device.PolicyReport;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Json;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.player.Statistics;

/** What a run of frames cost, apart from set-up, pacing and read-back. */
record Summary(
    Target target, Statistics run, long verified, CollisionCount collisions, long fullFrameNanos) {
  Json toJson() {
    long nanos = run.busyTime().toNanos();
    return target
        .toJson()
        .put("frames", run.frames())
        .put("droppedFrames", run.droppedFrames())
        .put("verifiedFrames", verified)
        .put("reconnections", run.reconnections())
        .put("scrubs", run.scrubs())
        .putAll(policy().toJson())
        .put("timing", target.timing())
        .put("microsPerFrame", nanos / 1e3 / run.frames())
        .put("framesPerSecond", run.framesPerSecond())
        .put("limitFramesPerSecond", limit())
        .put("shareOfLimit", run.shareOfLimit())
        .put(
            "latencyMicros",
            new Json()
                .put("p50", micros(50))
                .put("p90", micros(90))
                .put("p99", micros(99))
                .put("max", micros(100)))
        .putAll(collisions.toJson())
        .put("bytesWritten", run.bytesWritten())
        .put("portAccesses", run.portAccesses())
        .put("roundTrips", run.roundTrips());
  }

  String toText() {
    ModuleSpec module = target.module();
    List<String> lines = new ArrayList<>();
    lines.add(
        text(
            "%d frame%s shown%s%s on %s (%dx%d) through %s",
            run.frames(),
            plural(run.frames()),
            verified > 0 ? " and verified" : "",
            run.droppedFrames() > 0 ? ", and " + run.droppedFrames() + " dropped," : "",
            module,
            module.width(),
            module.height(),
            target.device()));
    if (run.bytesWritten() == 0) {
      lines.add("Rate:    none, as nothing had to be sent");
    } else {
      lines.addAll(costs());
    }
    upkeep(run.reconnections(), run.scrubs()).ifPresent(lines::add);
    collisions.toText(verified > 0).ifPresent(lines::add);
    lines.add(text("Limit:   %.1f whole frames a second, by the controller's data sheet", limit()));
    return String.join("\n", lines) + policy().toText();
  }

  /** Returns a line for a report, if there was any upkeep. */
  static Optional<String> upkeep(long reconnections, long scrubs) {
    return reconnections + scrubs == 0
        ? Optional.empty()
        : Optional.of(
            text(
                "Upkeep:  %,d reconnection%s, %,d scrub%s",
                reconnections, plural(reconnections), scrubs, plural(scrubs)));
  }

  private PolicyReport policy() {
    return new PolicyReport(target.connection(), run.cutBursts(), run.lateStrobes());
  }

  private List<String> costs() {
    return List.of(
        run.roundTrips() > 0
            ? text("Sent:    %,d bytes in %,d round trips", run.bytesWritten(), run.roundTrips())
            : text(
                "Sent:    %,d bytes in %,d port accesses", run.bytesWritten(), run.portAccesses()),
        text(
            "Latency: %.2f ms median, %.2f ms at 99%%, %.2f ms at most",
            micros(50) / 1e3, micros(99) / 1e3, micros(100) / 1e3),
        text(
            "Rate:    %.1f frames a second (%s), %.0f%% of the limit, sending only changes",
            run.framesPerSecond(), target.timing(), 100 * run.shareOfLimit()));
  }

  private double micros(double percentile) {
    return run.latency(percentile).toNanos() / 1e3;
  }

  private static String plural(long count) {
    return count == 1 ? "" : "s";
  }

  private double limit() {
    return 1e9 / fullFrameNanos;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
