package org.lcdbus.cli.tune;

import java.util.Locale;
import org.lcdbus.cli.io.Json;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.tune.Calibration;
import org.lcdbus.tune.Guide;
import org.lcdbus.tune.Outcome;
import org.lcdbus.tune.Source;
import org.lcdbus.tune.SweepReport;
import org.lcdbus.tune.Trial;

/** What tune found, for scripts. */
final class TuneJson {
  private TuneJson() {}

  static Json of(Calibration calibration) {
    return new Json()
        .put("stepNanos", calibration.stepNanos())
        .put("marginPercent", calibration.marginPercent())
        .put("cable", word(calibration.cable().kind()))
        .put("cablePercent", calibration.cable().percent());
  }

  static Json of(SweepReport report) {
    Source source = report.source();
    return new Json()
        .put("stepNanos", report.stepNanos())
        .put("whyNoGate", report.whyNoGate())
        .put("settings", report.trials().stream().map(trial -> of(trial, source)).toList())
        .put(
            "otherPolicies",
            report.otherPolicies().entrySet().stream()
                .map(e -> new Json().put("policy", e.getKey()).putAll(of(e.getValue(), source)))
                .toList())
        .put("recommended", report.recommended().map(trial -> of(trial, source)))
        .put("reason", report.reason());
  }

  static Json of(Guide guide, Source source) {
    return new Json()
        .put("verdict", guide.verdict().map(TuneJson::word).orElse("stopped"))
        .put("answers", GuidedRun.letters(guide.answers()))
        .put("result", guide.result().map(trial -> of(trial, source)))
        .put("reason", guide.reason());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Json of(Trial trial, Source source) {
    ModuleSpec module = trial.module();
    return new Json()
        .put("tcr", module.tcr())
        .put("xckDivider", module.xckDivider())
        .put("itcr", module.itcr())
        .put("windowStartNanos", module.windowStartNanos())
        .put("windowEndNanos", module.windowEndNanos())
        .put("current", trial.isCurrent())
        .put(
            "calculated",
            new Json()
                .put("frameRateHertz", trial.frameRateHertz())
                .put("windowMicros", trial.windowNanos() / 1e3)
                .put("bytesPerLine", trial.bytesPerLine())
                .put("updatesPerSecond", trial.calculatedUpdatesPerSecond()))
        .put("outcome", trial.outcome().map(outcome -> of(outcome, source)));
  }

  private static Json of(Outcome outcome, Source source) {
    return new Json()
        .put("source", source)
        .put("updatesPerSecond", outcome.updatesPerSecond())
        .put(
            "collisions",
            outcome.collisions().isPresent() ? outcome.collisions().getAsLong() : null)
        .put("lateStrobes", outcome.lateStrobes());
  }
}
