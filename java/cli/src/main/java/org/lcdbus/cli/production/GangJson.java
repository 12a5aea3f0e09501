package org.lcdbus.cli.production;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Mismatch;
import org.lcdbus.cli.io.Json;
import org.lcdbus.production.LogReport;
import org.lcdbus.production.UnitResult;
import org.lcdbus.production.UnitVerdict;
import org.lcdbus.selftest.SelfTestReport;

/** The fields that describe one unit's result, and a log's counts. */
final class GangJson {
  private GangJson() {}

  static Json of(UnitResult result, String device, @Nullable Path png) {
    return new Json()
        .put("unit", result.number())
        .put("serial", result.serial().isEmpty() ? null : result.serial())
        .put("device", device)
        .put("verdict", result.verdict())
        .put("detail", result.detail())
        .put("time", result.time().truncatedTo(ChronoUnit.SECONDS))
        .put("micros", result.duration().toNanos() / 1e3)
        .put("timing", result.timing())
        .put("retried", result.flash().flatMap(FlashReport::retried).map(GangJson::json))
        .put("failure", result.flash().flatMap(FlashReport::failure).map(GangJson::json))
        .put("ramBytes", result.selfTest().map(SelfTestReport::ramBytes))
        .put("checks", result.selfTest().map(GangJson::checks).orElse(List.of()))
        .put("png", png)
        .put("socket", result.number())
        .put("operator", result.operator().isEmpty() ? null : result.operator())
        .put("lot", result.lot().isEmpty() ? null : result.lot())
        .put("simulated", result.isSimulated())
        .put("notices", result.notices());
  }

  static Json of(LogReport report) {
    OptionalDouble share = report.firstPassYield();
    Json json = new Json().put("simulated", report.isSimulated()).put("count", report.units());
    for (UnitVerdict verdict : UnitVerdict.values()) {
      json.put(verdict.toString(), report.units(verdict));
    }
    return json.put("retests", report.retests())
        .put("firstPassPercent", share.isPresent() ? 100 * share.getAsDouble() : null)
        .put(
            "faults",
            report.faults().entrySet().stream()
                .map(fault -> new Json().put("name", fault.getKey()).put("count", fault.getValue()))
                .toList());
  }

  private static List<Json> checks(SelfTestReport report) {
    return report.checks().stream()
        .map(
            check ->
                new Json()
                    .put("name", check.name())
                    .put("verdict", check.verdict())
                    .put("detail", check.detail()))
        .toList();
  }

  private static Json json(Mismatch mismatch) {
    return new Json()
        .put("address", mismatch.address())
        .put("expected", mismatch.expected())
        .put("actual", mismatch.actual())
        .put("wrongBytes", mismatch.wrongBytes())
        .put("diagnosis", mismatch.diagnosis());
  }
}
