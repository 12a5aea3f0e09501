package org.lcdbus.server.scpi;

import org.lcdbus.cgram.FlashReport;

/** What a {@code FONT:DATA} came to. */
record FontResult(String verdict, int glyphs, String sha256) {
  static final FontResult NONE = new FontResult("NONE", 0, "");
  static final FontResult NOT_FLASHED = new FontResult("FAIL", 0, "");

  static FontResult of(FlashReport report) {
    return new FontResult(
        report.verdict().name(),
        report.image().slots().size(),
        report.image().font().sha256().orElse(""));
  }
}
