package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Mismatch;
import org.lcdbus.check.Verdict;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.module.ModuleSpec;

/** Results to record, and the frozen files that they must give. */
final class Samples {
  static final Job JOB =
      new Job(
          "font flash",
          "bench-1",
          "5x7.bdf",
          "9f86d081".repeat(8),
          unit -> JobResult.error("never run"));
  static final Connection SIMULATED = Connection.of(ModuleSpec.of("rc0802a1"), "sim:ft232h");

  private record Report(
      CgramImage image,
      Verdict verdict,
      Optional<Mismatch> retried,
      Optional<Mismatch> failure,
      Duration duration)
      implements FlashReport {}

  private Samples() {}

  /** Returns one result of each kind. Their details are free text, and no part of a format. */
  static List<UnitResult> results() {
    Optional<Mismatch> none = Optional.empty();
    Optional<Mismatch> wrong = Optional.of(new Mismatch(0x40, 0x1F, 0x17, 3, "DB3 is low"));
    return List.of(
        result(1, "SN-1", "ftdi://ftdi:232h:A1/1", flash(Verdict.PASS, none, none, "right")),
        result(2, "007", "sim:ft232h,seed=2", flash(Verdict.PASS, wrong, none, "right at last")),
        result(3, "=1+1", "/dev/parport0", flash(Verdict.UNVERIFIED, none, none, "sent")),
        result(4, "<ä \"&\">\u0001", "/dev/parport1", flash(Verdict.FAIL, wrong, wrong, "wrong")),
        result(5, "", "ioport:0x278", JobResult.error("absent; plug it in")));
  }

  static List<UnitResult> one(String serial) {
    return List.of(result(1, serial, "sim:ft232h", JobResult.error("absent, " + serial)));
  }

  static String frozen(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static JobResult flash(
      Verdict verdict, Optional<Mismatch> retried, Optional<Mismatch> failure, String detail) {
    CgramImage image =
        CgramImage.of(SIMULATED.module(), BitmapFont.of("dot", Map.of(65, Glyph.of("#"))));
    return JobResult.of(new Report(image, verdict, retried, failure, Duration.ofNanos(12_345_678)))
        .withDetail(detail);
  }

  private static UnitResult result(int number, String serial, String device, JobResult found) {
    return new UnitResult(
        new Unit(
            number,
            serial,
            device,
            SIMULATED.withDevice(device),
            number == 2 ? "Ann" : "",
            number == 2 ? "7 [b]" : ""),
        found,
        number == 2 ? List.of("little RAM", "slow") : List.of(),
        Instant.parse("2026-03-04T05:06:07.890Z"),
        Duration.ofSeconds(2));
  }
}
