package org.lcdbus.cli.production;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Mismatch;
import org.lcdbus.cli.io.Json;
import org.lcdbus.production.UnitResult;
import org.lcdbus.selftest.SelfTestReport;

/** The fields that describe one unit's result. */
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
        .put("png", png);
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
