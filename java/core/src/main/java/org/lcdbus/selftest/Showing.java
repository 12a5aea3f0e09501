package org.lcdbus.selftest;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.Session;

/** Puts the patterns and the card on the glass through the ordinary engine, as a program would. */
final class Showing implements AutoCloseable {
  /** These show dead dots, and rows or columns that are joined. */
  private static final List<TestPattern.Dots> PATTERNS =
      List.of(
          TestPattern.BLACK::isDark,
          TestPattern.CHEQUER::isDark,
          (x, y, edge) -> !TestPattern.CHEQUER.isDark(x, y, edge),
          TestPattern.STRIPES::isDark,
          (x, y, edge) -> y % 2 == 0);

  private final Connection connection;
  private final EngineFamily family;
  private final Duration hold;
  private @Nullable TextDisplay display;
  private long heldNanos;

  Showing(Connection connection, Duration hold) {
    this.connection = connection;
    this.family = EngineFamily.of(connection.module());
    this.hold = hold;
  }

  CheckResult patterns() {
    for (TestPattern.Dots pattern : PATTERNS) {
      TestPattern.fill(display(), pattern);
      verify();
      pause();
    }
    return result(PATTERNS.size() + " were shown", "");
  }

  CheckResult card() {
    TestPattern.showCard(display());
    verify();
    return result("it was shown", "; only a look at the glass can confirm the module's settings");
  }

  /** Returns the time that all this would have taken on the link that is simulated. */
  long modelledNanos() {
    return heldNanos + (display == null ? 0 : Session.of(display).bus().nanos());
  }

  @Override
  public void close() {
    if (display != null) {
      display.close();
    }
  }

  /** Opens it within a check, since that too can find the module at fault. */
  private TextDisplay display() {
    if (display == null) {
      display = family.open(connection);
    }
    return display;
  }

  private boolean reads() {
    return display().canRead() && connection.probe();
  }

  private void verify() {
    if (reads()) {
      display().verify();
    }
  }

  private CheckResult result(String what, String advice) {
    return reads()
        ? CheckResult.pass(what + " and read back" + advice)
        : CheckResult.unverified(what + " but not read back" + advice);
  }

  private void pause() {
    heldNanos += hold.toNanos();
    if (!connection.isSimulated()) {
      try {
        Thread.sleep(hold.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt(); // which cuts the later pauses short too
      }
    }
  }
}
