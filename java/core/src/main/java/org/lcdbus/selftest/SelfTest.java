package org.lcdbus.selftest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lcdbus.bus.Connection;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;

/**
 * Tests a module: its data lines, its address lines and every byte of its RAM. It then shows some
 * patterns, and leaves a test card on the glass. All that the module held is lost, glyphs included.
 */
public final class SelfTest {
  private static final Duration USUAL_HOLD = Duration.ofMillis(400);
  private static final Duration LONGEST_HOLD = Duration.ofMinutes(1);

  private record Report(List<Check> checks, OptionalInt ramBytes, Duration duration)
      implements SelfTestReport {
    @Override
    public Verdict verdict() {
      return checks.stream().map(Check::verdict).max(Comparator.naturalOrder()).orElseThrow();
    }

    @Override
    public String toString() {
      return checks.stream().map(Check::toString).collect(Collectors.joining("\n"));
    }
  }

  private final Connection connection;
  private final List<Check> checks = new ArrayList<>();
  private OptionalInt ramBytes = OptionalInt.empty();

  private SelfTest(Connection connection) {
    this.connection = connection;
  }

  /** Runs the test as {@link #run(Connection, Duration)} does, with 400 ms for each pattern. */
  public static SelfTestReport run(Connection connection) {
    return run(connection, USUAL_HOLD);
  }

  /**
   * Opens the device, runs the test and frees the device. A faulty or missing module gives a report
   * that fails. A link that cannot read, or a connection whose probe is off, never gives a pass.
   *
   * @param hold how long each pattern stays on the glass, up to a minute
   * @throws org.lcdbus.error.DeviceException if the link is absent or fails
   * @throws InputException if the module and the cable do not suit each other
   */
  public static SelfTestReport run(Connection connection, Duration hold) {
    if (hold.isNegative() || hold.compareTo(LONGEST_HOLD) > 0) {
      throw new InputException("cannot hold a pattern for " + hold + "; give from 0 to 60 s");
    }
    return new SelfTest(connection).run(hold);
  }

  private SelfTestReport run(Duration hold) {
    long start = System.nanoTime();
    RawRam ram = EngineFamily.of(connection.module()).openRam(connection);
    boolean sound;
    long modelled;
    try {
      sound = examine(ram);
      modelled = ram.session().bus().nanos();
    } finally {
      ram.session().close();
    }
    if (sound) {
      try (Showing showing = new Showing(connection, hold)) {
        if (passes("patterns", showing::patterns)) {
          passes("test card", showing::card);
        }
        modelled += showing.modelledNanos();
      }
    }
    long nanos = connection.isSimulated() ? modelled : System.nanoTime() - start;
    return new Report(List.copyOf(checks), ramBytes, Duration.ofNanos(nanos));
  }

  private boolean examine(RawRam ram) {
    DataLines lines = new DataLines(ram);
    if (!passes("data lines", lines::check)) {
      return false;
    }
    if (!lines.havePassed()) {
      passes("address lines", () -> CheckResult.unverified("nothing can be read back"));
      return passes("RAM", () -> CheckResult.unverified("nothing can be read back"));
    }
    AddressLines addresses = new AddressLines(ram);
    if (!passes("address lines", addresses::check)) {
      return false;
    }
    ramBytes = OptionalInt.of(addresses.sizes().stream().mapToInt(Integer::intValue).sum());
    return passes("RAM", new March(ram, addresses.sizes())::check);
  }

  /** Runs a check and records it. Returns false if it failed. */
  private boolean passes(String name, Supplier<CheckResult> check) {
    CheckResult result;
    try {
      result = check.get();
    } catch (CheckException e) {
      result = CheckResult.fail(String.valueOf(e.getMessage()));
    }
    checks.add(new Check(name, result.verdict(), result.detail()));
    return result.verdict() != Verdict.FAIL;
  }
}
